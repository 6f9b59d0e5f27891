import { balance } from '@massalabs/massa-as-sdk';
import { Address, Bytes, Coins, caller, emit, selfAddress } from '../index';
import { checkedAdd } from '../math/u64';
import { Alarm, RUN_WINDOW_SLOTS } from './alarm';
import { nowSeconds } from './clock';
import { padGasEstimate } from './estimate';
import { ScheduleFunded } from './events';
import { Job, Watch, newJob, observe } from './job';
import { Jobs } from './jobs';
import { JobQueue } from './queue';
import { JobRun, Runner } from './runner';
import { Ledger, Payer, ScheduleState } from './state';
import { JobStatus, ScheduleStatus, describeJob, describeSchedule } from './status';
import { Task, requireRunnable } from './task';

export { Task, nowSeconds };

/** The year 3058. A time in milliseconds is over it, and a time plus an interval fits the queue. */
const MAX_TIME: u64 = 1 << 35;
const MAX_INTERVAL_SECONDS: u64 = 10 * 365 * 86_400;
/** Each watch holds one of the 500 places in the network's message pool. */
const MAX_WATCHES: u32 = 8;
/** The price of a deferred call on a quiet chain, above which a message is no bargain. */
const MAX_FEE_PER_MEGA_GAS: u64 = 10_000_000;

export enum Timing {
  /** By a message that many jobs share: cheap, and on time unless the network is busy. */
  BestEffort,
  /** By a deferred call for each occurrence, which reserves its slot for at least 10 nanoMAS a gas. */
  Certain,
}

/**
 * Runs a contract's `@scheduled` methods later, with nobody calling. Times are Unix seconds.
 *
 * The methods without a decorator check no permission: that is up to the contract. Those that add a
 * job may send two messages (80,000,000 gas) and book a watchdog, and the caller is billed for them.
 * From then on the schedule pays from its own funds, and touches no other MAS.
 *
 * @example
 * this.scheduler.every(new Task(handler<Clock>('tick'), 5_000_000, 1), nowSeconds() + 60, 60);
 */
export class Scheduler {
  private queue: JobQueue = new JobQueue();
  private ledger: Ledger = new Ledger();
  private jobs: Jobs = new Jobs(this.queue, this.ledger);
  private alarm: Alarm = new Alarm(this.queue, this.ledger);
  private runner: Runner = new Runner(this.queue, this.ledger, this.jobs, this.alarm);

  /** Runs `task` once, at `at` or as soon after as it can. Returns the job's id, never 0. */
  once(task: Task, at: u64, timing: Timing = Timing.BestEffort): u64 {
    return this.add(newJob(task, at, 0), timing);
  }

  /** Runs `task` at `firstAt + n * everySeconds`. One late run stands for all that were missed. */
  every(task: Task, firstAt: u64, everySeconds: u64, timing: Timing = Timing.BestEffort): u64 {
    assert(everySeconds > 0, 'Scheduler: the interval must be at least 1 second');
    return this.add(newJob(task, firstAt, everySeconds), timing);
  }

  /**
   * Runs `task` after the value under `key` at `address` changes, at most once a period. With an
   * empty key, it runs after any write to the address. If a trigger is lost, a changed value or
   * balance is still noticed within `renewSeconds`.
   */
  onChange(task: Task, address: Address, key: Bytes, renewSeconds: u64 = 3600): u64 {
    assert(key.length <= 255, 'Scheduler: a storage key is at most 255 bytes');
    assert(
      renewSeconds >= 60 && renewSeconds <= 30 * 86_400,
      'Scheduler: a watch renews after 60 seconds to 30 days',
    );
    assert(
      key.length > 0 || address != selfAddress(),
      'Scheduler: watching its whole own address would wake a contract for ever; name a key',
    );
    assert(this.ledger.read().watches < MAX_WATCHES, 'Scheduler: at most 8 watches');

    const watch = new Watch(address, key, new StaticArray<u8>(0), 0, false);
    observe(watch);
    const job = newJob(task, checkedAdd(nowSeconds(), renewSeconds), renewSeconds);
    job.watch = watch;
    return this.add(job, Timing.BestEffort);
  }

  /** The job never runs again. False if there is no such job, as when it has run its one time. */
  cancel(id: u64): bool {
    const job = this.queue.find(id);
    if (!job) return false;
    const state = this.ledger.open(Payer.Caller);
    this.jobs.remove(state, job);
    this.ledger.commit(state);
    return true;
  }

  /** In a handler: the occurrence it is running for. */
  currentRun(): JobRun {
    assert(this.runner.current.exists(), 'Scheduler: no job is running');
    return this.runner.current.load();
  }

  /**
   * In a handler: declares MAS that it sends out of the contract's own holdings. Whatever else it
   * spends, storage and fees included, is charged to the schedule's funds.
   */
  exempt(amountNanoMas: u64): void {
    const run = this.currentRun();
    run.exemptNanoMas = checkedAdd(run.exemptNanoMas, amountNanoMas);
    this.runner.current.save(run);
  }

  /**
   * The contract's MAS that is not the schedule's. Pay withdrawals out of no more than this. It
   * leaves out this call's unbilled coins, which go back to the caller afterwards.
   */
  otherBalance(): u64 {
    const owed = checkedAdd(this.ledger.read().fundsNanoMas, Coins.available());
    return balance() - min(owed, balance());
  }

  /** Pays out of the schedule's funds. If too little is left, the schedule stops. */
  withdraw(to: Address, amountNanoMas: u64): void {
    this.release(amountNanoMas);
    Coins.pay(to, amountNanoMas);
  }

  /**
   * Pays out of `otherBalance` first, and then out of the funds. For a contract that holds no MAS
   * for others, where plain transfers and freed storage deposits would otherwise stay for ever.
   */
  withdrawAny(to: Address, amountNanoMas: u64): void {
    this.release(amountNanoMas - min(amountNanoMas, this.otherBalance()));
    Coins.pay(to, amountNanoMas);
  }

  /**
   * @param feePerMegaGasNanoMas The messages' rank in the pool. 10,000 unless set.
   * @param watchdogEverySeconds The least time between watchdogs, which is also the longest that a
   * lost message can go unnoticed beyond five minutes. 3,600 unless set.
   */
  configure(feePerMegaGasNanoMas: u64, watchdogEverySeconds: u64): void {
    assert(
      feePerMegaGasNanoMas <= MAX_FEE_PER_MEGA_GAS,
      'Scheduler: a fee over 10,000,000 costs more than Timing.Certain',
    );
    assert(
      watchdogEverySeconds >= 60 && watchdogEverySeconds <= 7 * 86_400,
      'Scheduler: the watchdog interval must be from 60 seconds to 7 days',
    );
    const state = this.ledger.open(Payer.Caller);
    state.feePerMegaGasNanoMas = feePerMegaGasNanoMas;
    state.watchdogEverySeconds = watchdogEverySeconds;
    this.ledger.commit(state);
  }

  /** The schedule's health, its next run, its funds and how long they last. */
  @query
  scheduleStatus(): ScheduleStatus {
    return describeSchedule(this.ledger.read(), this.queue);
  }

  /** One job, or null if it has finished or was cancelled. */
  @query
  scheduledJob(id: u64): JobStatus | null {
    const job = this.queue.find(id);
    return job ? describeJob(job) : null;
  }

  /** Gives MAS to the schedule, and restarts it if it had stopped. Open to anyone. */
  @exec
  topUpSchedule(amountNanoMas: u64): void {
    Coins.keep(amountNanoMas);
    const state = this.ledger.open(Payer.Caller);
    state.fundsNanoMas = checkedAdd(state.fundsNanoMas, amountNanoMas);
    emit(new ScheduleFunded(caller(), amountNanoMas));
    this.restart(state);
  }

  /** Replaces wake-ups that are late, at the caller's cost. Open to anyone, and safe to repeat. */
  @exec
  restartSchedule(): void {
    const state = this.ledger.open(Payer.Caller);
    assert(this.ledger.canAfford(state, 0), 'Scheduler: out of funds; call topUpSchedule');
    this.restart(state);
  }

  /** Tries a failed job again now, whether it is waiting or parked. Open to anyone. */
  @exec
  retryJob(id: u64): void {
    const job = assert(this.queue.find(id), 'Scheduler: no such job');
    assert(job.failures > 0, 'Scheduler: the job has not failed');
    const state = this.ledger.open(Payer.Caller);
    // Moving a job that is already due would send it to the back, for as long as someone kept calling.
    if (job.queuedAt == 0 || job.queuedAt > nowSeconds()) this.queue.put(job, nowSeconds());
    this.armAndCommit(state);
  }

  /** A wake-up that runs the jobs that are due. */
  @scheduled
  scheduleRun(serial: u64): void {
    this.runner.run(serial);
  }

  /** A wake-up that sends the next run, and notices one that failed. */
  @scheduled
  scheduleCheck(serial: u64): void {
    this.runner.check(serial);
  }

  /** A deferred call that notices lost messages. */
  @scheduled
  scheduleWatchdog(slot: u64): void {
    this.runner.watchdog(slot);
  }

  /** A deferred call that runs one job in the slot reserved for it. */
  @scheduled
  scheduleBooked(id: u64): void {
    this.runner.booked(id);
  }

  /** A wake-up that says a watched value was written. */
  @scheduled
  scheduleTrigger(id: u64, serial: u64): void {
    this.runner.trigger(id, serial);
  }

  private add(job: Job, timing: Timing): u64 {
    requireRunnable(job.task);
    assert(job.everySeconds <= MAX_INTERVAL_SECONDS, 'Scheduler: the interval is over 10 years');
    assert(job.dueAt < MAX_TIME, 'Scheduler: times are Unix seconds, not milliseconds');
    job.certain = timing == Timing.Certain;

    const state = this.ledger.open(Payer.Caller);
    this.jobs.add(state, job);
    this.armAndCommit(state);
    return job.id;
  }

  private release(amountNanoMas: u64): void {
    assert(!this.runner.current.exists(), 'Scheduler: cannot withdraw while a job is running');
    const state = this.ledger.open(Payer.Caller);
    assert(amountNanoMas <= state.fundsNanoMas, 'Scheduler: the amount is more than the funds');
    state.fundsNanoMas -= amountNanoMas;
    this.ledger.commit(state);
  }

  private restart(state: ScheduleState): void {
    this.alarm.forgetLostChecks(state, RUN_WINDOW_SLOTS);
    this.armAndCommit(state);
  }

  private armAndCommit(state: ScheduleState): void {
    // Inside a handler, the run that called it arms once at its end.
    if (!this.runner.current.exists()) {
      const serialBefore = state.lastSerial;
      this.alarm.arm(state);
      padGasEstimate(state.lastSerial - serialBefore);
    }
    this.ledger.commit(state);
  }
}
