import {
  Address,
  Bytes,
  Item,
  Map,
  caller,
  emit,
  handler,
  remote,
  selfAddress,
  u256,
} from '@trestle/massa-std/assembly';
import { AckType, Dapp } from '@trestle/massa-std/assembly/dapp/dapp';
import { sliceBytes } from '@trestle/massa-std/assembly/evm/bytes';
import { Scheduler, Task, nowSeconds } from '@trestle/massa-std/assembly/scheduler/scheduler';
import { TransferState } from '@trestle/massa-std/assembly/xerc20/transfers';
import { XERC20Base } from '@trestle/massa-std/assembly/xerc20/xerc20';
import { Order, OrderChanged, OrderKind, OrderPlaced, OrderState, isForVault } from './order';
import { encodeOrder, wasSuperseded } from './wire';

const RETRY_SECONDS: u64 = 60;
const MAX_PAGE: u32 = 100;
/** A selector and four words: enough for a custom error or a short text. */
const MAX_REASON_BYTES = 132;
const RUN_GAS: u64 = 120_000_000;
/** The gateway's, the token's, and this contract's. */
const RUN_EVENTS: u32 = 3;
/** Covers a new holder's balance entry. What is not needed comes back. */
const TRANSFER_COINS_NANO_MAS: u64 = 20_000_000;

/** The life of an order: it waits out the timelock, is carried out, and gets an outcome. */
export abstract class OrderBook extends Dapp {
  @component scheduler: Scheduler = new Scheduler();
  protected tokenAddress: Item<Address> = new Item<Address>('token');
  protected timelock: Item<u64> = new Item<u64>('timelock');
  private lastId: Item<u64> = new Item<u64>('lastOrderId');
  private records: Map<u64, Order> = new Map<u64, Order>('orders');
  /** The order of each request that has no outcome yet. */
  private attempts: Map<u64, u64> = new Map<u64, u64>('attempts');

  /** Drops an order that is waiting or has failed, and frees its nonce. Owner or pauser only. */
  @exec cancel(id: u64): void {
    const pauser = this.pausable.pauser();
    const isPauser = pauser ? pauser == caller() : false;
    assert(
      isPauser || this.ownership.isOwner(caller()),
      'Treasury: only the owner or the pauser can cancel',
    );
    const order = this.order(id);
    assert(
      order.state == OrderState.Waiting || order.state == OrderState.Failed,
      'Treasury: only an order that is waiting or has failed can be cancelled',
    );
    this.scheduler.cancel(order.jobId);
    this.record(order, OrderState.Cancelled);
  }

  /** Sends an order again with the same terms, at least 60 seconds after its last attempt. Owner only. */
  @exec retry(id: u64): void {
    this.ownership.requireOwner();
    const order = this.order(id);
    assert(order.state != OrderState.Waiting, 'Treasury: the order is still in the timelock');
    // A vault carries out an order once however often it arrives. A token would pay each time.
    const isRepeatable = order.state == OrderState.Sent && isForVault(order.kind);
    assert(
      order.state == OrderState.Failed || isRepeatable,
      'Treasury: the order has ended, or its tokens have left; see order',
    );
    assert(
      nowSeconds() >= order.sentAt + RETRY_SECONDS,
      'Treasury: the last attempt is pending; wait 60 seconds between attempts',
    );
    this.carryOut(order);
  }

  /** Carries out an order whose timelock has passed, without waiting for the schedule. Anyone may call it. */
  @exec execute(id: u64): void {
    const order = this.order(id);
    assert(order.state == OrderState.Waiting, 'Treasury: the order is not waiting');
    assert(nowSeconds() >= order.readyAt, 'Treasury: the order is still in the timelock');
    this.scheduler.cancel(order.jobId);
    this.carryOut(order);
  }

  /** The schedule's funds pay the gateway's fee and the storage. */
  @scheduled executeDue(id: u64): void {
    const order = this.order(id);
    if (order.state == OrderState.Waiting) this.carryOut(order);
  }

  /** An order and how far it has got. Ids count from 1. */
  @query order(id: u64): Order {
    assert(this.records.has(id), 'Treasury: there is no such order');
    const order = this.records.load(id);
    if (order.kind == OrderKind.SendTokens && order.state == OrderState.Sent) {
      // The token takes this acknowledgement, and calls nobody with it.
      const state = remote<XERC20Base>(this.token()).transferOf(order.requestId).state;
      if (state == TransferState.Delivered) order.state = OrderState.Done;
      if (state == TransferState.Refunded) order.state = OrderState.Failed;
    }
    return order;
  }

  /** Up to `limit` orders, at most 100, that follow `afterId`. Give 0 to start from the first. */
  @query orders(afterId: u64, limit: u32): Order[] {
    assert(limit <= MAX_PAGE, 'Treasury: a page holds at most 100 orders');
    const lastId = this.orderCount();
    const page: Order[] = [];
    for (let id = afterId; id < lastId && <u32>page.length < limit; id++) {
      page.push(this.order(id + 1));
    }
    return page;
  }

  /** How many orders were ever placed, which is also the newest one's id. */
  @query orderCount(): u64 {
    return this.lastId.loadOr(0);
  }

  /** How long a new order waits, in seconds. With 0 it is carried out at once. */
  @query timelockSeconds(): u64 {
    return this.timelock.load();
  }

  /** The XERC20 that this treasury holds. */
  @query token(): Address {
    return this.tokenAddress.load();
  }

  /** The tokens that this treasury holds, including those that waiting orders will send. */
  @query balance(): u256 {
    return remote<XERC20Base>(this.token()).balanceOf(selfAddress());
  }

  /** Checks no permission. Returns the order's id. */
  protected place(order: Order, delaySeconds: u64): u64 {
    order.id = this.orderCount() + 1;
    order.readyAt = nowSeconds() + delaySeconds;
    if (isForVault(order.kind)) order.vault = this.routes.peerOn(order.chainId);
    if (delaySeconds != 0) {
      const task = new Task(handler<OrderBook>('executeDue', order.id), RUN_GAS, RUN_EVENTS);
      order.jobId = this.scheduler.once(task, order.readyAt);
    }
    this.lastId.save(order.id);
    this.records.save(order.id, order);
    emit(new OrderPlaced(order));

    if (delaySeconds == 0) this.carryOut(order);
    return order.id;
  }

  protected onReceive(_srcChainId: string, _payload: Bytes): Bytes {
    throw new Error('Treasury: the hub takes no requests');
  }

  /** One success settles an order. A failure does only if no other attempt could still succeed. */
  protected onAck(requestId: u64, success: bool, data: Bytes): void {
    assert(this.attempts.has(requestId), 'Treasury: no order is waiting for this acknowledgement');
    const order = this.records.load(this.attempts.load(requestId));
    this.attempts.remove(requestId);
    order.unanswered--;

    let state = order.state;
    if (state == OrderState.Sent && success) {
      state = wasSuperseded(data) ? OrderState.Superseded : OrderState.Done;
      order.reason = [];
    } else if (state == OrderState.Sent) {
      if (order.unanswered == 0) state = OrderState.Failed;
      order.reason = sliceBytes(data, 0, min(data.length, MAX_REASON_BYTES));
    }
    this.record(order, state);
  }

  private carryOut(order: Order): void {
    order.sentAt = nowSeconds();
    if (order.kind == OrderKind.SetTimelock) {
      this.timelock.save(order.amount.toU64());
      return this.record(order, OrderState.Done);
    }

    this.pausable.requireNotPaused();
    // The state is saved before any call, so that a callee cannot have the order carried out again.
    if (order.kind == OrderKind.TransferTokens) {
      this.record(order, OrderState.Done);
      const recipient = new Address(order.account);
      remote<XERC20Base>(this.token(), TRANSFER_COINS_NANO_MAS).transfer(recipient, order.amount);
      return;
    }
    this.record(order, OrderState.Sent);
    order.requestId = isForVault(order.kind) ? this.sendToVault(order) : this.bridge(order);
    this.records.save(order.id, order);
  }

  private sendToVault(order: Order): u64 {
    // Another vault would not know what this one has paid.
    assert(
      this.routes.peerOn(order.chainId) == order.vault,
      'Treasury: another vault is enrolled now; cancel the order, or enrol its vault again',
    );
    const requestId = this.send(order.chainId, encodeOrder(order), AckType.Always);
    this.attempts.save(requestId, order.id);
    order.unanswered++;
    return requestId;
  }

  private bridge(order: Order): u64 {
    const token = this.token();
    const coins = remote<XERC20Base>(token).quoteTransfer(order.chainId, order.account, 0);
    return remote<XERC20Base>(token, coins).transferCrossChain(
      order.amount,
      order.chainId,
      order.account,
    );
  }

  private record(order: Order, state: OrderState): void {
    const isNew = state != order.state;
    order.state = state;
    this.records.save(order.id, order);
    if (isNew) emit(new OrderChanged(order.id, state));
  }
}
