// The debt of all streams together, at a cost that does not grow with their number.
//
// A rate that starts at time s has earned rate * (t - s) by time t, and its end takes the same away
// from then on. So total earnings need only the sums of `rate` and of `rate * s` over the starts and
// the ends up to t. Those in the future are kept in a Fenwick tree, whose index is the Unix second.
import { Item, Map2, u256 } from '@trestle/massa-std/assembly';
import { add, mul, sub } from '@trestle/massa-std/assembly/math/u256';

import { Stream, fromScaledDown, isOverAt } from './stream';

/** The year 2242. Every time is below it. */
export const END_OF_TIME: u64 = 1 << 33;
/** Outside the tree: what was not in the future when it was recorded. */
const PAST: u64 = 0;
const STARTS: u8 = 0;
const ENDS: u8 = 1;

@struct
export class RateSum {
  constructor(
    public rate: u256,
    public rateTimesTime: u256,
  ) {}
}

function nothing(): RateSum {
  return new RateSum(u256.Zero, u256.Zero);
}

function plus(a: RateSum, b: RateSum): RateSum {
  return new RateSum(add(a.rate, b.rate), add(a.rateTimesTime, b.rateTimesTime));
}

function accruedScaled(sum: RateSum, time: u64): u256 {
  return sub(mul(sum.rate, u256.fromU64(time)), sum.rateTimesTime);
}

function lowestBit(index: u64): u64 {
  return index & (0 - index);
}

export class Debt {
  private sums: Map2<u8, u64, RateSum> = new Map2<u8, u64, RateSum>('debt.sums');
  private settledScaled: Item<u256> = new Item<u256>('debt.settled');

  initialize(): void {
    this.settledScaled.save(u256.Zero);
  }

  /** Counts a stream's present terms, which begin now or later. */
  start(stream: Stream, now: u64): void {
    if (!willEarn(stream, now)) return;
    this.record(STARTS, stream.accruesFrom, stream.payPerMonth, now);
    if (stream.endTime != 0) this.record(ENDS, stream.endTime, stream.payPerMonth, now);
  }

  /** Stops counting a stream's present terms. What they have earned stays. */
  stop(stream: Stream, now: u64): void {
    if (!willEarn(stream, now)) return;
    if (stream.endTime != 0) this.erase(ENDS, stream.endTime, stream.payPerMonth);
    if (stream.accruesFrom > now) this.erase(STARTS, stream.accruesFrom, stream.payPerMonth);
    else this.record(ENDS, now, stream.payPerMonth, now);
  }

  settle(amountScaled: u256): void {
    this.settledScaled.save(add(this.settledScaled.load(), amountScaled));
  }

  unsettle(amountScaled: u256): void {
    this.settledScaled.save(sub(this.settledScaled.load(), amountScaled));
  }

  /** At least the sum of what the streams are owed, and above it by less than a unit for each. */
  total(now: u64): u256 {
    return fromScaledDown(this.totalScaled(now));
  }

  totalScaled(now: u64): u256 {
    return this.owedScaled(this.sumUpTo(STARTS, now), this.sumUpTo(ENDS, now), now);
  }

  /** The monthly pay of the streams that are earning now. */
  payPerMonth(now: u64): u256 {
    return sub(this.sumUpTo(STARTS, now).rate, this.sumUpTo(ENDS, now).rate);
  }

  /** The first second, from now on, at which the debt is over `funds`; `END_OF_TIME` if never. */
  exceedsAt(funds: u256, now: u64): u64 {
    if (this.total(now) > funds) return now;
    let starts = this.node(STARTS, PAST);
    let ends = this.node(ENDS, PAST);
    let covered: u64 = 0;
    for (let step = END_OF_TIME >> 1; step > 0; step >>= 1) {
      const time = covered + step;
      const moreStarts = plus(starts, this.node(STARTS, time));
      const moreEnds = plus(ends, this.node(ENDS, time));
      if (time > now && fromScaledDown(this.owedScaled(moreStarts, moreEnds, time)) > funds)
        continue;
      starts = moreStarts;
      ends = moreEnds;
      covered = time;
    }
    return covered + 1;
  }

  private owedScaled(starts: RateSum, ends: RateSum, time: u64): u256 {
    const earnedScaled = sub(accruedScaled(starts, time), accruedScaled(ends, time));
    return sub(earnedScaled, this.settledScaled.load());
  }

  private node(side: u8, index: u64): RateSum {
    return this.sums.prefix(side).loadOr(index, nothing());
  }

  private sumUpTo(side: u8, time: u64): RateSum {
    let sum = this.node(side, PAST);
    for (let index = time; index > 0; index -= lowestBit(index))
      sum = plus(sum, this.node(side, index));
    return sum;
  }

  private record(side: u8, time: u64, rate: u256, now: u64): void {
    const change = new RateSum(rate, mul(rate, u256.fromU64(time)));
    const nodes = this.sums.prefix(side);
    if (time <= now) return nodes.save(PAST, plus(this.node(side, PAST), change));
    for (let index = time; index < END_OF_TIME; index += lowestBit(index)) {
      nodes.save(index, plus(this.node(side, index), change));
    }
  }

  /** Undoes a `record` whose time is still in the future. */
  private erase(side: u8, time: u64, rate: u256): void {
    const rateTimesTime = mul(rate, u256.fromU64(time));
    const nodes = this.sums.prefix(side);
    for (let index = time; index < END_OF_TIME; index += lowestBit(index)) {
      const sum = nodes.load(index);
      if (sum.rate == rate) nodes.remove(index);
      else
        nodes.save(index, new RateSum(sub(sum.rate, rate), sub(sum.rateTimesTime, rateTimesTime)));
    }
  }
}

function willEarn(stream: Stream, now: u64): bool {
  return !stream.paused && !isOverAt(stream, max(now, stream.accruesFrom));
}
