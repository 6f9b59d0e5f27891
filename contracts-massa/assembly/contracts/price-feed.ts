import { Bytes, Item, caller } from '@trestle/massa-std/assembly';
import { Ownership } from '@trestle/massa-std/assembly/access/ownership';

/** A price that its owner publishes, for `PriceWatcher` to watch. */
@contract({ name: 'price-feed', version: 1 })
export class PriceFeed {
  @component ownership: Ownership = new Ownership();
  latest: Item<u64> = new Item<u64>('price');

  @init create(price: u64): void {
    this.ownership.initialize(caller());
    this.latest.save(price);
  }

  /** Publishes a price. Owner only. */
  @exec setPrice(price: u64): void {
    this.ownership.requireOwner();
    this.latest.save(price);
  }

  /** The latest price, in the feed's own unit. */
  @query price(): u64 {
    return this.latest.load();
  }

  /** The datastore key that a new price is written to. */
  @query priceKey(): Bytes {
    return this.latest.key;
  }
}
