import { createSC, functionExists, sha256 } from '@massalabs/massa-as-sdk';
import { env } from '@massalabs/massa-as-sdk/assembly/env/env';
import {
  Address,
  Bytes,
  Coins,
  IndexedMap,
  IndexedMap2,
  Item,
  Map,
  Writer,
  caller,
  emit,
  remote,
} from '@trestle/massa-std/assembly';
import { Ownership } from '@trestle/massa-std/assembly/access/ownership';
import { checkedAdd } from '@trestle/massa-std/assembly/math/u64';
import { Metadata } from '../token-factory/metadata';
import { TokenOptions } from '../token-factory/token-options';
import { FactoryToken } from './factory-token';

const MAX_SUBDENOM_LENGTH = 44;
const MAX_DENOM_BYTES = 128;
const MAX_PAGE: u32 = 100;
const MAX_ADDRESS_LENGTH = 53;

@struct
export class Params {
  constructor(
    /** On top of the storage that the new token takes. */
    public creationFeeNanoMas: u64,
    /** The gateway that a new token starts with. */
    public gateway: Address,
    /** The SHA-256 of the code that every token gets. */
    public tokenChecksum: Bytes,
  ) {}
}

@struct
export class DenomPage {
  constructor(
    public denoms: string[],
    /** How many there are on all pages. */
    public total: u64,
  ) {}
}

@event
export class DenomCreated {
  constructor(
    public denom: string,
    public token: Address,
  ) {}
}

@event
export class ParamsSet {
  constructor(public params: Params) {}
}

@event
export class FeesWithdrawn {
  constructor(
    public to: Address,
    public amountNanoMas: u64,
  ) {}
}

/**
 * Lets anyone create the token `factory/<creator>/<subdenom>`, a `FactoryToken` contract of its own.
 * Its admin works on that contract. The factory's owner sets the fee and has no say over any token.
 */
@contract({ name: 'token-factory', version: 1 })
export class TokenFactory {
  @component ownership: Ownership = new Ownership();
  private tokenCode: Item<Bytes> = new Item<Bytes>('tokenCode');
  private settings: Item<Params> = new Item<Params>('params');
  private fees: Item<u64> = new Item<u64>('fees');
  private tokens: IndexedMap<string, string> = new IndexedMap<string, string>('tokens');
  private created: IndexedMap2<Address, string, bool> = new IndexedMap2<Address, string, bool>(
    'created',
  );
  private denomByToken: Map<string, string> = new Map<string, string>('denoms');

  /** @param tokenBytecode `factory-token.wasm`. It never changes. */
  @init create(
    tokenBytecode: Bytes,
    creationFeeNanoMas: u64,
    gateway: Address,
    owner: Address,
  ): void {
    this.ownership.initialize(owner);
    this.tokenCode.save(tokenBytecode);
    this.fees.save(0);
    this.saveParams(new Params(creationFeeNanoMas, gateway, sha256(tokenBytecode)));
  }

  /** Creates a token with the caller as admin, and returns its address. The caller pays the fee and the storage. */
  @exec createDenom(subdenom: string, options: TokenOptions, metadata: Metadata | null): Address {
    const creator = caller();
    const denom = this.fullDenom(creator, subdenom);
    assert(!this.tokens.has(denom), 'TokenFactory: you have already created this subdenom');
    const params = this.params();
    Coins.keep(params.creationFeeNanoMas);
    this.fees.save(checkedAdd(this.collectedFees(), params.creationFeeNanoMas));

    const token = createSC(this.tokenCode.load());
    this.tokens.save(denom, padded(token));
    this.created.prefix(creator).save(subdenom, true);
    this.denomByToken.save(padded(token), denom);

    const init = new Writer()
      .write<string>(denom)
      .write<TokenOptions>(options)
      .write<Metadata | null>(metadata)
      .write<Address>(params.gateway)
      .write<Address>(creator);
    env.call(token.toString(), 'constructor', init.finish(), Coins.available());
    emit(new DenomCreated(denom, token));
    return token;
  }

  /** Sets the fee, and the gateway that later tokens start with. Owner only. */
  @exec setParams(creationFeeNanoMas: u64, gateway: Address): void {
    this.ownership.requireOwner();
    this.saveParams(new Params(creationFeeNanoMas, gateway, this.params().tokenChecksum));
  }

  /** Pays out all the fees collected. Owner only. */
  @exec withdrawFees(to: Address): void {
    this.ownership.requireOwner();
    const amount = this.collectedFees();
    assert(amount != 0, 'TokenFactory: there are no fees to withdraw');
    this.fees.save(0);
    Coins.pay(to, amount);
    emit(new FeesWithdrawn(to, amount));
  }

  /** The denom that `creator` has or would get. A subdenom is 0 to 44 of `0-9 a-z A-Z . /`. */
  @query fullDenom(creator: Address, subdenom: string): string {
    let isValid = subdenom.length <= MAX_SUBDENOM_LENGTH;
    for (let i = 0; isValid && i < subdenom.length; i++) {
      const code = subdenom.charCodeAt(i);
      // '.' and '/' come just before the digits.
      isValid = (code >= 0x2e && code <= 0x39) || <u32>((code | 0x20) - 0x61) < 26;
    }
    assert(isValid, 'TokenFactory: a subdenom is at most 44 letters, digits, dots and slashes');
    return 'factory/' + creator.toString() + '/' + subdenom;
  }

  /** A denom's metadata; null if it was never set. */
  @query metadata(denom: string): Metadata | null {
    return remote<FactoryToken>(this.tokenOf(denom)).metadata();
  }

  /** A denom's admin; null once renounced. */
  @query admin(denom: string): Address | null {
    return remote<FactoryToken>(this.tokenOf(denom)).admin();
  }

  /** Up to 100 of the denoms that `creator` made, oldest first, whoever is their admin now. */
  @query denomsByCreator(creator: Address, offset: u64, limit: u32): DenomPage {
    const own = this.created.prefix(creator);
    const page = new DenomPage([], own.size());
    for (let i = offset, end = pageEnd(offset, limit, page.total); i < end; i++) {
      page.denoms.push(this.fullDenom(creator, own.keyAt(i)));
    }
    return page;
  }

  /** Up to 100 of all denoms, oldest first. */
  @query denoms(offset: u64, limit: u32): DenomPage {
    const page = new DenomPage([], this.tokens.size());
    for (let i = offset, end = pageEnd(offset, limit, page.total); i < end; i++) {
      page.denoms.push(this.tokens.keyAt(i));
    }
    return page;
  }

  /** The fee, and what a new token gets. */
  @query params(): Params {
    return this.settings.load();
  }

  /** A denom's contract. Aborts if the denom is unknown. */
  @query tokenOf(denom: string): Address {
    assert(
      String.UTF8.byteLength(denom) <= MAX_DENOM_BYTES && this.tokens.has(denom),
      'TokenFactory: there is no such denom; letter case matters',
    );
    return new Address(this.tokens.load(denom).trimEnd());
  }

  /** A contract's denom; null unless this factory created it. */
  @query denomOf(token: Address): string | null {
    const key = padded(token);
    return this.denomByToken.has(key) ? this.denomByToken.load(key) : null;
  }

  /** The fees that the owner has yet to withdraw, in nanoMAS. */
  @query collectedFees(): u64 {
    return this.fees.load();
  }

  private saveParams(params: Params): void {
    assert(
      params.gateway.isSmartContract() && functionExists(params.gateway, 'iSend'),
      'TokenFactory: the address is not a gateway',
    );
    this.settings.save(params);
    emit(new ParamsSet(params));
  }
}

/** A simulation gets another address than the real call. Stored at one length, both cost the same. */
function padded(token: Address): string {
  return token.toString().padEnd(MAX_ADDRESS_LENGTH);
}

function pageEnd(offset: u64, limit: u32, total: u64): u64 {
  assert(limit <= MAX_PAGE, 'TokenFactory: a page holds at most 100 denoms');
  return min(min(offset, total) + limit, total);
}
