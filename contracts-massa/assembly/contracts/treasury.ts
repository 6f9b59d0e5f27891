import {
  Address,
  Bytes,
  Item,
  Map2,
  Map3,
  caller,
  emit,
  remote,
  selfAddress,
  u256,
} from '@trestle/massa-std/assembly';
import { isMassa, normalizeAccount } from '@trestle/massa-std/assembly/dapp/addresses';
import { GatewayRemote } from '@trestle/massa-std/assembly/gateway/remote';
import { XERC20Base } from '@trestle/massa-std/assembly/xerc20/xerc20';
import { Order, OrderKind, OrderState } from '../treasury/order';
import { OrderBook } from '../treasury/order-book';
import { decodeWithdrawal } from '../treasury/wire';

const MAX_TIMELOCK_SECONDS: u64 = 30 * 86_400;
/** A service fee of this much would be the whole deposit. */
const SERVICE_FEE_SCALE: u64 = 1_000_000_000_000_000_000;

/** Tokens that a user gave up at a vault, and that have arrived here. */
@struct
export class Withdrawal {
  /** The last order to pay it, or 0. */
  orderId: u64 = 0;

  constructor(
    public account: string,
    public tokenAmount: u256,
  ) {}
}

@event
export class WithdrawalArrived {
  constructor(
    public chainId: string,
    public nonce: u256,
    public account: string,
    public tokenAmount: u256,
  ) {}
}

/**
 * The hub of a treasury. It holds an XERC20 and commands one `TreasuryVault` on each EVM chain,
 * which `setContractOnChain` registers. Whatever moves money or changes a vault is an order, which
 * only the owner can place and which waits out the timelock. Those methods return the order's id.
 */
@contract({ name: 'treasury', version: 1 })
export class Treasury extends OrderBook {
  /** Chain and nonce, to the last order that took them. */
  private releases: Map2<string, u256, u64> = new Map2<string, u256, u64>('releases');
  /** By chain, vault and nonce: a new vault counts from 0 again. */
  private withdrawals: Map3<string, string, u256, Withdrawal> = new Map3<
    string,
    string,
    u256,
    Withdrawal
  >('withdrawals');
  private timelockOrderId: Item<u64> = new Item<u64>('timelockOrderId');

  @init create(token: Address, timelockSeconds: u64, gateway: Address, owner: Address): void {
    assert(token.isSmartContract(), 'Treasury: the token must be a contract');
    checkTimelock(timelockSeconds);
    this.initialize(gateway, owner);
    this.tokenAddress.save(token);
    this.timelock.save(timelockSeconds);
  }

  /** Sends the treasury's tokens to this chain or any that the token reaches. It needs no vault there. */
  @exec sendTokens(chainId: string, recipient: string, amount: u256): u64 {
    const account = normalizeAccount(chainId, recipient);
    let kind = OrderKind.SendTokens;
    if (chainId == new GatewayRemote(this.trustedGateway().toString()).chainId()) {
      kind = OrderKind.TransferTokens;
      assert(
        account != selfAddress().toString() && account != this.token().toString(),
        'Treasury: the recipient cannot be the treasury or its token',
      );
    } else {
      // Refuses an unknown chain now, while someone is there to read the error.
      remote<XERC20Base>(this.token()).quoteTransfer(chainId, account, 0);
      assert(
        !this.routes.isPeer(chainId, account),
        'Treasury: tokens sent to a vault could never leave it',
      );
    }
    return this.submit(new Order(kind, chainId, account, positive(amount), u256.Zero));
  }

  /**
   * Pays out of a vault's asset, once for each nonce. With a nonce that is taken, it is `retry` of
   * that order, and the recipient and amount must be the same.
   */
  @exec release(chainId: string, recipient: string, amount: u256, nonce: u256): u64 {
    const account = this.accountAtVault(chainId, recipient);
    const order = new Order(OrderKind.Release, chainId, account, positive(amount), nonce);
    const id = this.submitOnce(order, this.releaseOrderId(chainId, nonce));
    this.releases.prefix(chainId).save(nonce, id);
    return id;
  }

  /** Pays `amount` of the vault's asset for a withdrawal that has arrived, once, to whoever made it. */
  @exec payWithdrawal(chainId: string, nonce: u256, amount: u256): u64 {
    const found = this.withdrawal(chainId, nonce);
    assert(found !== null, 'Treasury: no such withdrawal has arrived');
    const withdrawal = found!;
    const account = withdrawal.account;
    const order = new Order(OrderKind.PayWithdrawal, chainId, account, positive(amount), nonce);
    withdrawal.orderId = this.submitOnce(order, withdrawal.orderId);
    this.withdrawals.prefix(chainId).prefix(this.routes.peerOn(chainId)).save(nonce, withdrawal);
    return withdrawal.orderId;
  }

  /** Sets who gets a vault's gas fees. */
  @exec setRefundWallet(chainId: string, wallet: string): u64 {
    const account = this.accountAtVault(chainId, wallet);
    return this.submitSetting(OrderKind.SetRefundWallet, chainId, account, u256.Zero);
  }

  /** Sets what each deposit and withdrawal pays in the chain's own coin. */
  @exec setGasFee(chainId: string, feeWei: u256): u64 {
    return this.submitSetting(OrderKind.SetGasFee, chainId, '', feeWei);
  }

  /** Sets who gets a vault's service fees. */
  @exec setServiceFeeCollector(chainId: string, collector: string): u64 {
    const account = this.accountAtVault(chainId, collector);
    return this.submitSetting(OrderKind.SetServiceFeeCollector, chainId, account, u256.Zero);
  }

  /** Sets a vault's share of each deposit, in parts of 10^18. */
  @exec setServiceFee(chainId: string, fee: u256): u64 {
    assert(fee < u256.fromU64(SERVICE_FEE_SCALE), 'Treasury: a service fee must be below 10^18');
    return this.submitSetting(OrderKind.SetServiceFee, chainId, '', fee);
  }

  /**
   * Sets how long later orders wait, up to 30 days. A longer time holds at once; a shorter one waits
   * out the present one. It cancels any change that is still waiting.
   */
  @exec setTimelock(seconds: u64): u64 {
    this.ownership.requireOwner();
    checkTimelock(seconds);
    if (this.pendingTimelock()) this.cancel(this.timelockOrderId.load());

    const present = this.timelockSeconds();
    const order = new Order(OrderKind.SetTimelock, '', '', u256.fromU64(seconds), u256.Zero);
    this.timelockOrderId.save(this.place(order, seconds < present ? present : 0));
    return order.id;
  }

  /** Takes MAS out at once: any that the contract holds, the schedule's funds included. Owner only. */
  @exec withdrawScheduleFunds(to: Address, amountNanoMas: u64): void {
    this.ownership.requireOwner();
    this.scheduler.withdrawAny(to, amountNanoMas);
  }

  /** Records a withdrawal as its tokens arrive. Token only. If this aborts, the user can reclaim them. */
  @exec onCrossChainTransfer(srcChainId: string, sender: string, amount: u256, data: Bytes): void {
    assert(caller() == this.token(), 'Treasury: only the token can call this');
    assert(this.routes.isPeer(srcChainId, sender), 'Treasury: only a vault can send a withdrawal');
    this.pausable.requireNotPaused();

    const note = decodeWithdrawal(data);
    const arrived = this.withdrawals.prefix(srcChainId).prefix(this.routes.peerOn(srcChainId));
    assert(!arrived.has(note.nonce), 'Treasury: the withdrawal has already arrived');
    arrived.save(note.nonce, new Withdrawal(note.account, amount));
    emit(new WithdrawalArrived(srcChainId, note.nonce, note.account, amount));
  }

  /** A withdrawal from the chain's present vault; null until its tokens have arrived. */
  @query withdrawal(chainId: string, nonce: u256): Withdrawal | null {
    const arrived = this.withdrawals.prefix(chainId).prefix(this.routes.peerOn(chainId));
    return arrived.has(nonce) ? arrived.load(nonce) : null;
  }

  /** The last order to release with this nonce, or 0. */
  @query releaseOrderId(chainId: string, nonce: u256): u64 {
    return this.releases.prefix(chainId).loadOr(nonce, 0);
  }

  /** The order that will shorten the timelock, if one is waiting. */
  @query pendingTimelock(): Order | null {
    if (!this.timelockOrderId.exists()) return null;
    const order = this.order(this.timelockOrderId.load());
    return order.state == OrderState.Waiting ? order : null;
  }

  private submit(order: Order): u64 {
    this.ownership.requireOwner();
    return this.place(order, this.timelockSeconds());
  }

  private submitSetting(kind: OrderKind, chainId: string, account: string, value: u256): u64 {
    requireEvm(chainId);
    return this.submit(new Order(kind, chainId, account, value, u256.Zero));
  }

  /** A cancelled order paid nothing and never will, so another may take its nonce. */
  private submitOnce(order: Order, earlierId: u64): u64 {
    if (earlierId == 0) return this.submit(order);
    const earlier = this.order(earlierId);
    if (earlier.state == OrderState.Cancelled) return this.submit(order);
    assert(
      earlier.account == order.account && earlier.amount == order.amount,
      'Treasury: the nonce is taken, with another recipient or amount',
    );
    this.retry(earlierId);
    return earlierId;
  }

  private accountAtVault(chainId: string, text: string): string {
    requireEvm(chainId);
    const account = normalizeAccount(chainId, text);
    assert(account != this.routes.peerOn(chainId), 'Treasury: the address is the vault itself');
    return account;
  }
}

function requireEvm(chainId: string): void {
  assert(!isMassa(chainId), 'Treasury: vaults are on EVM chains; on Massa, use sendTokens');
}

function positive(amount: u256): u256 {
  assert(!amount.isZero(), 'Treasury: the amount is zero');
  return amount;
}

function checkTimelock(seconds: u64): void {
  assert(seconds <= MAX_TIMELOCK_SECONDS, 'Treasury: the timelock is at most 30 days');
}
