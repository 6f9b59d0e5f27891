// A stream and its arithmetic. A `Scaled` amount counts 1/2,592,000 of the token's smallest unit, so
// that a second of salary is exactly the monthly pay. Only a payout rounds, and it keeps the rest.
import { Address, u256 } from '@trestle/massa-std/assembly';
import { add, div, mul, saturatingSub } from '@trestle/massa-std/assembly/math/u256';

/** 30 days. */
const MONTH_SECONDS: u64 = 2_592_000;

export function toScaled(amount: u256): u256 {
  return mul(amount, u256.fromU64(MONTH_SECONDS));
}

export function fromScaledDown(amountScaled: u256): u256 {
  return div(amountScaled, u256.fromU64(MONTH_SECONDS));
}

/** An address on a chain. An empty chain id stands for the hub's. */
@struct
export class Account {
  constructor(
    public chainId: string,
    public address: string,
  ) {}
}

/** Where the hub sends salary by itself, and how often. */
@struct
export class AutoPay {
  constructor(
    /** Empty for the hub's chain. */
    public chainId: string,
    public address: string,
    /** With 0, only the last payment of a cancelled stream is automatic. */
    public everySeconds: u64,
  ) {}
}

/** What the employer gives to create a stream. Times are Unix seconds. */
@struct
export class StreamTerms {
  constructor(
    /** The payee. */
    public recipient: Address,
    /** In the token's smallest unit, for each 30 days. */
    public payPerMonth: u256,
    /** 0 for now. */
    public startTime: u64,
    /** 0 for none. */
    public endTime: u64,
    /** Who may ask for a withdrawal, besides the payee. */
    public whitelist: Account[],
    public autoPay: AutoPay | null,
    public remarks: string,
    /** If not empty, no second stream can have it, which makes creating safe to repeat. */
    public reference: string,
  ) {}
}

export enum StreamStatus {
  Pending,
  Streaming,
  Paused,
  Ended,
  Cancelled,
}

@struct
export class Stream {
  /** What was earned under earlier terms. */
  bankedScaled: u256 = u256.Zero;
  /** What had been earned by the reserve's time, if the terms have changed since. */
  reservedEarningsScaled: u256 = u256.Zero;
  /** Paid out and not returned, including what is on its way. */
  paid: u256 = u256.Zero;
  paused: bool = false;
  cancelled: bool = false;
  /** Paydays are whole intervals after this time. */
  paydaysFrom: u64 = 0;
  /** Scheduler jobs, or 0. */
  paydayJob: u64 = 0;
  retryJob: u64 = 0;
  lastPayoutId: u64 = 0;

  constructor(
    public id: u64,
    public recipient: Address,
    public payPerMonth: u256,
    public createdAt: u64,
    public startTime: u64,
    public endTime: u64,
    /** When the present terms begin. */
    public accruesFrom: u64,
    public autoPay: AutoPay,
  ) {}
}

export function statusAt(stream: Stream, time: u64): StreamStatus {
  if (stream.cancelled) return StreamStatus.Cancelled;
  if (isOverAt(stream, time)) return StreamStatus.Ended;
  if (stream.paused) return StreamStatus.Paused;
  return time < stream.startTime ? StreamStatus.Pending : StreamStatus.Streaming;
}

/** Whether it can never earn again. */
export function isOverAt(stream: Stream, time: u64): bool {
  return stream.cancelled || (stream.endTime != 0 && stream.endTime <= time);
}

/** For a time before the present terms, this is what had been earned when they began. */
export function earnedScaledAt(stream: Stream, time: u64): u256 {
  const until = stream.endTime == 0 ? time : min(time, stream.endTime);
  if (stream.paused || stream.cancelled || until <= stream.accruesFrom) return stream.bankedScaled;
  return add(
    stream.bankedScaled,
    mul(stream.payPerMonth, u256.fromU64(until - stream.accruesFrom)),
  );
}

/** Earned by `time` and not yet paid. */
export function owedAt(stream: Stream, time: u64): u256 {
  return saturatingSub(fromScaledDown(earnedScaledAt(stream, time)), stream.paid);
}

/**
 * The latest payday by `time`, or `paydaysFrom` before the first. The first payday from the stream's
 * end on is its last. The stream must have an interval.
 */
export function lastPayday(stream: Stream, time: u64): u64 {
  if (stream.endTime != 0) time = min(time, stream.endTime + stream.autoPay.everySeconds - 1);
  if (time <= stream.paydaysFrom) return stream.paydaysFrom;
  return time - ((time - stream.paydaysFrom) % stream.autoPay.everySeconds);
}
