import { Address, Item, caller, emit, handler, remote } from '@trestle/massa-std/assembly';
import { Ownership } from '@trestle/massa-std/assembly/access/ownership';
import { Scheduler, Task } from '@trestle/massa-std/assembly/scheduler/scheduler';
import { PriceFeed } from './price-feed';

/** The call to the feed must start with 2,100,000 left. */
const CHECK_GAS: u64 = 5_000_000;

@event
export class ThresholdCrossed {
  constructor(
    public price: u64,
    public isBelow: bool,
  ) {}
}

/** Reports each time that another contract's price crosses a threshold, with nobody calling. */
@contract({ name: 'price-watcher', version: 1 })
export class PriceWatcher {
  @component ownership: Ownership = new Ownership();

  @component scheduler: Scheduler = new Scheduler();
  below: Item<bool> = new Item<bool>('below');

  /** Starts watching. The deployer pays `fundsNanoMas` into the schedule. */
  @init create(feed: Address, threshold: u64, fundsNanoMas: u64): void {
    this.ownership.initialize(caller());
    this.below.save(remote<PriceFeed>(feed).price() < threshold);
    this.scheduler.topUpSchedule(fundsNanoMas);

    const task = new Task(handler<PriceWatcher>('checkPrice', feed, threshold), CHECK_GAS, 1);
    this.scheduler.onChange(task, feed, remote<PriceFeed>(feed).priceKey());
  }

  /** Takes MAS back out, the schedule's last. Owner only. */
  @exec withdraw(to: Address, amountNanoMas: u64): void {
    this.ownership.requireOwner();
    this.scheduler.withdrawAny(to, amountNanoMas);
  }

  /** Whether the price was below the threshold when last seen. */
  @query isBelow(): bool {
    return this.below.load();
  }

  /** Runs after the price changes. A stop-loss would sell here. */
  @scheduled checkPrice(feed: Address, threshold: u64): void {
    const price = remote<PriceFeed>(feed).price();
    const isBelow = price < threshold;
    if (isBelow == this.below.load()) return;

    this.below.save(isBelow);
    emit(new ThresholdCrossed(price, isBelow));
  }
}
