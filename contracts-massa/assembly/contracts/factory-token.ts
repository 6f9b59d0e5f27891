import { Storage, generateEvent } from '@massalabs/massa-as-sdk';
import {
  Address,
  Coins,
  Item,
  caller,
  emit,
  remote,
  selfAddress,
  u256,
} from '@trestle/massa-std/assembly';
import { Ownership } from '@trestle/massa-std/assembly/access/ownership';
import { XERC20Base } from '@trestle/massa-std/assembly/xerc20/xerc20';
import { Metadata, checkMetadata, checkNames } from '../token-factory/metadata';
import { Powers, TokenOptions } from '../token-factory/token-options';

/** The most that a deploy config accepts for the token's counterparts. */
const MAX_DECIMALS: u8 = 36;
/** The texts of `@massalabs/sc-standards`, which indexers match. */
const BURN_EVENT = 'BURN_SUCCESS';
const TRANSFER_EVENT = 'TRANSFER SUCCESS';

@event
export class TokensForced {
  constructor(
    public holder: Address,
    /** Null if they were burned. */
    public recipient: Address | null,
    public amount: u256,
  ) {}
}

@event
export class MetadataSet {
  constructor(public denom: string) {}
}

@event
export class AdminRenounced {
  constructor(public formerAdmin: Address) {}
}

/**
 * The XERC20 that `TokenFactory` creates. Its admin is its owner, since whoever enrols a peer can
 * mint through it: `mint` and the two steps of `transferOwnership` are inherited. The factory keeps
 * no rights.
 */
@contract({ name: 'factory-token', version: 1 })
export class FactoryToken extends XERC20Base {
  private fullDenom: Item<string> = new Item<string>('factory.denom');
  private chosenPowers: Item<Powers> = new Item<Powers>('factory.powers');
  private described: Item<Metadata> = new Item<Metadata>('factory.metadata');

  @internal create(
    name: string,
    symbol: string,
    decimals: u8,
    cap: u256,
    gateway: Address,
    owner: Address,
  ): void {
    checkNames(name, symbol);
    assert(decimals <= MAX_DECIMALS, 'FactoryToken: a token has at most 36 decimals');
    super.create(name, symbol, decimals, cap, gateway, owner);
  }

  @init createForDenom(
    denom: string,
    options: TokenOptions,
    metadata: Metadata | null,
    gateway: Address,
    admin: Address,
  ): void {
    this.create(options.name, options.symbol, options.decimals, options.cap, gateway, admin);
    this.fullDenom.save(denom);
    this.chosenPowers.save(options.powers);
    if (!metadata) return;

    this.describe(metadata);
    assert(
      this.token.name() == options.name && this.token.symbol() == options.symbol,
      'FactoryToken: the metadata and the options give different names or symbols',
    );
  }

  /** Destroys the admin's own tokens. It makes no room under the cap. Admin only. */
  @exec burn(amount: u256): void {
    this.ownership.requireOwner();
    this.token.burnOf(caller(), amount);
    generateEvent(BURN_EVENT);
  }

  /** Destroys anyone's tokens, if the token was created with that power. Admin only. */
  @exec forceBurn(holder: Address, amount: u256): void {
    this.ownership.requireOwner();
    assert(this.powers().forceBurn, 'FactoryToken: the token was created without forceBurn');
    this.token.burnOf(holder, amount);
    generateEvent(BURN_EVENT);
    emit(new TokensForced(holder, null, amount));
  }

  /** Moves anyone's tokens, if the token was created with that power. Admin only. */
  @exec forceTransfer(holder: Address, recipient: Address, amount: u256): void {
    this.ownership.requireOwner();
    assert(
      this.powers().forceTransfer,
      'FactoryToken: the token was created without forceTransfer',
    );
    this.token.move(holder, recipient, amount);
    generateEvent(TRANSFER_EVENT);
    emit(new TokensForced(holder, recipient, amount));
  }

  /** Replaces the metadata. A name or symbol in it becomes the MRC20's too. Admin only. */
  @exec setMetadata(metadata: Metadata): void {
    this.ownership.requireOwner();
    this.describe(metadata);
  }

  /**
   * Leaves the token with no admin and no pauser, for good. Its peers, limits and gateway stay as
   * they are. Admin only.
   */
  @exec renounceAdmin(): void {
    this.pausable.setPauser(null);
    assert(!this.pausable.paused(), 'FactoryToken: unpause first, as nobody could afterwards');
    // The token becomes its own owner. It makes no other call to itself, so nobody holds the rights.
    this.ownership.transferOwnership(selfAddress());
    remote<Ownership>(selfAddress(), Coins.available()).acceptOwnership();
    emit(new AdminRenounced(caller()));
  }

  /** The owner; null once renounced. */
  @query admin(): Address | null {
    return this.ownership.isOwner(selfAddress()) ? null : this.ownership.owner();
  }

  /** What the token says it is. Anyone can deploy this code, so trust only the factory's `denomOf`. */
  @query denom(): string {
    return this.fullDenom.load();
  }

  /** What the admin may do to other holders' tokens. It never changes. */
  @query powers(): Powers {
    return this.chosenPowers.load();
  }

  /** Null if it was never set. */
  @query metadata(): Metadata | null {
    return this.described.exists() ? this.described.load() : null;
  }

  private describe(metadata: Metadata): void {
    checkMetadata(metadata, this.denom(), this.token.decimals());
    const name = metadata.name == '' ? this.token.name() : metadata.name;
    const symbol = metadata.symbol == '' ? this.token.symbol() : metadata.symbol;
    checkNames(name, symbol);

    // Wallets read these two keys of the MRC20 standard directly.
    Storage.set<string>('NAME', name);
    Storage.set<string>('SYMBOL', symbol);
    this.described.save(metadata);
    emit(new MetadataSet(this.denom()));
  }
}
