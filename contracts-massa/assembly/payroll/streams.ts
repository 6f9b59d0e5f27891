import { Address, Item, Map, Map2, Option, u256 } from '@trestle/massa-std/assembly';
import { sub } from '@trestle/massa-std/assembly/math/u256';
import { nowSeconds } from '@trestle/massa-std/assembly/scheduler/clock';

import { Debt } from './debt';
import { checkPay, checkRemarks, checkTimes, pageSize } from './limits';
import { Reserve } from './reserve';
import {
  AutoPay,
  Stream,
  StreamStatus,
  StreamTerms,
  earnedScaledAt,
  fromScaledDown,
  isOverAt,
  lastPayday,
  owedAt,
  statusAt,
  toScaled,
} from './stream';

const MAX_REFERENCE_BYTES = 64;

/** A stream as it stands at `asOf`. Times are Unix seconds. */
@struct
export class StreamInfo {
  constructor(
    public id: u64,
    public recipient: Address,
    public status: StreamStatus,
    public payPerMonth: u256,
    public createdAt: u64,
    public startTime: u64,
    /** 0 for none. */
    public endTime: u64,
    /** Earned and not yet paid, whether or not the pool covers it. */
    public owed: u256,
    /** Paid out and not returned, including what is on its way. */
    public paid: u256,
    public autoPay: AutoPay,
    /** 0 for none. */
    public nextPayday: u64,
    /** 0 before the first payout. */
    public lastPayoutId: u64,
    public remarks: string,
    public asOf: u64,
  ) {}
}

/** The stored streams. Every change of terms passes through here, so that `Debt` and `Reserve` follow it. */
export class Streams {
  private count: Item<u64> = new Item<u64>('streamCount');
  private byId: Map<u64, Stream> = new Map<u64, Stream>('stream');
  private remarks: Map<u64, string> = new Map<u64, string>('remarks');
  private references: Map<string, u64> = new Map<string, u64>('reference');
  /** From a payee and a position, counted from 0, to a stream's id. */
  private byPayee: Map2<Address, u32, u64> = new Map2<Address, u32, u64>('payee');
  private countByPayee: Map<Address, u32> = new Map<Address, u32>('payeeCount');

  constructor(
    private debt: Debt,
    private reserve: Reserve,
  ) {}

  add(terms: StreamTerms, autoPay: AutoPay): Stream {
    const now = nowSeconds();
    const start = terms.startTime == 0 ? now : terms.startTime;
    assert(start >= now, 'RouterPay: the start is in the past; give 0 for now');
    checkTimes(start, terms.endTime);
    checkPay(terms.payPerMonth);
    checkRemarks(terms.remarks);

    const id = this.streamCount();
    this.count.save(id + 1);
    if (terms.reference != '') this.claimReference(terms.reference, id);
    if (terms.remarks != '') this.remarks.save(id, terms.remarks);
    const position = this.countByPayee.loadOr(terms.recipient, 0);
    this.countByPayee.save(terms.recipient, position + 1);
    this.byPayee.prefix(terms.recipient).save(position, id);

    const stream = new Stream(
      id,
      terms.recipient,
      terms.payPerMonth,
      now,
      start,
      terms.endTime,
      start,
      autoPay,
    );
    this.finishChange(stream);
    return stream;
  }

  has(id: u64): bool {
    return this.byId.has(id);
  }

  load(id: u64): Stream {
    assert(this.has(id), 'RouterPay: no such stream');
    return this.byId.load(id);
  }

  /** For changes that leave the terms alone. */
  save(stream: Stream): void {
    this.byId.save(stream.id, stream);
  }

  /** Banks what a stream has earned, so that new terms apply from now on. End with `finishChange`. */
  beginChange(id: u64): Stream {
    const stream = this.load(id);
    assert(!isOverAt(stream, nowSeconds()), 'RouterPay: the stream is over; create a new one');
    this.bank(stream);
    return stream;
  }

  finishChange(stream: Stream): void {
    this.debt.start(stream, nowSeconds());
    this.save(stream);
  }

  /** The fraction of a unit that can now never be paid is written off, so the debt can reach zero. */
  cancel(id: u64): Stream {
    const stream = this.load(id);
    assert(!stream.cancelled, 'RouterPay: the stream is already cancelled');
    this.bank(stream);
    const shareScaled = this.reserve.shareScaled(stream);
    const payableScaled = toScaled(fromScaledDown(stream.bankedScaled));
    this.debt.settle(sub(stream.bankedScaled, payableScaled));
    stream.bankedScaled = payableScaled;
    stream.cancelled = true;
    this.reserve.follow(stream, shareScaled);
    this.save(stream);
    return stream;
  }

  /** How many streams were ever created. Their ids count from 0. */
  @query
  streamCount(): u64 {
    return this.count.loadOr(0);
  }

  /** One stream. Aborts if there is none with that id. */
  @query
  stream(streamId: u64): StreamInfo {
    const stream = this.load(streamId);
    const now = nowSeconds();
    return new StreamInfo(
      stream.id,
      stream.recipient,
      statusAt(stream, now),
      stream.payPerMonth,
      stream.createdAt,
      stream.startTime,
      stream.endTime,
      owedAt(stream, now),
      stream.paid,
      stream.autoPay,
      stream.paydayJob == 0 ? 0 : lastPayday(stream, now) + stream.autoPay.everySeconds,
      stream.lastPayoutId,
      this.remarks.loadOr(streamId, ''),
      now,
    );
  }

  /** Streams in the order of their ids, cancelled ones included. `limit` is at most 50; 0 gives 10. */
  @query
  streams(fromId: u64, limit: u32): StreamInfo[] {
    const size = pageSize(limit);
    const count = this.streamCount();
    const page: StreamInfo[] = [];
    for (let id = fromId; id < count && <u32>page.length < size; id++) page.push(this.stream(id));
    return page;
  }

  /** The ids of a payee's streams, oldest first. `limit` is at most 50; 0 gives 10. */
  @query
  streamIdsOf(payee: Address, offset: u32, limit: u32): u64[] {
    const size = pageSize(limit);
    const count = this.countByPayee.loadOr(payee, 0);
    const ids: u64[] = [];
    for (let i = offset; i < count && <u32>ids.length < size; i++)
      ids.push(this.byPayee.prefix(payee).load(i));
    return ids;
  }

  /** A payee's streams, paged as by `streamIdsOf`. */
  @query
  streamsOf(payee: Address, offset: u32, limit: u32): StreamInfo[] {
    const ids = this.streamIdsOf(payee, offset, limit);
    const page: StreamInfo[] = [];
    for (let i = 0; i < ids.length; i++) page.push(this.stream(ids[i]));
    return page;
  }

  /** The stream that was created with this reference, if any. */
  @query
  streamIdOf(reference: string): Option<u64> {
    checkReference(reference);
    return this.references.mayLoad(reference);
  }

  /** What a stream has earned and not been paid. A payout on its way counts as paid. */
  @query
  accumulatedAmount(streamId: u64): u256 {
    return owedAt(this.load(streamId), nowSeconds());
  }

  private bank(stream: Stream): void {
    const now = nowSeconds();
    this.debt.stop(stream, now);
    this.reserve.remember(stream);
    stream.bankedScaled = earnedScaledAt(stream, now);
    stream.accruesFrom = max(stream.accruesFrom, now);
  }

  private claimReference(reference: string, id: u64): void {
    checkReference(reference);
    assert(!this.references.has(reference), 'RouterPay: a stream with this reference exists');
    this.references.save(reference, id);
  }
}

function checkReference(reference: string): void {
  assert(
    String.UTF8.byteLength(reference) <= MAX_REFERENCE_BYTES,
    'RouterPay: a reference takes at most 64 bytes',
  );
}
