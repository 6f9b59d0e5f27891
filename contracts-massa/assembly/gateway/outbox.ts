import { isAddressEoa } from '@massalabs/massa-as-sdk';
import { Address, Item, Map, remote } from '@trestle/massa-std/assembly';
import { RequestHandler } from '@trestle/massa-std/assembly/gateway/handler';

import {
  MAX_ADDRESS_BYTES,
  MAX_CHAIN_ID_BYTES,
  MAX_METADATA_BYTES,
  MAX_PACKET_BYTES,
  MIN_METADATA_BYTES,
  requireFits,
} from './limits';
import { MAX_OPERATION_ID_LENGTH, currentOperationId } from './local-chain';
import { AckReceipt, Log, LogEntry, SentRequest } from './log';
import { Ack, Progress, Stage } from './messages';

/** Requests sent from this chain, and their acks. */
export class Outbox {
  nextId: Item<u64> = new Item<u64>('nextRequestId');
  /** From a request's id to its index in the log. */
  sent: Map<u64, u64> = new Map<u64, u64>('sent');
  acks: Map<u64, Progress> = new Map<u64, Progress>('acks');

  constructor(private log: Log) {}

  takeId(): u64 {
    const id = this.nextId.load();
    this.nextId.save(id + 1);
    return id;
  }

  record(request: SentRequest): void {
    assert(request.destChainId.length > 0, 'Gateway: the destination chain id is empty');
    requireFits(request.destChainId, MAX_CHAIN_ID_BYTES, 'the destination chain id');
    requireFits(request.routeRecipient, MAX_ADDRESS_BYTES, 'the route recipient');
    assert(
      request.metadata.length >= MIN_METADATA_BYTES &&
        request.metadata.length <= MAX_METADATA_BYTES,
      'Gateway: request metadata takes 50 to 178 bytes',
    );
    assert(
      request.packet.length <= MAX_PACKET_BYTES,
      'Gateway: the packet is longer than 16384 bytes',
    );

    const entry = new LogEntry();
    entry.request = request;
    // A simulation has no operation id, and must still cost what the operation will.
    const operationId = currentOperationId().padEnd(MAX_OPERATION_ID_LENGTH);
    this.sent.save(request.requestId, this.log.append(entry, operationId));
  }

  /** Aborts unless the ack answers a request that its sender sent from here, to the chain it names. */
  requireAnswersRequest(ack: Ack): void {
    const request = this.sentRequest(ack.requestId);
    assert(request.destChainId == ack.destChainId, 'Gateway: the request went to another chain');
    assert(request.sender == ack.sender, 'Gateway: the request had another sender');
    assert(
      ack.routeRefund <= request.routeAmount,
      'Gateway: the refund is more than the request burned',
    );
  }

  /** Calls the sender's `iAck`. An account has none, so there is nothing to tell it. */
  notifySender(ack: Ack, coins: u64): void {
    if (isAddressEoa(ack.sender)) return;
    remote<RequestHandler>(new Address(ack.sender), coins).iAck(
      ack.requestId,
      ack.success,
      ack.data,
    );
  }

  markHandled(ack: Ack, operationId: string): void {
    const index = this.logReceipt(new AckReceipt(ack.requestId, true), operationId);
    this.acks.save(ack.requestId, new Progress(Stage.Done, index));
  }

  markRetryable(ack: Ack, ticket: u64, operationId: string): void {
    this.logReceipt(new AckReceipt(ack.requestId, false), operationId);
    this.acks.save(ack.requestId, new Progress(Stage.Retryable, ticket));
  }

  /** The id that the next `iSend` returns. A replacement gateway starts at or above it. */
  @query
  nextRequestId(): u64 {
    return this.nextId.load();
  }

  /** A request as it was sent. Aborts if this gateway sent none with that id. */
  @query
  sentRequest(requestId: u64): SentRequest {
    const index = this.sent.mayLoad(requestId).unwrap('Gateway: no such request was sent');
    return this.log.entries.load(index).request!;
  }

  /** Null until an ack for the request has been accepted. */
  @query
  ackProgress(requestId: u64): Progress | null {
    return this.acks.has(requestId) ? this.acks.load(requestId) : null;
  }

  private logReceipt(receipt: AckReceipt, operationId: string): u64 {
    const entry = new LogEntry();
    entry.ack = receipt;
    return this.log.append(entry, operationId);
  }
}
