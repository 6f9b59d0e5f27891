import { Address, Item, caller, emit, handler } from '@trestle/massa-std/assembly';
import { Ownership } from '@trestle/massa-std/assembly/access/ownership';
import { Scheduler, Task, nowSeconds } from '@trestle/massa-std/assembly/scheduler/scheduler';

const TICK_GAS: u64 = 3_000_000;

@event
export class Ticked {
  constructor(
    public dueAt: u64,
    public ticks: u64,
  ) {}
}

/** Counts intervals, with nobody calling. */
@contract({ name: 'periodic-job', version: 1 })
export class PeriodicJob {
  @component ownership: Ownership = new Ownership();

  @component scheduler: Scheduler = new Scheduler();
  count: Item<u64> = new Item<u64>('ticks');
  job: Item<u64> = new Item<u64>('job');

  /** Starts ticking. The deployer pays `fundsNanoMas` into the schedule. */
  @init create(everySeconds: u64, fundsNanoMas: u64): void {
    this.ownership.initialize(caller());
    this.count.save(0);
    this.scheduler.topUpSchedule(fundsNanoMas);
    this.start(everySeconds);
  }

  /** Ticks at this interval from now on, in place of any other. Owner only. */
  @exec start(everySeconds: u64): void {
    this.stop();
    const task = new Task(handler<PeriodicJob>('tick'), TICK_GAS, 1);
    this.job.save(this.scheduler.every(task, nowSeconds() + everySeconds, everySeconds));
  }

  /** Stops ticking. Owner only. */
  @exec stop(): void {
    this.ownership.requireOwner();
    this.scheduler.cancel(this.job.loadOr(0));
  }

  /** Takes MAS back out, the schedule's last. Owner only. */
  @exec withdraw(to: Address, amountNanoMas: u64): void {
    this.ownership.requireOwner();
    this.scheduler.withdrawAny(to, amountNanoMas);
  }

  /** How many intervals had passed at the last tick. */
  @query ticks(): u64 {
    return this.count.load();
  }

  /** A late tick also counts the intervals that it missed. */
  @scheduled tick(): void {
    const run = this.scheduler.currentRun();
    const ticks = this.count.load() + 1 + run.missed;
    this.count.save(ticks);
    emit(new Ticked(run.dueAt, ticks));
  }
}
