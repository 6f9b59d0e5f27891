import { Context } from '@massalabs/massa-as-sdk';
import { Bytes, Item, Map, u256 } from '@trestle/massa-std/assembly';

import { BYTE_PRICE } from './limits';
import { nowSec } from './local-chain';

const THREADS: u64 = 32;
/** More than any entry and its index take, besides the text and bytes that the caller chose. */
const ENTRY_OVERHEAD_BYTES: u64 = 400;

/** A call to `iSend`. Only its sizes have been checked. */
@struct
export class SentRequest {
  constructor(
    public requestId: u64,
    public sender: string,
    public version: u64,
    public routeAmount: u256,
    public routeRecipient: string,
    public destChainId: string,
    public metadata: Bytes,
    public packet: Bytes,
  ) {}
}

/** How a delivery ended. */
@struct
export class Outcome {
  constructor(
    public srcChainId: string,
    public requestId: u64,
    public success: bool,
    /** `abi.encode(bytes result)`, or Solidity's `Error(string)`. */
    public execData: Bytes,
  ) {}
}

/** An ack reached its sender, or became retryable. */
@struct
export class AckReceipt {
  constructor(
    public requestId: u64,
    public handled: bool,
  ) {}
}

@struct
export class FeePayerNotice {
  constructor(
    public dapp: string,
    public feePayer: string,
  ) {}
}

/** One thing that happened. Exactly one of the last four fields is set. */
@struct
export class LogEntry {
  /** The operation that sent the request or submitted the item; empty if a message did. A request's is padded with spaces. */
  operationId: string = '';
  /** period × 32 + thread. */
  height: u64 = 0;
  timeSec: u64 = 0;
  request: SentRequest | null = null;
  outcome: Outcome | null = null;
  ack: AckReceipt | null = null;
  feePayer: FeePayerNotice | null = null;
}

/** The most that an entry costs, in nanoMAS, when its variable fields take `bytes`. */
export function entryCost(bytes: u64): u64 {
  return (ENTRY_OVERHEAD_BYTES + bytes) * BYTE_PRICE;
}

/** The append-only record that validators read. Events can be lost or left by failures; this cannot. */
export class Log {
  length: Item<u64> = new Item<u64>('logLength');
  entries: Map<u64, LogEntry> = new Map<u64, LogEntry>('log');

  initialize(): void {
    this.length.save(0);
  }

  /** Stamps the entry with its origin, stores it and returns its index. */
  append(entry: LogEntry, operationId: string): u64 {
    entry.operationId = operationId;
    entry.height = Context.currentPeriod() * THREADS + Context.currentThread();
    entry.timeSec = nowSec();

    const index = this.length.load();
    this.entries.save(index, entry);
    this.length.save(index + 1);
    return index;
  }
}
