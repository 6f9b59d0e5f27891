import { balance } from '@massalabs/massa-as-sdk';
import { Option } from '../index';
import { BOOKKEEPING_GAS, CHECK_GAS, WATCHDOG_GAS, jobGas, runGas } from './alarm';
import { messageFee, netQuote, quote } from './calls';
import { currentSlot, nowSeconds, timeOfSlot } from './clock';
import { Job } from './job';
import { FALLBACK_SECONDS, YEAR_SECONDS } from './jobs';
import { JobQueue } from './queue';
import { RESERVE_NANO_MAS, ScheduleState } from './state';

const OVERDUE_SECONDS: u64 = 60;
const WEEKS_PER_YEAR: u64 = 52;
const DAY_SECONDS: u64 = 86_400;
const MAX_JOBS_TO_COMPARE = 32;
const MAX_FORECAST_DAYS: u64 = 36_500;

/** The worst thing that is true of a schedule. */
export enum ScheduleHealth {
  /** It has no jobs. */
  Idle,
  Healthy,
  /** No watchdog is booked, or the funds could not pay for its rescue. Call `topUpSchedule`. */
  Unguarded,
  /** Some job failed on its last attempt. The others run. */
  Failing,
  /** A wake-up is over a minute late. Wait for the watchdog, or call `restartSchedule`. */
  Overdue,
  /** Stopped until someone calls `topUpSchedule`. */
  OutOfFunds,
}

/** Times are Unix seconds. */
@struct
export class ScheduleStatus {
  constructor(
    public health: ScheduleHealth,
    public jobs: u64,
    public failingJobs: u64,
    public nextRunAt: Option<u64>,
    public watchdogAt: Option<u64>,
    public fundsNanoMas: u64,
    /** An estimate, from recent spending. */
    public costPerDayNanoMas: u64,
    /** When the funds end at that rate, 100 years from now at most. */
    public fundedUntil: Option<u64>,
  ) {}
}

/** Times are Unix seconds. */
@struct
export class JobStatus {
  constructor(
    public handler: string,
    public dueAt: u64,
    /** 0 for a job that runs once. */
    public everySeconds: u64,
    /** Attempts that have failed in a row. */
    public failures: u32,
    /** None if the job is parked until someone calls `retryJob`. */
    public nextRunAt: Option<u64>,
  ) {}
}

function unlessZero(time: u64): Option<u64> {
  return time == 0 ? Option.none<u64>() : Option.some<u64>(time);
}

function nextRunAt(job: Job): u64 {
  return job.certain && job.failures == 0 ? job.dueAt : job.queuedAt;
}

/** A certain job is not queued for its own time, so the first in the queue may not run first. */
function earliestRunAt(queue: JobQueue, first: Job): u64 {
  let earliest = nextRunAt(first);
  let job = queue.after(first);
  for (let seen = 1; job && seen < MAX_JOBS_TO_COMPARE; seen++) {
    if (job.queuedAt >= earliest + FALLBACK_SECONDS) break;
    earliest = min(earliest, nextRunAt(job));
    job = queue.after(job);
  }
  return earliest;
}

export function describeJob(job: Job): JobStatus {
  const next = unlessZero(nextRunAt(job));
  return new JobStatus(job.task.handler.name, job.dueAt, job.everySeconds, job.failures, next);
}

export function describeSchedule(state: ScheduleState, queue: JobQueue): ScheduleStatus {
  const first = queue.first();
  const funds = min(state.fundsNanoMas, balance());
  const costPerDay = first ? estimateCostPerDay(state, first) : 0;
  const isGuarded = state.watchdogSlot >= currentSlot();
  return new ScheduleStatus(
    healthOf(state, first, isGuarded, funds),
    state.jobs,
    state.failingJobs,
    unlessZero(first ? earliestRunAt(queue, first) : 0),
    unlessZero(isGuarded ? timeOfSlot(state.watchdogSlot) : 0),
    funds,
    costPerDay,
    unlessZero(first ? nowSeconds() + (state.outOfFunds ? 0 : secondsPaid(funds, costPerDay)) : 0),
  );
}

function healthOf(
  state: ScheduleState,
  first: Job | null,
  isGuarded: bool,
  funds: u64,
): ScheduleHealth {
  if (!first) return state.jobs == 0 ? ScheduleHealth.Idle : ScheduleHealth.Failing;
  if (state.outOfFunds || funds < RESERVE_NANO_MAS) return ScheduleHealth.OutOfFunds;
  if (max(first.queuedAt, state.lastWakeAt) + OVERDUE_SECONDS < nowSeconds()) {
    return ScheduleHealth.Overdue;
  }
  if (state.failingJobs > 0) return ScheduleHealth.Failing;
  const canRescue = funds >= RESERVE_NANO_MAS + quote(currentSlot() + 1, runGas(first, 1));
  return isGuarded && canRescue ? ScheduleHealth.Healthy : ScheduleHealth.Unguarded;
}

/** Until two rounds have been measured, it assumes that no two jobs share a wake-up. */
function estimateCostPerDay(state: ScheduleState, first: Job): u64 {
  const watchdog = netQuote(currentSlot() + 1, WATCHDOG_GAS);
  if (state.spentOnRuns >= 2 * state.jobs && state.spentNanoMas > 0) {
    const measured = perDay(state.spentNanoMas / state.spentOnRuns, state.runsPerYear);
    return max(measured, perDay(watchdog, WEEKS_PER_YEAR));
  }

  const mostWatchdogs = YEAR_SECONDS / state.watchdogEverySeconds;
  const watchdogs = max(min(state.runsPerYear, mostWatchdogs), WEEKS_PER_YEAR);
  let run = messageFee(state, 3 * CHECK_GAS + jobGas(first));
  if (first.certain) run += netQuote(currentSlot() + 1, jobGas(first) + BOOKKEEPING_GAS);
  return perDay(run, state.runsPerYear) + perDay(watchdog, watchdogs);
}

/** Saturates, low enough for `secondsPaid` to multiply by a day. */
function perDay(costNanoMas: u64, timesPerYear: u64): u64 {
  const most = u64.MAX_VALUE / (2 * DAY_SECONDS);
  if (timesPerYear != 0 && costNanoMas > u64.MAX_VALUE / timesPerYear) return most;
  return min((costNanoMas * timesPerYear) / 365, most);
}

function secondsPaid(fundsNanoMas: u64, costPerDayNanoMas: u64): u64 {
  const usable = max(fundsNanoMas, RESERVE_NANO_MAS) - RESERVE_NANO_MAS;
  const cost = max<u64>(costPerDayNanoMas, 1);
  if (usable / cost >= MAX_FORECAST_DAYS) return MAX_FORECAST_DAYS * DAY_SECONDS;
  return (usable / cost) * DAY_SECONDS + ((usable % cost) * DAY_SECONDS) / cost;
}
