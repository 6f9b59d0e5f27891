import { Storage, balanceOf, sha256 } from '@massalabs/massa-as-sdk';
import { bytesEqual } from '../evm/bytes';
import { Address, Bytes, encode } from '../index';
import { Task } from './task';

const FIRST_RETRY_SECONDS: u64 = 60;
/** Left alone, a job passes this at its seventh attempt. */
const GIVE_UP_SECONDS: u64 = 12 * 3600;
/** Each failure holds the other jobs up for a period, so a broken job must not run often. */
const FAILING_JOB_PAUSE_SECONDS: u64 = 3600;

/** What an on-change job looks at. */
@struct
export class Watch {
  constructor(
    public address: Address,
    /** Empty for the whole address. */
    public key: Bytes,
    /** What it looked like last time. This is how a change is noticed when its trigger is lost. */
    public fingerprint: Bytes,
    /** The serial of the message waiting for a change, or 0. */
    public subscription: u64,
    public triggered: bool,
  ) {}
}

/** Looks at the watched state, and says whether it changed since the last look. */
export function observe(watch: Watch): bool {
  const wholeAddress = watch.key.length == 0;
  let fingerprint = new StaticArray<u8>(0);
  if (wholeAddress) fingerprint = encode<u64>(balanceOf(watch.address.toString()));
  else if (Storage.hasOf(watch.address, watch.key)) {
    fingerprint = sha256(Storage.getOf(watch.address, watch.key));
  }

  const changed = (wholeAddress && watch.triggered) || !bytesEqual(fingerprint, watch.fingerprint);
  watch.fingerprint = fingerprint;
  watch.triggered = false;
  return changed;
}

@struct
export class Job {
  constructor(
    public id: u64,
    public task: Task,
    /** The occurrence to run next. */
    public dueAt: u64,
    /** 0 for a job that runs once. */
    public everySeconds: u64,
    /** Whether each occurrence gets a deferred call of its own. */
    public certain: bool,
    public watch: Watch | null,
    /** The slot of that deferred call, or 0. */
    public bookedSlot: u64,
    /** Attempts that have failed in a row. */
    public failures: u32,
    /** When the first of them failed. */
    public failingSince: u64,
    /** When the queue takes it up: `dueAt`, or the time of a retry. 0 if it is parked. */
    public queuedAt: u64,
    /** Its neighbours among the jobs queued for the same second, or 0. */
    public previous: u64,
    public next: u64,
  ) {}
}

export function newJob(task: Task, dueAt: u64, everySeconds: u64): Job {
  return new Job(0, task, dueAt, everySeconds, false, null, 0, 0, 0, 0, 0, 0);
}

/** The first occurrence later than `time`. Counting from `dueAt` is what prevents drift. */
export function occurrenceAfter(job: Job, time: u64): u64 {
  if (time < job.dueAt) return job.dueAt;
  return job.dueAt + ((time - job.dueAt) / job.everySeconds + 1) * job.everySeconds;
}

/**
 * When to try a job that has just failed, or 0 to park it. A repeating job is never parked.
 * It goes by time, not by attempts, or a stranger could use up a job's attempts with `retryJob`.
 */
export function retryTime(job: Job, now: u64): u64 {
  const failingFor = now - job.failingSince;
  const backoff = failingFor < GIVE_UP_SECONDS ? now + max(FIRST_RETRY_SECONDS, 3 * failingFor) : 0;
  if (job.everySeconds == 0) return backoff;

  const occurrence = occurrenceAfter(job, now + FAILING_JOB_PAUSE_SECONDS);
  return backoff == 0 ? occurrence : min(backoff, occurrence);
}
