// What the chain tells about itself. All but `Receipt` is plain JSON, with amounts as decimal strings of nanoMAS.
import type { Slot } from './slot.ts';

/** An event exactly as the node's JSON-RPC gives it. */
export interface ChainEvent {
  data: string;
  context: {
    slot: Slot;
    block: string | null;
    read_only: boolean;
    index_in_slot: number;
    call_stack: string[];
    origin_operation_id: string | null;
    is_final: boolean;
    is_error: boolean;
    deferred_call_id: string | null;
    async_msg_id: [[number, number], Slot, number] | null;
  };
}

export type TransferReason =
  | 'fee'
  | 'transfer'
  | 'call'
  | 'storage'
  | 'account'
  | 'rolls'
  | 'message-coins'
  | 'message-fee'
  | 'deferred-booking'
  | 'deferred-coins'
  | 'refund';

/** A change of balances. A null side is the protocol: coins burned, locked or released. */
export interface Transfer {
  from: string | null;
  to: string | null;
  amount: string;
  reason: TransferReason;
  /** The operation, message or deferred call behind it. */
  origin: string;
}

/** One call in a trace. If it or a frame above it has an error, its effects were rolled back. */
export interface Frame {
  kind: 'call' | 'local-call' | 'local-execution' | 'execute' | 'deploy' | 'transfer' | 'rolls';
  /** The address that the code ran as. */
  address: string;
  function: string;
  coins: string;
  /** Nested calls included. */
  gasUsed: number;
  /** Paid by this frame alone; negative for a refund. */
  storageCost: string;
  /** Those of this frame alone, apart from storage. */
  transfers: Transfer[];
  events: string[];
  /** What the contract passed to `print`. */
  prints: string[];
  calls: Frame[];
  error?: string;
}

export type Fate =
  | 'pending'
  | 'waiting-for-trigger'
  | 'passed-over'
  | 'ran'
  | 'failed'
  | 'evicted'
  | 'expired'
  | 'cancelled';

/** An async message or a deferred call, and what has become of it. */
export interface ScheduledCall {
  /** The node's id for a deferred call; `period.thread.index` of its emission for a message. */
  id: string;
  kind: 'message' | 'deferred';
  sender: string;
  target: string;
  function: string;
  coins: string;
  fee: string;
  maxGas: string;
  emittedAt: Slot;
  /** The first and last slot in which it may run. */
  start: Slot;
  end: Slot;
  /** The key is in hex. */
  trigger?: { address: string; key?: string };
  fate: Fate;
  /** When it met this fate. */
  slot: Slot;
  /** Why it failed, was passed over, was evicted or expired. */
  error?: string;
  trace?: Frame;
}

export interface Execution {
  kind: 'operation' | 'message' | 'deferred';
  id: string;
  sender: string;
  /** The node's text for a failure. */
  error?: string;
  /** The same failure in plain words. */
  cause?: string;
  trace: Frame;
}

export interface SlotReport {
  slot: Slot;
  timeMs: number;
  executions: Execution[];
  events: ChainEvent[];
  /** Every change of balance that stood at the end of the slot. */
  transfers: Transfer[];
  /** Those that were scheduled, or whose fate changed, in this slot. */
  scheduled: ScheduledCall[];
  /** Operations that a node would drop in silence. */
  dropped: { operationId: string; reason: string }[];
}

export interface Receipt {
  slot: Slot;
  operationId?: string;
  /** What the function returned. A node discards this for an operation. */
  value: Uint8Array;
  /** The node's text for a failure. */
  error?: string;
  /** The same failure in plain words. */
  cause?: string;
  gasUsed: bigint;
  /** The least `maxGas` that would do: each instance must start with 2,100,000 left. */
  gasNeeded: bigint;
  events: ChainEvent[];
  trace: Frame;
}

export interface EventFilter {
  /** Inclusive. */
  start?: Slot | undefined;
  /** Exclusive. */
  end?: Slot | undefined;
  emitter?: string | undefined;
  caller?: string | undefined;
  operationId?: string | undefined;
  isFinal?: boolean | undefined;
  isError?: boolean | undefined;
}
