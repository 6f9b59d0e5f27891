// Three kinds of wake-up keep a schedule alive, each covering for the one before:
//   a run       executes due jobs, so it may abort, and then it leaves no trace;
//   a check     executes no job, so it cannot abort: it sends runs and notices failed ones;
//   a watchdog  is a deferred call, so it cannot be evicted: it notices lost checks.
// Each carries a serial or slot that storage must still expect, so a late one does nothing.
import { emit } from '../index';
import {
  DEFERRED_HORIZON_SLOTS,
  SEND_MESSAGE_GAS,
  book,
  messageFee,
  quote,
  sendWakeUp,
} from './calls';
import { SLOTS_PER_SECOND, currentSlot, nowSeconds, slotAt } from './clock';
import { ScheduleOutOfFunds, ScheduleRescued } from './events';
import { Job } from './job';
import { JobQueue } from './queue';
import { Ledger, PendingCheck, PendingRun, ScheduleState } from './state';
import { MAX_BATCH_EVENTS } from './task';

/** A run is sent this long before it is due, and is valid for as long again after. */
export const RUN_WINDOW_SLOTS: u64 = 32;
export const CHECK_WINDOW_SLOTS: u64 = 240;
/** Longer than a check's window, so a check that the watchdog still misses can never arrive. */
const WATCHDOG_GRACE_SLOTS: u64 = 600;
const STALL_SECONDS: u64 = (RUN_WINDOW_SLOTS + CHECK_WINDOW_SLOTS) / SLOTS_PER_SECOND;
/** A message cannot be cancelled, so none is left in the pool for over 30 days. */
const MESSAGE_HORIZON_SLOTS: u64 = 5_184_000;
const SLOTS_TO_TRY: u64 = 16;

/** The scheduler's own work in one wake-up, without messages. */
export const BOOKKEEPING_GAS: u64 = 5_000_000;
/** Enough to send the next run and its check. */
export const REARM_GAS: u64 = 2 * SEND_MESSAGE_GAS + BOOKKEEPING_GAS;
export const CHECK_GAS: u64 = REARM_GAS + BOOKKEEPING_GAS;
/** Paid for whether used or not, and most of what a small schedule costs. */
export const WATCHDOG_GAS: u64 = 2_500_000;
const JOB_OVERHEAD_GAS: u64 = 3_000_000;
const MAX_RUN_GAS: u64 = 990_000_000;
const MAX_BATCH_JOBS: u32 = 48;

/** The gas a job takes out of a run. */
export function jobGas(job: Job): u64 {
  return job.task.maxGas + JOB_OVERHEAD_GAS + (job.watch ? SEND_MESSAGE_GAS : 0);
}

/** The gas of a run that takes `size` jobs like `first`. */
export function runGas(first: Job, size: u64): u64 {
  return CHECK_GAS + size * jobGas(first);
}

/** Decides which wake-ups the schedule needs, and sends those it lacks. */
export class Alarm {
  constructor(
    private queue: JobQueue,
    private ledger: Ledger,
  ) {}

  /** Makes sure that a run, a check and a watchdog cover the first job. Safe to repeat. */
  arm(state: ScheduleState): void {
    this.forgetLostChecks(state, CHECK_WINDOW_SLOTS);
    const first = this.queue.first();
    if (!first) return;

    const runSlot = slotAt(first.queuedAt);
    const sendsRun = state.run.serial == 0 && runSlot <= currentSlot() + RUN_WINDOW_SLOTS;
    const size = batchSize(state, first);
    const gas = runGas(first, size);
    if (!this.ledger.canAfford(state, messageFee(state, CHECK_GAS + (sendsRun ? gas : 0)))) {
      stopForFunds(state, first);
      return;
    }

    state.outOfFunds = false;
    if (sendsRun) {
      const lastSlot = runSlot + RUN_WINDOW_SLOTS;
      const serial = sendWakeUp(state, 'scheduleRun', runSlot, lastSlot, gas);
      state.run = expectRun(serial, lastSlot, size, first);
    }
    const checkSlot = state.run.serial != 0 ? afterRun(state) : runSlot - RUN_WINDOW_SLOTS;
    ensureCheck(state, checkSlot);
    this.ensureWatchdog(state, checkSlot + WATCHDOG_GRACE_SLOTS);
  }

  /** The watchdog's `arm`. It sends no message: paying ahead for that gas would cost over 25 times more. */
  guard(state: ScheduleState): void {
    const first = this.queue.first();
    if (!first) return;
    if (isStalled(state, first)) forgetImminentMessages(state);

    const now = currentSlot();
    const runSlot = slotAt(first.queuedAt);
    const neededBy = state.run.serial != 0 ? afterRun(state) : runSlot;
    if (hasCheckBy(state, neededBy)) {
      state.rescues = 0;
      if (hasCheckBy(state, now - 1)) this.bookWatchdog(state, now + WATCHDOG_GRACE_SLOTS);
      else this.ensureWatchdog(state, neededBy + WATCHDOG_GRACE_SLOTS - RUN_WINDOW_SLOTS);
    } else if (state.run.serial != 0 || runSlot > now + RUN_WINDOW_SLOTS) {
      this.bookWatchdog(state, neededBy);
    } else {
      this.rescue(state, first, runSlot);
    }
  }

  /**
   * Stops expecting the checks that are over `lateSlots` late. A run that expired along with them
   * was probably lost too, so no job is blamed for it.
   */
  forgetLostChecks(state: ScheduleState, lateSlots: u64): void {
    const now = currentSlot();
    const checks = state.checks;
    while (checks.length > 0 && checks[checks.length - 1].slot + lateSlots < now) {
      checks.pop();
      if (state.run.lastSlot < now && !state.run.isDeferred) state.run = new PendingRun();
    }
  }

  /**
   * Runs by deferred call, since the pool may still be full. Reserved gas is dear, so it takes one
   * job at first, and a whole batch only if messages are lost again and the funds allow.
   */
  private rescue(state: ScheduleState, first: Job, runSlot: u64): void {
    let size: u64 = state.rescues == 0 ? 1 : batchSize(state, first);
    const batchPrice = quote(runSlot, runGas(first, size));
    if (batchPrice == 0 || !this.ledger.canAfford(state, batchPrice)) size = 1;

    const gas = runGas(first, size);
    const slot = freeSlotFrom(runSlot, gas);
    if (slot != 0) {
      if (!this.ledger.canAfford(state, quote(slot, gas))) {
        stopForFunds(state, first);
        return;
      }
      book('scheduleRun', ++state.lastSerial, slot, gas);
      state.run = expectRun(state.lastSerial, slot, size, first);
      state.run.isDeferred = true;
      emit(new ScheduleRescued(++state.rescues));
    }
    this.bookWatchdog(state, runSlot + WATCHDOG_GRACE_SLOTS);
  }

  /** Books a watchdog for `slot`, unless that would bring two closer than the configured gap. */
  private ensureWatchdog(state: ScheduleState, slot: u64): void {
    const gap = state.watchdogEverySeconds * SLOTS_PER_SECOND;
    const booked = state.watchdogSlot;
    if (booked > currentSlot()) {
      if (booked > slot + gap) this.bookWatchdog(state, slot);
    } else {
      this.bookWatchdog(state, booked == 0 ? slot : max(slot, booked + gap));
    }
  }

  /** Does nothing if no slot is free or the funds are short. The status then says `Unguarded`. */
  private bookWatchdog(state: ScheduleState, wanted: u64): void {
    const latest = currentSlot() + DEFERRED_HORIZON_SLOTS;
    let slot = freeSlotFrom(min(wanted, latest), WATCHDOG_GAS);
    if (slot == 0 && wanted + SLOTS_TO_TRY > latest) {
      slot = freeSlotFrom(latest - SLOTS_TO_TRY, WATCHDOG_GAS);
    }
    if (slot == 0 || !this.ledger.canAfford(state, quote(slot, WATCHDOG_GAS))) return;

    book('scheduleWatchdog', slot, slot, WATCHDOG_GAS);
    state.watchdogSlot = slot;
  }
}

/** Whether a job has been due, with no wake-up arriving, for longer than a run and its check can take. */
function isStalled(state: ScheduleState, first: Job): bool {
  return max(first.queuedAt, state.lastWakeAt) + STALL_SECONDS < nowSeconds();
}

/**
 * Anyone can have fresh messages sent into a full pool, with `restartSchedule`. If the watchdog
 * waited for those, one call before each of its visits would put the rescue off for ever.
 */
function forgetImminentMessages(state: ScheduleState): void {
  const lastSlot = afterRun(state);
  while (hasCheckBy(state, lastSlot)) state.checks.pop();
  if (!state.run.isDeferred) state.run = new PendingRun();
}

/** How many jobs like `first` fit one run. A job under suspicion runs alone. */
function batchSize(state: ScheduleState, first: Job): u64 {
  if (state.suspects > 0 || first.failures > 0) return 1;
  const events = first.task.maxEvents;
  const byEvents = events == 0 ? MAX_BATCH_JOBS : MAX_BATCH_EVENTS / events;
  return min(min(state.jobs, <u64>byEvents), (MAX_RUN_GAS - CHECK_GAS) / jobGas(first));
}

function expectRun(serial: u64, lastSlot: u64, size: u64, first: Job): PendingRun {
  const run = new PendingRun();
  run.serial = serial;
  run.lastSlot = lastSlot;
  run.size = <u32>size;
  run.soleJob = size == 1 ? first.id : 0;
  return run;
}

function afterRun(state: ScheduleState): u64 {
  return max(state.run.lastSlot, currentSlot()) + 1;
}

function hasCheckBy(state: ScheduleState, slot: u64): bool {
  const checks = state.checks;
  return checks.length > 0 && checks[checks.length - 1].slot <= slot;
}

/** An early check is harmless: it finds nothing to do and sends the next. */
function ensureCheck(state: ScheduleState, wanted: u64): void {
  const now = currentSlot();
  let slot = min(wanted, now + MESSAGE_HORIZON_SLOTS);
  if (hasCheckBy(state, slot)) return;

  // Each job that jumps the queue strands a check in the pool. From the third on, each goes at least
  // eight times nearer than the last, so there are never more than ten.
  const checks = state.checks;
  if (checks.length >= 2) {
    slot = min(slot, now + max<u64>((checks[checks.length - 1].slot - now) / 8, 1));
  }
  const serial = sendWakeUp(state, 'scheduleCheck', slot, slot + CHECK_WINDOW_SLOTS, CHECK_GAS);
  checks.push(new PendingCheck(serial, slot));
}

/** The first of a few slots from `first` on that can take a deferred call, or 0. */
function freeSlotFrom(first: u64, maxGas: u64): u64 {
  for (let slot = first; slot < first + SLOTS_TO_TRY; slot++) {
    if (quote(slot, maxGas) != 0) return slot;
  }
  return 0;
}

function stopForFunds(state: ScheduleState, first: Job): void {
  if (!state.outOfFunds) emit(new ScheduleOutOfFunds(first.queuedAt));
  state.outOfFunds = true;
}
