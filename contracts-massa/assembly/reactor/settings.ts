import {
  Address,
  Bytes,
  caller,
  Coins,
  emit,
  Item,
  Map,
  Map2,
  remote,
  selfAddress,
  u256,
} from '@trestle/massa-std/assembly';
import { Ownership } from '@trestle/massa-std/assembly/access/ownership';
import { checkChainId } from '@trestle/massa-std/assembly/dapp/addresses';
import { fitsU64, toU64 } from '@trestle/massa-std/assembly/math/u256';

import { checkKey } from './vrf';

const MAX_NAME_BYTES = 40;

interface FeeToken {
  transfer(to: Address, amount: u256): void;
  transferFrom(owner: Address, to: Address, amount: u256): void;
}

@event
export class ChainNamed {
  constructor(
    public chainId: string,
    public name: string,
  ) {}
}

@event
export class FeeSet {
  constructor(
    public paymentToken: Address | null,
    public destChainId: string,
    public fee: u256,
  ) {}
}

@event
export class FeesWithdrawn {
  constructor(
    public paymentToken: Address | null,
    public recipient: Address,
    public amount: u256,
  ) {}
}

@event
export class RandomnessKeySet {
  constructor(public key: Bytes) {}
}

/** The owner's half of the Reactor gateway: chain names, fees and the randomness key. A null token means MAS. */
export class ReactorSettings {
  private ids: Map<string, string> = new Map<string, string>('reactor.chainIds');
  private names: Map<string, string> = new Map<string, string>('reactor.chainNames');
  private fees: Map2<string, string, u256> = new Map2<string, string, u256>('reactor.fees');
  private key: Item<Bytes> = new Item<Bytes>('reactor.randomnessKey');

  constructor(private ownership: Ownership) {}

  /** Takes `fee` from the caller. */
  collect(paymentToken: Address | null, fee: u256): void {
    if (!paymentToken) Coins.keep(toU64(fee));
    else
      remote<FeeToken>(paymentToken, Coins.available()).transferFrom(caller(), selfAddress(), fee);
  }

  /** Names a chain, which may be this one. Its former name is forgotten. Owner only. */
  @exec
  setChainName(chainId: string, name: string): void {
    this.ownership.requireOwner();
    checkChainId(chainId);
    this.ids.remove(this.chainNameOf(chainId));
    assert(
      name != '' && String.UTF8.byteLength(name) <= MAX_NAME_BYTES && !this.ids.has(name),
      'Reactor: a name has 1 to 40 bytes, and belongs to one chain',
    );
    this.ids.save(name, chainId);
    this.names.save(chainId, name);
    emit(new ChainNamed(chainId, name));
  }

  /** Sets the flat fee of a message to one chain. A token is accepted while its fee is above zero. Owner only. */
  @exec
  setFee(paymentToken: Address | null, destChainId: string, fee: u256): void {
    this.ownership.requireOwner();
    checkChainId(destChainId);
    if (!paymentToken) assert(fitsU64(fee), 'Reactor: a fee in nanoMAS must be below 2^64');
    this.fees.prefix(keyOf(paymentToken)).save(destChainId, fee);
    emit(new FeeSet(paymentToken, destChainId, fee));
  }

  /** Turns random numbers on. Owner only, and once, so that the owner cannot choose among keys. */
  @exec
  setRandomnessKey(key: Bytes): void {
    this.ownership.requireOwner();
    assert(!this.key.exists(), 'Reactor: the randomness key is set already');
    checkKey(key);
    this.key.save(key);
    emit(new RandomnessKeySet(key));
  }

  /** Pays out collected fees. Owner only. */
  @exec
  withdrawFees(paymentToken: Address | null, recipient: Address, amount: u256): void {
    this.ownership.requireOwner();
    emit(new FeesWithdrawn(paymentToken, recipient, amount));
    if (!paymentToken) Coins.pay(recipient, toU64(amount));
    else remote<FeeToken>(paymentToken, Coins.available()).transfer(recipient, amount);
  }

  /** The id of a named chain, or an empty string. */
  @query
  chainIdOf(name: string): string {
    return String.UTF8.byteLength(name) > MAX_NAME_BYTES ? '' : this.ids.loadOr(name, '');
  }

  /** The name that handlers are given for a chain, or an empty string. */
  @query
  chainNameOf(chainId: string): string {
    return this.names.loadOr(chainId, '');
  }

  /** What `setFee` stored. */
  @query
  feeOf(paymentToken: Address | null, destChainId: string): u256 {
    return this.fees.prefix(keyOf(paymentToken)).loadOr(destChainId, u256.Zero);
  }

  /** The x of the public key that random numbers asked for here are proved with. 32 zeros until it is set. */
  @query
  randomnessKey(): Bytes {
    return this.key.loadOr(new StaticArray<u8>(32));
  }
}

function keyOf(paymentToken: Address | null): string {
  return paymentToken ? paymentToken.toString() : 'MAS';
}
