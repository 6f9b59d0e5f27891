import { Context } from '@massalabs/massa-as-sdk';
import { caller, Coins, emit, handler, Item, Map } from '@trestle/massa-std/assembly';
import { Pausable } from '@trestle/massa-std/assembly/access/pausable';

import { Funds } from './funds';
import { failure, Inbox } from './inbox';
import {
  dataBytesOf,
  escrowFor,
  Job,
  OVERHEAD_GAS,
  routeAmountOf,
  routeRecipientOf,
  signedGas,
} from './job';
import {
  MAX_BATCH_BYTES,
  MAX_BATCH_ITEMS,
  MAX_CHAIN_ID_BYTES,
  MAX_GAS_LIMIT,
  requireFits,
} from './limits';
import { currentOperationId, nowSec } from './local-chain';
import { Ack, Delivery, Progress, Stage } from './messages';
import { Outbox } from './outbox';
import { Round } from './round';
import { VaultLink } from './vault-link';

const ABORTED = 'the handler or its security module aborted, ran out of gas or has no code';

/** A hint that these jobs are no longer pending. The log says how they ended. */
@event
export class JobsEnded {
  constructor(public tickets: u64[]) {}
}

/**
 * Runs each accepted item in a message of its own, so that a dapp which aborts takes nothing else
 * with it. A job leaves `pending` exactly once and its ticket is never reused, so a message that
 * comes late or twice finds nothing to do.
 */
export class Jobs {
  nextTicket: Item<u64> = new Item<u64>('nextTicket');
  handlerCoins: Item<u64> = new Item<u64>('handlerCoins');
  pending: Map<u64, Job> = new Map<u64, Job>('pending');
  retryable: Map<u64, Job> = new Map<u64, Job>('retryable');

  constructor(
    private inbox: Inbox,
    private outbox: Outbox,
    private route: VaultLink,
    private funds: Funds,
    private pausable: Pausable,
  ) {}

  /** Skips what was accepted before, so that couriers whose batches overlap do not block each other. */
  acceptDeliveries(deliveries: Delivery[], feePerMegagas: u64): void {
    const tickets: u64[] = [];
    for (let i = 0; i < deliveries.length; i++) {
      const delivery = deliveries[i];
      requireFits(delivery.srcChainId, MAX_CHAIN_ID_BYTES, 'the source chain id');
      if (this.inbox.deliveries.prefix(delivery.srcChainId).has(delivery.requestId)) continue;
      tickets.push(this.accept(delivery, null));
    }
    if (tickets.length > 0) this.push(tickets, feePerMegagas);
  }

  acceptAcks(acks: Ack[], feePerMegagas: u64): void {
    const tickets: u64[] = [];
    for (let i = 0; i < acks.length; i++) {
      const ack = acks[i];
      this.outbox.requireAnswersRequest(ack);
      if (this.outbox.acks.has(ack.requestId)) continue;
      tickets.push(this.accept(null, ack));
    }
    if (tickets.length > 0) this.push(tickets, feePerMegagas);
  }

  /**
   * Sends new messages for pending jobs, in case theirs were evicted or expired. Anyone may, at
   * any time. The caller pays `feePerMegagas` nanoMAS for each million gas, to outbid a full pool.
   */
  @exec
  push(tickets: u64[], feePerMegagas: u64): void {
    assert(tickets.length <= MAX_BATCH_ITEMS, 'Gateway: at most 32 jobs can be pushed together');
    const round = new Round(feePerMegagas);
    const pushed: u64[] = [];
    let mints: u64 = 0;
    let dataBytes = 0;
    for (let i = 0; i < tickets.length; i++) {
      const ticket = tickets[i];
      if (!this.pending.has(ticket) || pushed.includes(ticket)) continue;
      const job = this.pending.load(ticket);
      // Jobs of several batches could otherwise run `closeRound` out of memory.
      dataBytes += dataBytesOf(job);
      assert(
        dataBytes <= MAX_BATCH_BYTES,
        'Gateway: jobs pushed together carry at most 32768 bytes of data; push fewer',
      );
      round.add(
        handler<Jobs>('runJob', ticket),
        OVERHEAD_GAS + (job.mintOnly ? 0 : signedGas(job)),
      );
      if (!routeAmountOf(job).isZero()) mints++;
      pushed.push(ticket);
    }
    assert(pushed.length > 0, 'Gateway: none of these jobs is pending');
    round.close(handler<Jobs>('closeRound', pushed), mints);
  }

  /** If this aborts, the job stays pending and `closeRound` ends it. */
  @scheduled
  runJob(ticket: u64): void {
    if (!this.pending.has(ticket)) return;
    const mark = this.funds.unclaimed();
    const job = this.take(ticket);

    if (this.pausable.paused()) this.forget(job);
    else this.run(job, ticket);

    this.funds.paySurplusSince(mark, job.courier);
    emit(new JobsEnded([ticket]));
  }

  /**
   * Runs only after each job's `runJob` has (see `Round`), so those still pending have aborted.
   * It calls no other contract, and so nothing can make it abort too.
   */
  @scheduled
  closeRound(tickets: u64[]): void {
    const ended: u64[] = [];
    const stillToMint: u64[] = [];
    for (let i = 0; i < tickets.length; i++) {
      const ticket = tickets[i];
      if (!this.pending.has(ticket)) continue;
      const mark = this.funds.unclaimed();
      const job = this.take(ticket);

      if (job.mintOnly) {
        this.forget(job);
      } else if (routeAmountOf(job).isZero()) {
        this.recordAbort(job, ticket);
      } else {
        job.mintOnly = true;
        stillToMint.push(this.open(job));
      }

      this.funds.paySurplusSince(mark, job.courier);
      ended.push(ticket);
    }
    if (stillToMint.length > 0) this.push(stillToMint, 0);
    if (ended.length > 0) emit(new JobsEnded(ended));
  }

  /**
   * Calls the sender's `iAck` again, within this operation, after it aborted. Anyone may. The dapp
   * gets all the gas and coins, which must be at least the signed gas and `handlerCoins`.
   */
  @exec
  retryAck(requestId: u64): void {
    this.pausable.requireNotPaused();
    const progress = this.outbox.ackProgress(requestId);
    assert(
      progress !== null && progress.stage == Stage.Retryable,
      'Gateway: this ack is not waiting for a retry',
    );
    const job = this.retryable.load(progress!.reference);

    const mark = this.funds.unclaimed();
    this.retryable.remove(progress!.reference);
    this.outbox.markHandled(job.ack!, currentOperationId());
    this.funds.paySurplusSince(mark, job.courier);

    const coins = Coins.available();
    if (coins < job.handlerCoins)
      abort(`Gateway: attach at least ${job.handlerCoins} nanoMAS for the dapp`);
    assert(
      Context.remainingGas() >= signedGas(job),
      'Gateway: a retry needs at least the signed gas',
    );
    this.outbox.notifySender(job.ack!, coins);
  }

  private run(job: Job, ticket: u64): void {
    const delivery = job.delivery;
    if (delivery !== null && !job.mintOnly) {
      const outcome = this.inbox.run(delivery, job.handlerCoins, this.route);
      if (outcome === null) this.forget(job);
      else this.inbox.conclude(outcome, job.operationId);
      return;
    }

    this.route.mint(routeAmountOf(job), routeRecipientOf(job));
    if (job.mintOnly) {
      this.recordAbort(job, ticket);
    } else {
      this.outbox.notifySender(job.ack!, job.handlerCoins);
      this.outbox.markHandled(job.ack!, job.operationId);
    }
  }

  private recordAbort(job: Job, ticket: u64): void {
    const delivery = job.delivery;
    if (delivery !== null) {
      this.inbox.conclude(failure(delivery, ABORTED), job.operationId);
    } else {
      this.retryable.save(ticket, job);
      this.outbox.markRetryable(job.ack!, ticket, job.operationId);
    }
  }

  /** As if it had never been submitted. Kept waiting, it could hold a courier's coins for ever. */
  private forget(job: Job): void {
    const delivery = job.delivery;
    if (delivery !== null)
      this.inbox.deliveries.prefix(delivery.srcChainId).remove(delivery.requestId);
    else this.outbox.acks.remove(job.ack!.requestId);
  }

  private accept(delivery: Delivery | null, ack: Ack | null): u64 {
    const handlerCoins = this.handlerCoins.load();
    const job = new Job(
      delivery,
      ack,
      caller(),
      currentOperationId(),
      nowSec(),
      handlerCoins,
      false,
    );
    assert(signedGas(job) <= MAX_GAS_LIMIT, 'Gateway: a gas limit is above 3,000,000,000');
    Coins.keep(escrowFor(handlerCoins));
    return this.open(job);
  }

  private open(job: Job): u64 {
    const ticket = this.nextTicket.load();
    this.nextTicket.save(ticket + 1);
    this.pending.save(ticket, job);
    this.funds.holdEscrow(escrowFor(job.handlerCoins));

    const progress = new Progress(Stage.Pending, ticket);
    const delivery = job.delivery;
    if (delivery !== null)
      this.inbox.deliveries.prefix(delivery.srcChainId).save(delivery.requestId, progress);
    else this.outbox.acks.save(job.ack!.requestId, progress);
    return ticket;
  }

  private take(ticket: u64): Job {
    const job = this.pending.load(ticket);
    this.pending.remove(ticket);
    this.funds.releaseEscrow(escrowFor(job.handlerCoins));
    return job;
  }
}
