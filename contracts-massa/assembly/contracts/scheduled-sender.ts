import { Address, Coins, Item, emit, handler, remote, u256 } from '@trestle/massa-std/assembly';
import { Ownership } from '@trestle/massa-std/assembly/access/ownership';
import { checkedAdd } from '@trestle/massa-std/assembly/math/u64';
import { Scheduler, Task, nowSeconds } from '@trestle/massa-std/assembly/scheduler/scheduler';
import { XERC20Base } from '@trestle/massa-std/assembly/xerc20/xerc20';

const SEND_GAS: u64 = 100_000_000;
/** The gateway's, the token's, and this contract's. */
const SEND_EVENTS: u32 = 3;

@struct
export class Plan {
  /** Transfers made so far, including any that were refunded. */
  sent: u32 = 0;
  /** For the token's `transferOf`; 0 before the first. */
  lastTransferId: u64 = 0;

  constructor(
    public destChainId: string,
    public recipient: string,
    public amount: u256,
    public everySeconds: u64,
    public times: u32,
  ) {}
}

@event
export class InstalmentSent {
  constructor(
    public instalment: u32,
    public transferId: u64,
  ) {}
}

/**
 * Sends its XERC20 tokens to another chain in instalments, with nobody calling. Give it the tokens,
 * and MAS for fees through `topUpSchedule`. An instalment that cannot leave is tried again; one
 * that fails at its destination comes back to this contract and is not sent again.
 */
@contract({ name: 'scheduled-sender', version: 1 })
export class ScheduledSender {
  @component ownership: Ownership = new Ownership();

  @component scheduler: Scheduler = new Scheduler();
  tokenAddress: Item<Address> = new Item<Address>('token');
  current: Item<Plan> = new Item<Plan>('plan');
  job: Item<u64> = new Item<u64>('job');

  @init create(token: Address, owner: Address): void {
    assert(token.isSmartContract(), 'ScheduledSender: the token must be a contract');
    this.ownership.initialize(owner);
    this.tokenAddress.save(token);
  }

  /**
   * Sends `amount` `times` times, the first after one interval, in place of any other plan. After a
   * delay the plan ends later: instalments are neither skipped nor bunched. Owner only.
   */
  @exec start(
    destChainId: string,
    recipient: string,
    amount: u256,
    everySeconds: u64,
    times: u32,
  ): void {
    this.stop();
    assert(
      !amount.isZero() && times > 0,
      'ScheduledSender: the amount and the times must be above zero',
    );
    // Refuses an unknown chain or a bad recipient now, while someone is there to read the error.
    remote<XERC20Base>(this.token()).quoteTransfer(destChainId, recipient, 0);

    this.current.save(new Plan(destChainId, recipient, amount, everySeconds, times));
    const task = new Task(handler<ScheduledSender>('sendInstalment'), SEND_GAS, SEND_EVENTS);
    this.job.save(this.scheduler.every(task, checkedAdd(nowSeconds(), everySeconds), everySeconds));
  }

  /** Sends no more. Owner only. */
  @exec stop(): void {
    this.ownership.requireOwner();
    this.scheduler.cancel(this.job.loadOr(0));
    this.current.remove();
  }

  /** Takes tokens back out. Owner only. */
  @exec withdrawTokens(to: Address, amount: u256): void {
    this.ownership.requireOwner();
    remote<XERC20Base>(this.token(), Coins.available()).transfer(to, amount);
  }

  /** Takes MAS back out: first any that came by a plain transfer, then the schedule's. Owner only. */
  @exec withdraw(to: Address, amountNanoMas: u64): void {
    this.ownership.requireOwner();
    this.scheduler.withdrawAny(to, amountNanoMas);
  }

  /** The token that this contract sends. */
  @query token(): Address {
    return this.tokenAddress.load();
  }

  /** The running or finished plan; null before the first and after `stop`. */
  @query plan(): Plan | null {
    return this.current.exists() ? this.current.load() : null;
  }

  /** The schedule's funds pay the gateway's fee and the transfer's storage. */
  @scheduled sendInstalment(): void {
    const plan = this.current.load();
    const coins = remote<XERC20Base>(this.token()).quoteTransfer(
      plan.destChainId,
      plan.recipient,
      0,
    );
    plan.lastTransferId = remote<XERC20Base>(this.token(), coins).transferCrossChain(
      plan.amount,
      plan.destChainId,
      plan.recipient,
    );
    plan.sent++;
    this.current.save(plan);
    if (plan.sent == plan.times) this.scheduler.cancel(this.job.load());
    emit(new InstalmentSent(plan.sent, plan.lastTransferId));
  }
}
