import { emit } from '../index';
import { BOOKKEEPING_GAS, CHECK_GAS, jobGas } from './alarm';
import {
  DEFERRED_HORIZON_SLOTS,
  book,
  creditDeposit,
  messageFee,
  quote,
  sendWakeUp,
} from './calls';
import { currentSlot, nowSeconds, slotAt } from './clock';
import { JobFailed } from './events';
import { Job, Watch, occurrenceAfter, retryTime } from './job';
import { JobQueue } from './queue';
import { Ledger, Payer, ScheduleState } from './state';

export const YEAR_SECONDS: u64 = 365 * 86_400;
/** A deferred call that aborts leaves no trace, so the queue takes its job up this much later. */
export const FALLBACK_SECONDS: u64 = 30;
/** A slot beyond the node's 7 days is booked this long before it. */
const BOOKING_LEAD_SECONDS: u64 = 6 * 86_400;
/** A handler that changes what it watches runs once a period, not once a slot. */
const WATCH_GAP_SLOTS: u64 = 32;

/** A job's life: added, moved on after a run or a failure, removed. Keeps the state's counts right. */
export class Jobs {
  constructor(
    private queue: JobQueue,
    private ledger: Ledger,
  ) {}

  add(state: ScheduleState, job: Job): void {
    job.id = ++state.lastJobId;
    state.jobs++;
    state.runsPerYear += runsPerYear(job);
    const watch = job.watch;
    if (watch) {
      state.watches++;
      this.subscribe(state, job, watch, currentSlot() + 1);
    }
    this.enqueue(state, job);
  }

  remove(state: ScheduleState, job: Job): void {
    state.jobs--;
    state.runsPerYear -= runsPerYear(job);
    if (job.watch) state.watches--;
    clearFailures(state, job);
    releaseBooking(state, job);
    this.queue.remove(job);
  }

  /** Records that the current occurrence is done. Called before the handler, whose abort undoes it. */
  advance(state: ScheduleState, job: Job): void {
    if (job.everySeconds == 0) {
      this.remove(state, job);
      return;
    }

    clearFailures(state, job);
    releaseBooking(state, job);
    const watch = job.watch;
    job.dueAt = watch ? nowSeconds() + job.everySeconds : occurrenceAfter(job, nowSeconds());
    if (watch) this.subscribe(state, job, watch, currentSlot() + WATCH_GAP_SLOTS);
    this.enqueue(state, job);
  }

  fail(state: ScheduleState, job: Job): void {
    if (job.failures++ == 0) {
      state.failingJobs++;
      job.failingSince = nowSeconds();
    }
    releaseBooking(state, job);
    this.queue.put(job, retryTime(job, nowSeconds()));
    emit(new JobFailed(job.id, job.failures, job.queuedAt));
  }

  /** Queues a job for `dueAt`, and books its slot if it is certain and near enough. */
  enqueue(state: ScheduleState, job: Job): void {
    clearFailures(state, job);
    let time = max(job.dueAt, nowSeconds());
    if (job.certain) {
      const slot = slotAt(time);
      if (slot > currentSlot() + DEFERRED_HORIZON_SLOTS) time -= BOOKING_LEAD_SECONDS;
      else if (this.bookSlot(state, job, slot)) time += FALLBACK_SECONDS;
    }
    this.queue.put(job, time);
  }

  private bookSlot(state: ScheduleState, job: Job, slot: u64): bool {
    const gas = jobGas(job) + BOOKKEEPING_GAS;
    const price = quote(slot, gas);
    if (this.ledger.payer == Payer.Caller) {
      assert(price != 0, 'Scheduler: that slot is fully booked; choose another second');
    } else if (price == 0 || !this.ledger.canAfford(state, price)) {
      return false;
    }
    book('scheduleBooked', job.id, slot, gas);
    job.bookedSlot = slot;
    return true;
  }

  /** The message expires when the job comes up for renewal, so a watch has one in the pool. */
  private subscribe(state: ScheduleState, job: Job, watch: Watch, firstSlot: u64): void {
    watch.subscription = 0;
    if (!this.ledger.canAfford(state, messageFee(state, CHECK_GAS))) return;
    watch.subscription = sendWakeUp(
      state,
      'scheduleTrigger',
      firstSlot,
      slotAt(job.dueAt),
      CHECK_GAS,
      job.id,
      watch.address,
      watch.key,
    );
  }
}

function runsPerYear(job: Job): u64 {
  return job.everySeconds == 0 ? 0 : (YEAR_SECONDS + job.everySeconds / 2) / job.everySeconds;
}

function clearFailures(state: ScheduleState, job: Job): void {
  if (job.failures > 0) state.failingJobs--;
  job.failures = 0;
}

/** A booking left on a job after its slot belongs to a call that aborted, and so credited nothing. */
function releaseBooking(state: ScheduleState, job: Job): void {
  if (job.bookedSlot != 0 && job.bookedSlot < currentSlot()) creditDeposit(state);
  job.bookedSlot = 0;
}
