import { Address, Item, handler } from '@trestle/kit/assembly';
import { Ownership } from '@trestle/kit/assembly/access/ownership';
import { Scheduler, Task, nowSeconds } from '@trestle/kit/assembly/scheduler/scheduler';

const TICK_GAS: u64 = 10_000_000;
const TICK_EVENTS = 0;

/** Counts intervals, with nobody calling. */
@contract({ name: 'ticker', version: 1 })
export class Ticker {
  /** Adds `owner`, `transferOwnership` and `acceptOwnership`. */
  @component ownership: Ownership = new Ownership();
  /** Adds `scheduleStatus`, `topUpSchedule` and `restartSchedule`. */
  @component scheduler: Scheduler = new Scheduler();
  count: Item<u64> = new Item<u64>('ticks');
  job: Item<u64> = new Item<u64>('job');

  /** Nothing runs until the schedule has funds and `start` is called. */
  @init create(owner: Address): void {
    this.ownership.initialize(owner);
    this.count.save(0);
  }

  /** Ticks at this interval from now on, in place of any other. Owner only. */
  @exec start(everySeconds: u64): void {
    this.stop();
    const task = new Task(handler<Ticker>('tick'), TICK_GAS, TICK_EVENTS);
    this.job.save(this.scheduler.every(task, nowSeconds() + everySeconds, everySeconds));
  }

  /** Owner only. */
  @exec stop(): void {
    this.ownership.requireOwner();
    this.scheduler.cancel(this.job.loadOr(0));
  }

  /** Takes MAS back out of the schedule. Owner only. */
  @exec withdraw(to: Address, amountNanoMas: u64): void {
    this.ownership.requireOwner();
    this.scheduler.withdraw(to, amountNanoMas);
  }

  /** How many intervals had passed at the last tick. */
  @query ticks(): u64 {
    return this.count.load();
  }

  /** Only the schedule can call it. A late tick also counts the intervals that it missed. */
  @scheduled tick(): void {
    this.count.save(this.count.load() + 1 + this.scheduler.currentRun().missed);
  }
}
