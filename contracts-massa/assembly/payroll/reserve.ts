// All streams draw on one pool, so an owner could give itself a vast salary and withdraw what others
// have earned. To prevent that, a debt that the pool covers is set aside for those it is owed to,
// before the owner changes anything. Salary earned later gets only the rest of the pool.
import { Item, u256 } from '@trestle/massa-std/assembly';
import { add, max, min, saturatingSub, sub } from '@trestle/massa-std/assembly/math/u256';

import { Stream, earnedScaledAt, fromScaledDown, toScaled } from './stream';

export class Reserve {
  /** What was earned until this time is reserved. */
  private until: Item<u64> = new Item<u64>('reserve.until');
  /** The sum of `shareScaled` over all streams. */
  private totalScaled: Item<u256> = new Item<u256>('reserve.total');

  initialize(): void {
    this.renew(0, u256.Zero);
  }

  /** The pool must cover the debt. */
  renew(now: u64, debtScaled: u256): void {
    this.until.save(now);
    this.totalScaled.save(debtScaled);
  }

  /** Call before a stream's terms change, since its past earnings cannot be worked out after. */
  remember(stream: Stream): void {
    stream.reservedEarningsScaled = this.earningsScaled(stream);
  }

  /** What is reserved for a stream and not yet paid. */
  shareScaled(stream: Stream): u256 {
    return saturatingSub(this.earningsScaled(stream), toScaled(stream.paid));
  }

  /** Call after a payout, a refund or a write-off, with the stream's share before it. */
  follow(stream: Stream, shareBeforeScaled: u256): void {
    const share = this.shareScaled(stream);
    if (share == shareBeforeScaled) return;
    this.totalScaled.save(sub(add(this.totalScaled.load(), share), shareBeforeScaled));
  }

  /** The part of the pool's balance that a stream may take: its share, and what is nobody's. */
  openTo(stream: Stream, balance: u256): u256 {
    const share = this.shareScaled(stream);
    const others = fromScaledDown(sub(this.totalScaled.load(), share));
    return min(balance, max(fromScaledDown(share), saturatingSub(balance, others)));
  }

  private earningsScaled(stream: Stream): u256 {
    const until = this.until.load();
    if (stream.accruesFrom <= until) return earnedScaledAt(stream, until);
    // A cancel may have written off a fraction since.
    return min(stream.reservedEarningsScaled, stream.bankedScaled);
  }
}
