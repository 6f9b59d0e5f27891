import { Address, Item, caller, emit } from '../index';

@event
export class OwnershipTransferStarted {
  constructor(public pendingOwner: Address) {}
}

@event
export class OwnershipTransferCancelled {
  constructor(public pendingOwner: Address) {}
}

@event
export class OwnershipTransferred {
  constructor(
    public previousOwner: Address | null,
    public newOwner: Address,
  ) {}
}

/**
 * One owner, replaced in two steps so that a mistyped address cannot lock the contract.
 *
 * @example `@component ownership: Ownership = new Ownership();`
 */
export class Ownership {
  // The key of Massa's standard contracts, where explorers look for an owner.
  private current: Item<Address> = new Item<Address>('OWNER');
  private pending: Item<Address> = new Item<Address>('ownership.pending');

  /** Sets the first owner. Call it from `@init`. */
  initialize(owner: Address): void {
    assert(!this.current.exists(), 'Ownership: already initialized');
    this.current.save(owner);
    emit(new OwnershipTransferred(null, owner));
  }

  isOwner(account: Address): bool {
    return this.owner() == account;
  }

  requireOwner(): void {
    assert(this.isOwner(caller()), 'Ownership: caller is not the owner');
  }

  /** The account that may call owner-only methods. */
  @query
  owner(): Address {
    return this.current.load();
  }

  /** The account that may accept ownership, if a transfer is under way. */
  @query
  pendingOwner(): Address | null {
    return this.pending.exists() ? this.pending.load() : null;
  }

  /** Offers ownership to `newOwner`, in place of any earlier offer. Owner only. */
  @exec
  transferOwnership(newOwner: Address): void {
    this.requireOwner();
    this.pending.save(newOwner);
    emit(new OwnershipTransferStarted(newOwner));
  }

  /** Withdraws the offer. Owner only. */
  @exec
  cancelOwnershipTransfer(): void {
    this.requireOwner();
    assert(this.pending.exists(), 'Ownership: no transfer is pending');
    emit(new OwnershipTransferCancelled(this.pending.load()));
    this.pending.remove();
  }

  /** Completes the transfer. Pending owner only. */
  @exec
  acceptOwnership(): void {
    const newOwner = caller();
    const isPending = this.pending.exists() && this.pending.load() == newOwner;
    assert(isPending, 'Ownership: caller is not the pending owner');

    emit(new OwnershipTransferred(this.owner(), newOwner));
    this.pending.remove();
    this.current.save(newOwner);
  }
}
