import { Args } from '@massalabs/as-types';
import { Context, balance, call } from '@massalabs/massa-as-sdk';
import { Item, selfAddress } from '../index';
import { Alarm, CHECK_WINDOW_SLOTS, REARM_GAS, jobGas } from './alarm';
import { creditDeposit } from './calls';
import { currentSlot, nowSeconds } from './clock';
import { Job, observe } from './job';
import { Jobs } from './jobs';
import { JobQueue } from './queue';
import { Ledger, Payer, PendingRun, ScheduleState, setFunds } from './state';
import { MAX_BATCH_EVENTS } from './task';

/** The cost of a run is averaged over about this many, or over a few rounds of all jobs. */
const RUNS_TO_AVERAGE: u64 = 1024;

/** The occurrence that a handler is running for. */
@struct
export class JobRun {
  constructor(
    public id: u64,
    public dueAt: u64,
    /** Later occurrences that have passed too. This one run stands for them all. */
    public missed: u64,
    /** MAS that the handler has declared to be the contract's own spending. */
    public exemptNanoMas: u64,
  ) {}
}

/** What each kind of wake-up does when it arrives. */
export class Runner {
  /** Set only while a handler runs. It is in storage because the handler has memory of its own. */
  current: Item<JobRun> = new Item<JobRun>('schedule.now');

  constructor(
    private queue: JobQueue,
    private ledger: Ledger,
    private jobs: Jobs,
    private alarm: Alarm,
  ) {}

  run(serial: u64): void {
    let state = this.ledger.open(Payer.Funds);
    const run = state.run;
    if (run.serial != serial) return;
    state.run = new PendingRun();
    if (run.isDeferred) creditDeposit(state);

    if (run.soleJob == 0) {
      state = this.runBatch(state, run.size);
    } else {
      if (state.suspects > 0) state.suspects--;
      const job = this.queue.find(run.soleJob);
      if (job && isDue(job) && this.ledger.canAfford(state, 0)) state = this.runJob(state, job);
    }
    this.rearm(state);
  }

  check(serial: u64): void {
    const state = this.ledger.open(Payer.Funds);
    let index = state.checks.length - 1;
    while (index >= 0 && state.checks[index].serial != serial) index--;
    if (index < 0) return;

    state.checks.splice(index, 1);
    this.settleRun(state);
    this.rearm(state);
  }

  watchdog(slot: u64): void {
    const state = this.ledger.open(Payer.Funds);
    creditDeposit(state);
    if (slot == state.watchdogSlot) {
      this.alarm.forgetLostChecks(state, CHECK_WINDOW_SLOTS);
      // A run sent as a message may have been lost. Only a check that arrives shows otherwise.
      if (state.run.isDeferred) this.settleRun(state);
      else if (state.run.lastSlot < slot) state.run = new PendingRun();
      this.alarm.guard(state);
    }
    this.ledger.commit(state);
  }

  /** It sends no wake-up: the check for the job's fallback is only seconds away. */
  booked(id: u64): void {
    let state = this.ledger.open(Payer.Funds);
    creditDeposit(state);
    const job = this.queue.find(id);
    if (job && job.bookedSlot == currentSlot()) {
      job.bookedSlot = 0;
      state = this.runJob(state, job);
    }
    this.ledger.commit(state);
  }

  /** It only queues the job, so that a handler that aborts is retried like any other. */
  trigger(id: u64, serial: u64): void {
    const state = this.ledger.open(Payer.Funds);
    const job = this.queue.find(id);
    if (!job || job.watch!.subscription != serial) return;

    job.watch!.subscription = 0;
    job.watch!.triggered = true;
    if (job.failures > 0 || isDue(job) || !this.ledger.canAfford(state, 0)) this.queue.save(job);
    else this.queue.put(job, nowSeconds());
    this.rearm(state);
  }

  private rearm(state: ScheduleState): void {
    state.lastWakeAt = nowSeconds();
    this.alarm.arm(state);
    this.ledger.commit(state);
  }

  /** Blames a run that can no longer complete: on its job, or on each of its batch in turn. */
  private settleRun(state: ScheduleState): void {
    const run = state.run;
    if (run.serial == 0 || run.lastSlot >= currentSlot()) return;
    state.run = new PendingRun();
    if (run.isDeferred) creditDeposit(state);

    state.suspects = run.soleJob == 0 ? run.size : 0;
    const job = this.queue.find(run.soleJob);
    if (job && isDue(job) && this.ledger.canAfford(state, 0)) this.jobs.fail(state, job);
  }

  private runBatch(state: ScheduleState, size: u32): ScheduleState {
    let events: u32 = 0;
    for (let done: u32 = 0; done < size && this.ledger.canAfford(state, 0); done++) {
      const job = this.queue.first();
      if (!job || !isDue(job) || job.failures > 0) break;

      events += job.task.maxEvents;
      if (events > MAX_BATCH_EVENTS) break;
      if (Context.remainingGas() < jobGas(job) + REARM_GAS) {
        // The next run is then sized for this job, and cannot pass it over again.
        if (done == 0) state.suspects = 1;
        break;
      }
      state = this.runJob(state, job);
    }
    return state;
  }

  private runJob(state: ScheduleState, job: Job): ScheduleState {
    const now = nowSeconds();
    if (job.certain && job.dueAt > now) {
      // Not due: it was queued only to book its slot.
      this.jobs.enqueue(state, job);
      return state;
    }

    const watch = job.watch;
    const missed = watch || job.everySeconds == 0 ? 0 : (now - job.dueAt) / job.everySeconds;
    const occurrence = new JobRun(job.id, watch ? now : job.dueAt, missed, 0);
    const callsHandler = !watch || observe(watch);
    this.jobs.advance(state, job);
    countRun(state);
    return callsHandler ? this.callHandler(state, job, occurrence) : state;
  }

  /** The handler may change the schedule, so the state is stored before it and read again after. */
  private callHandler(before: ScheduleState, job: Job, occurrence: JobRun): ScheduleState {
    this.current.save(occurrence);
    this.ledger.commit(before);
    const otherMasBefore = balance() - before.fundsNanoMas;

    call(selfAddress(), job.task.handler.name, new Args(job.task.handler.args), 0);

    const state = this.ledger.open(Payer.Funds);
    const exempt = this.current.load().exemptNanoMas;
    assert(exempt <= otherMasBefore || balance() >= state.fundsNanoMas, OVERSPENT);
    const otherMas = otherMasBefore - min(exempt, otherMasBefore);
    assert(balance() >= otherMas, 'Scheduler: the job cost more than the funds; top them up');
    setFunds(state, min(state.fundsNanoMas, balance() - otherMas));
    this.current.remove();
    return state;
  }
}

const OVERSPENT = "Scheduler: the job spent the schedule's funds as the contract's own";

function isDue(job: Job): bool {
  return job.queuedAt != 0 && job.queuedAt <= nowSeconds();
}

function countRun(state: ScheduleState): void {
  if (state.spentOnRuns >= max(RUNS_TO_AVERAGE, 8 * state.jobs)) {
    state.spentOnRuns /= 2;
    state.spentNanoMas /= 2;
  }
  state.spentOnRuns++;
}
