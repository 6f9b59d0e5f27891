import { Address, Item, caller, emit } from '@trestle/massa-std/assembly';

@event
export class CountChanged {
  constructor(
    public by: Address,
    public count: u64,
  ) {}
}

/** A number that anyone can raise and only the deployer can reset. */
@contract({ name: 'counter', version: 1 })
export class Counter {
  owner: Item<Address> = new Item<Address>('owner');
  count: Item<u64> = new Item<u64>('count');

  @init create(start: u64): void {
    this.owner.save(caller());
    this.count.save(start);
  }

  /** Adds one and returns the new count. */
  @exec increment(): u64 {
    const count = this.count.load();
    assert(count < u64.MAX_VALUE, 'The count is at its maximum');
    this.set(count + 1);
    return count + 1;
  }

  /** Sets the count. Only the owner may. */
  @exec reset(count: u64): void {
    assert(caller() == this.owner.load(), 'Only the owner can reset the count');
    this.set(count);
  }

  @query current(): u64 {
    return this.count.load();
  }

  private set(count: u64): void {
    this.count.save(count);
    emit(new CountChanged(caller(), count));
  }
}
