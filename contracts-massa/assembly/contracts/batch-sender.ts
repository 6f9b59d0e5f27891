import { Context } from '@massalabs/massa-as-sdk';
import { Address, Bytes, Map, caller, emit } from '@trestle/massa-std/assembly';
import { isMassa } from '@trestle/massa-std/assembly/dapp/addresses';
import { AckType, Dapp } from '@trestle/massa-std/assembly/dapp/dapp';
import { DEFAULT_EVM_GAS } from '@trestle/massa-std/assembly/dapp/routes';
import { sliceBytes } from '@trestle/massa-std/assembly/evm/bytes';

import { Batch, BatchReport, BatchState, decodeReport, encodeBatch } from '../batch/wire';

const MAX_BATCHES = 8;
/** `MAX_CALLS` of the executor. */
const MAX_CALLS = 10;
const MAX_REASON_BYTES = 256;
/** What the executor spends itself: on a first batch's account and the longest payload, and around each call. */
const GAS_PER_BATCH: u64 = 150_000;
const GAS_PER_CALL: u64 = 50_000;

@event
export class SenderSet {
  constructor(
    public account: Address,
    public allowed: bool,
  ) {}
}

@event
export class BatchSent {
  constructor(
    public id: u64,
    public sender: Address,
    public destChainId: string,
  ) {}
}

@event
export class BatchSettled {
  constructor(
    public id: u64,
    public state: BatchState,
  ) {}
}

/** Sends lists of calls from Massa to EVM chains, and keeps the result of each call. */
@contract({ name: 'batch-sender', version: 1 })
export class BatchSender extends Dapp {
  senders: Map<Address, bool> = new Map<Address, bool>('senders');
  reports: Map<u64, BatchReport> = new Map<u64, BatchReport>('reports');

  @init create(gateway: Address, owner: Address): void {
    this.initialize(gateway, owner);
  }

  /** Lets `account` send batches, or stops it. Owner only. */
  @exec setSender(account: Address, allowed: bool): void {
    this.ownership.requireOwner();
    if (allowed) this.senders.save(account, true);
    else this.senders.remove(account);
    emit(new SenderSet(account, allowed));
  }

  /** Sends all of the batches or none, and returns their ids. From then on each succeeds or fails alone. */
  @exec sendBatches(batches: Batch[]): u64[] {
    const sender = caller();
    assert(
      this.isSender(sender) || this.ownership.isOwner(sender),
      'BatchSender: only the owner and its senders may send; see setSender',
    );
    assert(
      batches.length >= 1 && batches.length <= MAX_BATCHES,
      'BatchSender: send 1 to 8 batches',
    );

    const ids: u64[] = [];
    for (let i = 0; i < batches.length; i++) {
      const batch = batches[i];
      this.check(batch);
      const id = this.send(
        batch.destChainId,
        encodeBatch(sender.toString(), batch),
        AckType.Always,
      );
      this.reports.save(id, new BatchReport(BatchState.Pending));
      emit(new BatchSent(id, sender, batch.destChainId));
      ids.push(id);
    }
    return ids;
  }

  /** Where a batch stands, and what came of each call. */
  @query reportOf(id: u64): BatchReport {
    return this.reports.loadOr(id, new BatchReport(BatchState.None));
  }

  /** Who may send besides the owner. Batches are paid for by the dapp's fee payer. */
  @query isSender(account: Address): bool {
    return this.senders.has(account);
  }

  protected onReceive(_srcChainId: string, _payload: Bytes): Bytes {
    throw new Error('BatchSender: it takes no requests');
  }

  protected onAck(id: u64, success: bool, data: Bytes): void {
    assert(
      this.reportOf(id).state == BatchState.Pending,
      'BatchSender: no batch is waiting for this answer',
    );
    const report = success
      ? decodeReport(data)
      : new BatchReport(
          BatchState.Failed,
          [],
          sliceBytes(data, 0, min(data.length, MAX_REASON_BYTES)),
        );
    this.reports.save(id, report);
    emit(new BatchSettled(id, report.state));
  }

  private check(batch: Batch): void {
    const calls = batch.calls;
    assert(!isMassa(batch.destChainId), 'BatchSender: batches go to EVM chains');
    assert(
      calls.length >= 1 && calls.length <= MAX_CALLS,
      'BatchSender: a batch has 1 to 10 calls',
    );
    assert(
      batch.expiresAtSec >= Context.timestamp() / 1000,
      'BatchSender: the batch has expired already',
    );

    let neededGas = GAS_PER_BATCH;
    for (let i = 0; i < calls.length; i++) {
      // A call is two frames down, and each keeps 1/64 of its gas.
      const gas = u64(calls[i].gasLimit);
      neededGas += gas + gas / 30 + GAS_PER_CALL;
    }
    const routeGas = this.routes.routeOf(batch.destChainId).destGasLimit || DEFAULT_EVM_GAS;
    assert(
      neededGas <= routeGas,
      `BatchSender: the batch needs ${neededGas} gas and its route gives ${routeGas}; split it, or see setRoute`,
    );
  }
}
