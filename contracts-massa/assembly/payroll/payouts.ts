import { Address, Item, Map, emit, remote, selfAddress, u256 } from '@trestle/massa-std/assembly';
import { Pausable } from '@trestle/massa-std/assembly/access/pausable';
import { Routes } from '@trestle/massa-std/assembly/dapp/routes';
import { add, min, sub } from '@trestle/massa-std/assembly/math/u256';
import { nowSeconds } from '@trestle/massa-std/assembly/scheduler/clock';
import { XERC20Base } from '@trestle/massa-std/assembly/xerc20/xerc20';

import { Chains, OWN_ADDRESS } from './chains';
import { Debt } from './debt';
import { PayoutReturned, SalaryPaid } from './events';
import { pageSize } from './limits';
import { Pool } from './pool';
import { Reserve } from './reserve';
import { Account, Stream, fromScaledDown, toScaled } from './stream';
import { Streams } from './streams';
import { PAYOUT_DATA_BYTES, encodePayoutData } from './wire';

/** Each is an event, and the node allows 25. */
export const REFUNDS_PER_CALL: u32 = 16;
/** The most that the hub's own records of a payout cost, with a first balance on Massa. */
const RECORDS_NANO_MAS: u64 = 35_000_000;
/** The longest page that the token gives. */
const REFUNDS_PER_QUERY: u32 = 100;
export const REFUNDS_WAITING = 'RouterPay: failed payouts are waiting; call collectRefunds first';

@struct
export class Payout {
  /** The token's id for a transfer to another chain; 0 on Massa. */
  transferId: u64 = 0;
  /** It failed on its chain, and the stream has it back. */
  returned: bool = false;

  constructor(
    /** Counts from 1. */
    public id: u64,
    public streamId: u64,
    public time: u64,
    public to: Account,
    public amount: u256,
    /** The same stream's payout before this one, or 0. */
    public previousId: u64,
  ) {}
}

/** The MAS that a payout's fees and storage may take. */
export class Budget {
  constructor(
    public nanoMas: u64,
    public whyShort: string,
  ) {}
}

/** How much can be sent now, and if that is less than was wanted, why. */
export class Allowance {
  constructor(
    public amount: u256,
    public obstacle: string,
  ) {}
}

/** The one path by which salary leaves the pool, and the one by which it comes back. */
export class Payouts {
  private count: Item<u64> = new Item<u64>('payoutCount');
  private log: Map<u64, Payout> = new Map<u64, Payout>('payout');
  private byTransfer: Map<u64, u64> = new Map<u64, u64>('transfer');
  /** The last of the token's refunds that has gone back to its stream. */
  private lastRefund: Item<u64> = new Item<u64>('lastRefund');

  constructor(
    private streams: Streams,
    private debt: Debt,
    private reserve: Reserve,
    private pool: Pool,
    private chains: Chains,
    private routes: Routes,
    private pausable: Pausable,
  ) {}

  initialize(): void {
    this.count.save(0);
    this.lastRefund.save(0);
  }

  /** Looks for all that would make `pay` abort, since Massa cannot catch an abort or report its cause. */
  allowance(stream: Stream, to: Account, wanted: u256, budget: Budget): Allowance {
    const local = this.chains.isHub(to.chainId);
    let obstacle = this.chains.whyUnpayable(to);
    if (obstacle == '' && !local) obstacle = this.whyClosed(to);
    if (obstacle != '') return new Allowance(u256.Zero, obstacle);
    const cost = RECORDS_NANO_MAS + (local ? 0 : this.quote(to.chainId));
    if (cost > budget.nanoMas) return new Allowance(u256.Zero, budget.whyShort);

    const balance = this.pool.balance();
    const funds = this.reserve.openTo(stream, balance);
    const room = local
      ? u256.Max
      : remote<XERC20Base>(this.pool.token()).availableOf(to.chainId).outbound;
    const amount = min(wanted, min(funds, room));
    if (amount == wanted) return new Allowance(amount, '');
    if (amount != funds) return new Allowance(amount, "the token's rate limit is used up");
    return new Allowance(
      amount,
      funds == balance
        ? 'the pool is empty'
        : 'the pool is empty but for salary reserved for others',
    );
  }

  /** The amount must be owed, and within `allowance`. */
  pay(stream: Stream, to: Account, amount: u256): void {
    const payout = new Payout(
      this.count.load() + 1,
      stream.id,
      nowSeconds(),
      to,
      amount,
      stream.lastPayoutId,
    );
    this.count.save(payout.id);
    stream.lastPayoutId = payout.id;
    this.setPaid(stream, add(stream.paid, amount));
    this.debt.settle(toScaled(amount));

    if (this.chains.isHub(to.chainId)) {
      this.pool.give(new Address(to.address), amount);
    } else {
      // By way of the peer, so that the tokens and its event arrive together or not at all.
      payout.transferId = remote<XERC20Base>(
        this.pool.token(),
        this.quote(to.chainId),
      ).transferCrossChainWithData(
        amount,
        to.chainId,
        this.routes.peerOn(to.chainId),
        encodePayoutData(to.address, stream.id),
      );
      this.byTransfer.save(payout.transferId, payout.id);
    }
    this.log.save(payout.id, payout);
    emit(new SalaryPaid(stream.id, payout.id, to, amount));
  }

  /** Refunded tokens that are in the pool and not yet back in their streams; the first 100 refunds. */
  uncollected(): u256 {
    return this.sumOf(this.newRefunds(REFUNDS_PER_QUERY));
  }

  /** Reserves all that has been earned, if the pool covers it. Call before the owner commits or takes tokens. */
  reserveEarned(): void {
    const refunds = this.newRefunds(REFUNDS_PER_QUERY);
    assert(<u32>refunds.length < REFUNDS_PER_QUERY, REFUNDS_WAITING);
    const now = nowSeconds();
    const debtScaled = this.debt.totalScaled(now);
    if (add(fromScaledDown(debtScaled), this.sumOf(refunds)) <= this.pool.balance())
      this.reserve.renew(now, debtScaled);
  }

  /**
   * Gives up to 16 failed payouts back to their streams, and says whether that was all. The hub does
   * this by itself, and before any withdrawal. Open to anyone, and safe to repeat.
   */
  @exec
  collectRefunds(): bool {
    const transferIds = this.newRefunds(REFUNDS_PER_CALL + 1);
    for (let i = 0; i < transferIds.length; i++) {
      if (<u32>i == REFUNDS_PER_CALL) return false;
      this.takeBack(this.payoutOf(transferIds[i]));
      this.lastRefund.save(transferIds[i]);
    }
    return true;
  }

  /** The id of the latest payout. */
  @query
  payoutCount(): u64 {
    return this.count.load();
  }

  /** Payouts of all streams, newest first, from below `beforeId` (0 for the newest). `limit` is at most 50. */
  @query
  payouts(beforeId: u64, limit: u32): Payout[] {
    const size = pageSize(limit);
    const page: Payout[] = [];
    let id = this.payoutCount();
    if (beforeId != 0 && beforeId <= id) id = beforeId - 1;
    for (; id != 0 && <u32>page.length < size; id--) page.push(this.log.load(id));
    return page;
  }

  /** One stream's payouts, newest first. `beforeId` is 0, or the last id of the page before. */
  @query
  payoutsOf(streamId: u64, beforeId: u64, limit: u32): Payout[] {
    const size = pageSize(limit);
    let id = this.streams.load(streamId).lastPayoutId;
    if (beforeId != 0) {
      assert(
        this.log.has(beforeId) && this.log.load(beforeId).streamId == streamId,
        'RouterPay: beforeId is not a payout of this stream',
      );
      id = this.log.load(beforeId).previousId;
    }
    const page: Payout[] = [];
    for (; id != 0 && <u32>page.length < size; id = page[page.length - 1].previousId)
      page.push(this.log.load(id));
    return page;
  }

  /** The most nanoMAS that the token takes for a payout to another chain. */
  private quote(chainId: string): u64 {
    return remote<XERC20Base>(this.pool.token()).quoteTransfer(
      chainId,
      this.routes.peerOn(chainId),
      PAYOUT_DATA_BYTES,
    );
  }

  private whyClosed(to: Account): string {
    if (this.pausable.paused()) return 'the hub is paused';
    const token = this.pool.token();
    const tokenThere = remote<XERC20Base>(token).ourContractOnChains(to.chainId);
    if (tokenThere == '') return 'the token is not on that chain';
    if (tokenThere == to.address) return OWN_ADDRESS;
    if (remote<Pausable>(token).paused()) return 'the token is paused';
    const gateway = remote<XERC20Base>(token).gatewayContract();
    return remote<Pausable>(gateway).paused() ? 'the gateway is paused' : '';
  }

  private newRefunds(limit: u32): u64[] {
    if (!this.pool.paysCrossChain()) return [];
    return remote<XERC20Base>(this.pool.token()).refundsAfter(
      selfAddress(),
      this.lastRefund.load(),
      limit,
    );
  }

  private sumOf(transferIds: u64[]): u256 {
    let sum = u256.Zero;
    for (let i = 0; i < transferIds.length; i++)
      sum = add(sum, this.payoutOf(transferIds[i]).amount);
    return sum;
  }

  private setPaid(stream: Stream, paid: u256): void {
    const shareScaled = this.reserve.shareScaled(stream);
    stream.paid = paid;
    this.reserve.follow(stream, shareScaled);
    this.streams.save(stream);
  }

  private payoutOf(transferId: u64): Payout {
    return this.log.load(this.byTransfer.load(transferId));
  }

  /** It adds no storage and checks no state, so nothing can keep a refund from its stream. */
  private takeBack(payout: Payout): void {
    payout.returned = true;
    this.log.save(payout.id, payout);
    const stream = this.streams.load(payout.streamId);
    this.setPaid(stream, sub(stream.paid, payout.amount));
    this.debt.unsettle(toScaled(payout.amount));
    emit(new PayoutReturned(stream.id, payout.id, payout.amount));
  }
}
