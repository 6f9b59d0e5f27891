import {
  Address,
  Bytes,
  Coins,
  Option,
  caller,
  emit,
  remote,
  u256,
} from '@trestle/massa-std/assembly';
import { Dapp } from '@trestle/massa-std/assembly/dapp/dapp';
import { Route } from '@trestle/massa-std/assembly/dapp/routes';
import { GatewayRemote } from '@trestle/massa-std/assembly/gateway/remote';
import { add, min, saturatingSub } from '@trestle/massa-std/assembly/math/u256';
import { Scheduler, nowSeconds } from '@trestle/massa-std/assembly/scheduler/scheduler';
import { XERC20Base } from '@trestle/massa-std/assembly/xerc20/xerc20';

import { Chains, refuseIf } from '../payroll/chains';
import { Debt, END_OF_TIME } from '../payroll/debt';
import {
  FundsDeposited,
  FundsWithdrawn,
  StreamCancelled,
  StreamChanged,
  StreamCreated,
} from '../payroll/events';
import { checkPay, checkRemarks, checkTimes } from '../payroll/limits';
import { EMPLOYER_MIN_INTERVAL, Paymaster } from '../payroll/paymaster';
import { Allowance, Budget, Payouts, REFUNDS_WAITING } from '../payroll/payouts';
import { Pool } from '../payroll/pool';
import { Reserve } from '../payroll/reserve';
import { Account, AutoPay, Stream, StreamTerms, owedAt } from '../payroll/stream';
import { Streams } from '../payroll/streams';
import { Whitelists } from '../payroll/whitelists';
import { decodeRequest, encodeAnswer } from '../payroll/wire';

const MAX_STREAMS_PER_CALL = 10;

/** The pool against the debt at `asOf`. */
@struct
export class PoolStatus {
  constructor(
    public balance: u256,
    /** Earned and not yet paid, over all streams. */
    public totalDebt: u256,
    /** What the owner may withdraw. */
    public surplus: u256,
    /** Of the streams that are earning now. */
    public payPerMonth: u256,
    /** When the debt passes the balance, with future starts and ends counted; `asOf` if it has; null if never. */
    public runsDryAt: Option<u64>,
    public asOf: u64,
  ) {}
}

/**
 * Streams salaries by the second from one pool of tokens, and pays them on Massa or an EVM chain,
 * on request or by itself. It cannot be upgraded, or its owner could take earned salary. A pause
 * stops only what crosses chains. See docs/payroll.md.
 */
@contract({ name: 'router-pay', version: 1 })
export class RouterPay extends Dapp {
  @component scheduler: Scheduler = new Scheduler();

  @component pool: Pool = new Pool();

  @component chains: Chains = new Chains(this.ownership, this.routes, this.pool);
  debt: Debt = new Debt();
  reserve: Reserve = new Reserve();

  @component book: Streams = new Streams(this.debt, this.reserve);

  @component whitelists: Whitelists = new Whitelists(this.book, this.chains);

  @component payments: Payouts = new Payouts(
    this.book,
    this.debt,
    this.reserve,
    this.pool,
    this.chains,
    this.routes,
    this.pausable,
  );

  @component paymaster: Paymaster = new Paymaster(
    this.scheduler,
    this.book,
    this.payments,
    this.pool,
    this.chains,
  );

  /** @param token An XERC20, or any MRC20 for payouts on Massa alone. */
  @init create(token: Address, gateway: Address, owner: Address): void {
    this.initialize(gateway, owner);
    this.pool.initialize(token);
    this.chains.initialize(new GatewayRemote(gateway.toString()).chainId());
    this.debt.initialize();
    this.reserve.initialize();
    this.payments.initialize();
  }

  /** Starts a stream and returns its id. The pool need not cover it. Owner only. */
  @exec createStream(terms: StreamTerms): u64 {
    this.ownership.requireOwner();
    this.payments.reserveEarned();
    return this.open(terms);
  }

  /** Starts 1 to 10 streams, all or none. Owner only. */
  @exec createStreams(terms: StreamTerms[]): void {
    assert(
      terms.length > 0 && terms.length <= MAX_STREAMS_PER_CALL,
      'RouterPay: a call creates 1 to 10 streams',
    );
    this.ownership.requireOwner();
    this.payments.reserveEarned();
    for (let i = 0; i < terms.length; i++) this.open(terms[i]);
  }

  /** Stops a stream's earning until `resumeStream`. What it has earned is paid as usual. Owner only. */
  @exec pauseStream(streamId: u64): void {
    const stream = this.beginChange(streamId);
    assert(!stream.paused, 'RouterPay: the stream is already paused');
    stream.paused = true;
    this.finishChange(stream);
  }

  /** Ends a pause. Owner only. */
  @exec resumeStream(streamId: u64): void {
    const stream = this.beginChange(streamId);
    assert(stream.paused, 'RouterPay: the stream is not paused');
    stream.paused = false;
    this.finishChange(stream);
  }

  /** Sets the monthly pay from now on. Owner only. */
  @exec changeRate(streamId: u64, payPerMonth: u256): void {
    const stream = this.beginChange(streamId);
    checkPay(payPerMonth);
    stream.payPerMonth = payPerMonth;
    this.finishChange(stream);
  }

  /** Sets a future end, or with 0 removes it. Owner only. */
  @exec setEndTime(streamId: u64, endTime: u64): void {
    const stream = this.beginChange(streamId);
    checkTimes(stream.accruesFrom, endTime);
    stream.endTime = endTime;
    this.finishChange(stream);
  }

  /**
   * Ends a stream for good. What it has earned stays owed, and the hub pays it straight afterwards.
   * This calls no other contract, so neither the payee nor an empty pool can block it. Owner only.
   */
  @exec cancelStream(streamId: u64, remarks: string): void {
    this.ownership.requireOwner();
    checkRemarks(remarks);
    const stream = this.book.cancel(streamId);
    this.paymaster.payOff(stream);
    emit(new StreamCancelled(streamId, owedAt(stream, nowSeconds()), remarks));
  }

  /** Moves the caller's tokens into the pool, out of its allowance. A plain transfer to the hub works too. */
  @exec deposit(amount: u256): void {
    assert(!amount.isZero(), 'RouterPay: the amount is zero');
    this.pool.take(caller(), amount);
    emit(new FundsDeposited(caller(), amount));
  }

  /**
   * Pays what is owed, as far as the pool covers it, and returns the amount. Payee or whitelisted only.
   *
   * @param dstChainId Empty for Massa.
   * @param maxAmount 0 for no maximum.
   */
  @exec withdrawSalary(
    streamId: u64,
    recipient: string,
    dstChainId: string,
    maxAmount: u256,
  ): u256 {
    const asker = new Account(this.chains.hubChainId(), caller().toString());
    const to = this.chains.normalize(dstChainId, recipient);
    // The caller is billed, and is told the sum if it attached too little.
    const paid = this.withdraw(asker, streamId, to, maxAmount, new Budget(u64.MAX_VALUE, ''));
    refuseIf(paid.obstacle);
    return paid.amount;
  }

  /** Takes out tokens that nobody has earned. Owner only. */
  @exec withdrawFunds(recipient: Address, amount: u256): void {
    this.ownership.requireOwner();
    assert(!amount.isZero(), 'RouterPay: the amount is zero');
    assert(this.payments.collectRefunds(), REFUNDS_WAITING);
    const surplus = saturatingSub(this.pool.balance(), this.debt.total(nowSeconds()));
    assert(
      amount <= surplus,
      'RouterPay: that would take earned salary; see the surplus in poolStatus',
    );
    this.payments.reserveEarned();
    this.pool.give(recipient, amount);
    emit(new FundsWithdrawn(recipient, amount));
  }

  /** Takes MAS back out of the hub, which holds none for others. Owner only. */
  @exec withdrawScheduleFunds(to: Address, amountNanoMas: u64): void {
    this.ownership.requireOwner();
    this.scheduler.withdrawAny(to, amountNanoMas);
  }

  /** Sets the wake-ups' fee and the least time between watchdogs. Owner only. */
  @exec configureSchedule(feePerMegaGasNanoMas: u64, watchdogEverySeconds: u64): void {
    this.ownership.requireOwner();
    this.scheduler.configure(feePerMegaGasNanoMas, watchdogEverySeconds);
  }

  /** The pool, the total debt, and the date on which the pool runs dry. */
  @query poolStatus(): PoolStatus {
    const now = nowSeconds();
    const balance = this.pool.balance();
    const refunded = this.payments.uncollected();
    const totalDebt = add(this.debt.total(now), refunded);
    const dryAt = this.debt.exceedsAt(saturatingSub(balance, refunded), now);
    return new PoolStatus(
      balance,
      totalDebt,
      saturatingSub(balance, totalDebt),
      this.debt.payPerMonth(now),
      dryAt == END_OF_TIME ? Option.none<u64>() : Option.some<u64>(dryAt),
      now,
    );
  }

  /** The gas and module of payouts to a chain. They travel as the token's transfers, so its `setRoute` sets them. */
  @query crossChainMetadata(chainId: string): Route {
    assert(this.pool.paysCrossChain(), 'RouterPay: this token is paid out on Massa alone');
    return remote<XERC20Base>(this.pool.token()).routeOf(chainId);
  }

  /** Takes a request from a peer. A pause is a refusal like any other, so that its reason gets back. */
  iReceive(requestSender: string, packet: Bytes, srcChainId: string): Bytes {
    if (this.pausable.paused()) return encodeAnswer(u256.Zero, 'the hub is paused');
    return super.iReceive(requestSender, packet, srcChainId);
  }

  /** A refusal is an answer, because the gateway cannot carry the text of an abort. */
  protected onReceive(srcChainId: string, payload: Bytes): Bytes {
    if (!this.chains.takesRequestsFrom(srcChainId))
      return encodeAnswer(u256.Zero, 'the hub takes no requests from this chain');
    const request = decodeRequest(payload);
    if (!request) return encodeAnswer(u256.Zero, 'the request is malformed');
    const to = this.chains.normalizeLeniently(request.dstChainId, request.recipient);
    const paid = this.withdraw(
      new Account(srcChainId, request.user),
      request.streamId,
      to,
      request.maxAmount,
      new Budget(Coins.available(), "the gateway's handlerCoins do not cover the payout"),
    );
    return encodeAnswer(paid.amount, paid.obstacle);
  }

  /** Payouts are the token's requests, and it gets their acknowledgements. */
  protected onAck(_id: u64, _success: bool, _data: Bytes): void {
    throw new Error('RouterPay: the hub sends no requests');
  }

  private open(terms: StreamTerms): u64 {
    const toPayee = this.paymaster.check(new AutoPay('', terms.recipient.toString(), 0), 0);
    const given = terms.autoPay;
    const stream = this.book.add(
      terms,
      given ? this.paymaster.check(given, EMPLOYER_MIN_INTERVAL) : toPayee,
    );
    this.whitelists.initialize(stream, terms.whitelist);
    this.paymaster.plan(stream);
    this.paymaster.watchRefunds();
    emit(
      new StreamCreated(
        stream.id,
        stream.recipient,
        stream.payPerMonth,
        stream.startTime,
        stream.endTime,
        terms.remarks,
      ),
    );
    return stream.id;
  }

  /** Gives the amount paid, or zero and the reason. */
  private withdraw(
    asker: Account,
    streamId: u64,
    to: Account,
    maxAmount: u256,
    budget: Budget,
  ): Allowance {
    if (!this.book.has(streamId)) return refusal('no such stream');
    this.payments.collectRefunds();
    const stream = this.book.load(streamId);
    if (!this.whitelists.allows(stream, asker))
      return refusal('the caller is not whitelisted for this stream on its chain');

    const owed = owedAt(stream, nowSeconds());
    if (owed.isZero()) return refusal('nothing is owed');
    const allowed = this.payments.allowance(
      stream,
      to,
      maxAmount.isZero() ? owed : min(owed, maxAmount),
      budget,
    );
    if (allowed.amount.isZero()) return allowed;
    this.payments.pay(stream, to, allowed.amount);
    return new Allowance(allowed.amount, '');
  }

  private beginChange(streamId: u64): Stream {
    this.ownership.requireOwner();
    this.payments.reserveEarned();
    return this.book.beginChange(streamId);
  }

  private finishChange(stream: Stream): void {
    this.book.finishChange(stream);
    emit(new StreamChanged(stream.id, stream.payPerMonth, stream.endTime, stream.paused));
  }
}

function refusal(reason: string): Allowance {
  return new Allowance(u256.Zero, reason);
}
