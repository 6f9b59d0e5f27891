import { Address, Item, caller, emit } from '../index';
import { Ownership } from './ownership';

@event
export class Paused {
  constructor(public account: Address) {}
}

@event
export class Unpaused {
  constructor(public account: Address) {}
}

@event
export class PauserSet {
  constructor(public pauser: Address | null) {}
}

/**
 * An emergency stop. A pauser can hold a hot key, since only the owner can undo a pause.
 * It stops only the methods that call `requireNotPaused`.
 *
 * @example `@component pausable: Pausable = new Pausable(this.ownership);`
 */
export class Pausable {
  private flag: Item<bool> = new Item<bool>('pausable.paused');
  private account: Item<Address> = new Item<Address>('pausable.pauser');

  constructor(private ownership: Ownership) {}

  requireNotPaused(): void {
    assert(!this.paused(), 'Pausable: paused');
  }

  /** Whether the contract is paused. */
  @query
  paused(): bool {
    return this.flag.exists();
  }

  /** The account that may pause besides the owner, if any. */
  @query
  pauser(): Address | null {
    return this.account.exists() ? this.account.load() : null;
  }

  /** Names the pauser, or with null removes it. Owner only. */
  @exec
  setPauser(pauser: Address | null): void {
    this.ownership.requireOwner();
    if (pauser) this.account.save(pauser);
    else this.account.remove();
    emit(new PauserSet(pauser));
  }

  /** Pauses the contract. Pauser or owner only. */
  @exec
  pause(): void {
    const sender = caller();
    const isPauser = this.account.exists() && this.account.load() == sender;
    assert(isPauser || this.ownership.isOwner(sender), 'Pausable: caller may not pause');
    this.requireNotPaused();

    this.flag.save(true);
    emit(new Paused(sender));
  }

  /** Ends the pause. Owner only. */
  @exec
  unpause(): void {
    this.ownership.requireOwner();
    assert(this.paused(), 'Pausable: not paused');

    this.flag.remove();
    emit(new Unpaused(caller()));
  }
}
