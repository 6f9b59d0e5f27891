import { Map } from '../index';
import { Job } from './job';
import { TimeSet } from './time-set';

/** The ends of the list of jobs queued for one second. */
@struct
export class Bucket {
  constructor(
    public first: u64,
    public last: u64,
  ) {}
}

/** The stored jobs, by time and then first come, first served. No cost grows with their number. */
export class JobQueue {
  private jobs: Map<u64, Job> = new Map<u64, Job>('schedule.job');
  private buckets: Map<u64, Bucket> = new Map<u64, Bucket>('schedule.at');
  private times: TimeSet = new TimeSet();

  find(id: u64): Job | null {
    return this.jobs.has(id) ? this.jobs.load(id) : null;
  }

  first(): Job | null {
    return this.firstAt(this.times.earliest());
  }

  /** The job behind one that is queued. */
  after(job: Job): Job | null {
    const isLast = this.buckets.load(job.queuedAt).last == job.id;
    return isLast ? this.firstAt(this.times.after(job.queuedAt)) : this.jobs.load(job.next);
  }

  /** Stores `job` behind the others queued for `time`. A time of 0 stores it outside the queue. */
  put(job: Job, time: u64): void {
    this.unlink(job);
    if (time != 0) {
      const bucket = this.buckets.loadOr(time, new Bucket(job.id, 0));
      if (bucket.last == 0) this.times.add(time);
      else this.setNext(bucket.last, job.id);
      job.queuedAt = time;
      job.previous = bucket.last;
      bucket.last = job.id;
      this.buckets.save(time, bucket);
    }
    this.save(job);
  }

  /** Stores a job without moving it. */
  save(job: Job): void {
    this.jobs.save(job.id, job);
  }

  remove(job: Job): void {
    this.unlink(job);
    this.jobs.remove(job.id);
  }

  private firstAt(time: u64): Job | null {
    return time == 0 ? null : this.jobs.load(this.buckets.load(time).first);
  }

  private unlink(job: Job): void {
    const time = job.queuedAt;
    if (time == 0) return;

    const bucket = this.buckets.load(time);
    const isFirst = bucket.first == job.id;
    const isLast = bucket.last == job.id;
    if (isFirst && isLast) {
      this.buckets.remove(time);
      this.times.remove(time);
    } else if (isFirst || isLast) {
      // The new end keeps a stale link outwards. Nothing follows it, and it saves a write a run.
      if (isFirst) bucket.first = job.next;
      else bucket.last = job.previous;
      this.buckets.save(time, bucket);
    } else {
      this.setNext(job.previous, job.next);
      const next = this.jobs.load(job.next);
      next.previous = job.previous;
      this.save(next);
    }
    job.queuedAt = 0;
  }

  private setNext(id: u64, next: u64): void {
    const job = this.jobs.load(id);
    job.next = next;
    this.save(job);
  }
}
