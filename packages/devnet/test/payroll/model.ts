// What a payroll should owe, from each stream's whole history. It shares nothing with the contract.
import { MONTH } from './world.ts';

const min = (...values: bigint[]) => values.reduce((a, b) => (a < b ? a : b));
const max = (a: bigint, b: bigint) => (a > b ? a : b);

export class ModelStream {
  /** Each rate holds until the next one's time. */
  rates: { from: bigint; perMonth: bigint }[] = [];
  paid = 0n;
  paused = false;
  cancelledAt?: bigint;
  /** Whether a payout has come back since the last automatic one. */
  bounced = false;
  changedAt = 0n;
  perMonth: bigint;
  start: bigint;
  end: bigint;
  every: bigint;

  constructor({ payPerMonth, startTime, endTime, autoPay }, now: bigint) {
    [this.perMonth, this.start, this.end, this.every] = [
      payPerMonth,
      startTime || now,
      endTime,
      autoPay.everySeconds,
    ];
    this.change(now, {});
  }

  change(now: bigint, changes: Partial<ModelStream>) {
    Object.assign(this, changes, { changedAt: now });
    this.rates.push({ from: now, perMonth: this.paused || this.cancelledAt ? 0n : this.perMonth });
  }

  isOver(now: bigint) {
    return this.cancelledAt !== undefined || (this.end !== 0n && this.end <= now);
  }

  /** In 1/MONTH of a unit. A cancel drops the fraction. */
  exactlyEarned(time: bigint, dropsFraction = this.cancelledAt !== undefined): bigint {
    const sum = this.rates.reduce((total, { from, perMonth }, index) => {
      const until = min(time, this.end || time, this.rates[index + 1]?.from ?? time);
      return total + perMonth * max(0n, until - max(from, this.start));
    }, 0n);
    return dropsFraction ? sum - (sum % MONTH) : sum;
  }

  owed(time: bigint) {
    return max(0n, this.exactlyEarned(time) / MONTH - this.paid);
  }

  payday(now: bigint) {
    if (this.cancelledAt) return this.cancelledAt;
    return this.every && now > this.start ? now - ((now - this.start) % this.every) : 0n;
  }
}

export class Model {
  streams: ModelStream[] = [];
  pool = 0n;
  /** Back in the pool, and not yet in their streams. */
  refunded = 0n;
  /** What was earned until this time is kept for those who earned it. */
  reservedUntil = 0n;

  /** The owner is about to commit or take tokens. */
  reserve(time: bigint) {
    if (this.debt(time) <= this.pool) this.reservedUntil = time;
  }

  openTo(stream: ModelStream) {
    const shareOf = (one: ModelStream) =>
      max(
        0n,
        min(
          one.exactlyEarned(this.reservedUntil, false),
          one.exactlyEarned(one.cancelledAt ?? this.reservedUntil),
        ) -
          one.paid * MONTH,
      );
    const others = this.streams.reduce(
      (sum, one) => (one === stream ? sum : sum + shareOf(one)),
      0n,
    );
    return min(this.pool, max(shareOf(stream) / MONTH, this.pool - others / MONTH));
  }

  debt(time: bigint) {
    const exact = this.streams.reduce(
      (sum, stream) => sum + stream.exactlyEarned(time) - stream.paid * MONTH,
      0n,
    );
    return exact / MONTH + this.refunded;
  }

  surplus(time: bigint) {
    return max(0n, this.pool - this.debt(time));
  }

  onRequest(stream: ModelStream, time: bigint, limit: bigint) {
    return min(stream.owed(time), this.openTo(stream), limit || this.pool);
  }

  /** A change of terms after the payday brings what was earned until the change forward. */
  onPayday(stream: ModelStream, time: bigint) {
    return min(stream.owed(max(stream.payday(time), stream.changedAt)), this.openTo(stream));
  }
}
