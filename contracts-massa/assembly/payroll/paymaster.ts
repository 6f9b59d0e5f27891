import { balance } from '@massalabs/massa-as-sdk';
import { Item, emit, handler, remote, selfAddress } from '@trestle/massa-std/assembly';
import { sub } from '@trestle/massa-std/assembly/math/u256';
import { Scheduler, Task, nowSeconds } from '@trestle/massa-std/assembly/scheduler/scheduler';
import { XERC20Base } from '@trestle/massa-std/assembly/xerc20/xerc20';

import { Chains, OWN_ADDRESS, refuseIf } from './chains';
import { AutoPayDeferred, AutoPaySet } from './events';
import { Budget, Payouts, REFUNDS_PER_CALL } from './payouts';
import { Pool } from './pool';
import { Account, AutoPay, Stream, isOverAt, lastPayday, owedAt } from './stream';
import { Streams } from './streams';
import { requirePayee } from './whitelists';

const HOUR: u64 = 3600;
const DAY: u64 = 24 * HOUR;
export const EMPLOYER_MIN_INTERVAL: u64 = 60;
/** The employer's MAS pays for each payout, so a payee cannot ask for many. */
const PAYEE_MIN_INTERVAL: u64 = DAY;
const MAX_INTERVAL: u64 = 366 * DAY;

const PAY_GAS: u64 = 20_000_000;
/** The gateway's, the token's, `SalaryPaid` and `AutoPayDeferred`. */
const PAY_EVENTS: u32 = 4;
/** Left after a payout, for a second try and the next wake-ups. */
const RESERVE_NANO_MAS: u64 = 100_000_000;
const REFUNDS_GAS: u64 = 40_000_000;
const REFUND_WATCH_RENEWAL: u64 = 7 * DAY;

/** All that the hub does with nobody calling: paydays, second tries, and noticing refunds. */
export class Paymaster {
  private refundWatch: Item<u64> = new Item<u64>('refundWatch');

  constructor(
    private scheduler: Scheduler,
    private streams: Streams,
    private payouts: Payouts,
    private pool: Pool,
    private chains: Chains,
  ) {}

  /** The setting in its stored form. Aborts if it could not be paid. */
  check(given: AutoPay, minInterval: u64): AutoPay {
    const to = this.chains.normalize(given.chainId, given.address);
    refuseIf(this.chains.whyUnpayable(to));
    if (!this.chains.isHub(to.chainId)) {
      const tokenThere = remote<XERC20Base>(this.pool.token()).ourContractOnChains(to.chainId);
      if (to.address == tokenThere) refuseIf(OWN_ADDRESS);
    }
    const every = given.everySeconds;
    assert(
      every == 0 || (every >= minInterval && every <= MAX_INTERVAL),
      'RouterPay: the interval is at most 366 days, and at least a day (a minute if the employer sets it)',
    );
    return new AutoPay(to.chainId, to.address, every);
  }

  /** Sets the paydays by the stream's setting, the first one interval after now or the start. */
  plan(stream: Stream): void {
    this.stopJobs(stream);
    const every = stream.autoPay.everySeconds;
    stream.paydaysFrom = max(nowSeconds(), stream.startTime);
    if (every != 0)
      stream.paydayJob = this.scheduler.every(payTask(stream), stream.paydaysFrom + every, every);
    this.streams.save(stream);
  }

  /** In a job of its own, so that a payment which cannot be made does not undo the cancel. */
  payOff(stream: Stream): void {
    this.stopJobs(stream);
    const now = nowSeconds();
    stream.paydaysFrom = now;
    if (!owedAt(stream, now).isZero()) stream.retryJob = this.scheduler.once(payTask(stream), now);
    this.streams.save(stream);
  }

  /** Safe to repeat. */
  watchRefunds(): void {
    if (this.refundWatch.exists() || !this.pool.paysCrossChain()) return;
    const token = this.pool.token();
    const key = remote<XERC20Base>(token).refundKey(selfAddress());
    this.refundWatch.save(this.scheduler.onChange(refundsTask(), token, key, REFUND_WATCH_RENEWAL));
  }

  /**
   * Has the hub pay to an address every so often; an interval of 0 stops it. Once the stream is over,
   * this only moves the address, for the payments still to come. Payee only.
   */
  @exec
  setAutoPay(streamId: u64, autoPay: AutoPay): void {
    const stream = this.streams.load(streamId);
    requirePayee(stream);
    const checked = this.check(autoPay, PAYEE_MIN_INTERVAL);
    if (isOverAt(stream, nowSeconds())) {
      stream.autoPay = new AutoPay(checked.chainId, checked.address, stream.autoPay.everySeconds);
      this.streams.save(stream);
    } else {
      stream.autoPay = checked;
      this.plan(stream);
    }
    emit(new AutoPaySet(streamId, stream.autoPay));
  }

  /**
   * Pays what was earned by the latest payday, so the amount does not depend on how late this runs.
   * What cannot be paid is put off, never aborted: an abort would hold up the other payees.
   */
  @scheduled
  payDue(streamId: u64): void {
    const stream = this.streams.load(streamId);
    const now = nowSeconds();
    const payday = stream.cancelled ? stream.paydaysFrom : lastPayday(stream, now);
    this.scheduler.cancel(stream.retryJob);
    stream.retryJob = 0;
    if (isOverAt(stream, payday)) this.stopJobs(stream);

    const due = owedAt(stream, payday);
    if (!due.isZero()) {
      const to = new Account(stream.autoPay.chainId, stream.autoPay.address);
      const allowed = this.payouts.allowance(stream, to, due, this.budget());
      if (!allowed.amount.isZero()) this.payouts.pay(stream, to, allowed.amount);
      if (allowed.obstacle != '') {
        const retryAt = this.retry(stream, payday, now);
        emit(new AutoPayDeferred(streamId, sub(due, allowed.amount), allowed.obstacle, retryAt));
      }
    }
    this.streams.save(stream);
  }

  /** Runs when the token has refunded the hub. */
  @scheduled
  takeRefunds(): void {
    if (!this.payouts.collectRefunds()) this.scheduler.once(refundsTask(), nowSeconds());
  }

  private budget(): Budget {
    const funds = balance() - this.scheduler.otherBalance();
    return new Budget(funds - min(funds, RESERVE_NANO_MAS), 'the schedule is short of MAS');
  }

  /**
   * Waits as long again as the pay is late, and at least an hour, unless a payday comes first. After a
   * day, all streams try at midnight: a wake-up for each would soon use up the schedule's MAS.
   */
  private retry(stream: Stream, payday: u64, now: u64): u64 {
    const late = now - payday;
    const retryAt = late < DAY ? now + max(late, HOUR) : now - (now % DAY) + DAY;
    const nextPayday = payday + stream.autoPay.everySeconds;
    if (stream.paydayJob != 0 && nextPayday <= retryAt) return nextPayday;
    stream.retryJob = this.scheduler.once(payTask(stream), retryAt);
    return retryAt;
  }

  private stopJobs(stream: Stream): void {
    this.scheduler.cancel(stream.paydayJob);
    this.scheduler.cancel(stream.retryJob);
    stream.paydayJob = 0;
    stream.retryJob = 0;
  }
}

function payTask(stream: Stream): Task {
  return new Task(handler<Paymaster>('payDue', stream.id), PAY_GAS, PAY_EVENTS);
}

function refundsTask(): Task {
  return new Task(handler<Paymaster>('takeRefunds'), REFUNDS_GAS, REFUNDS_PER_CALL);
}
