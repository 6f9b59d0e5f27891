import type { Answer } from './policy.ts';
import type { Facts } from './store/records.ts';

/** What a message needs next. `route` is for a destination that the network lacks; `retry` for a failed `iAck`. */
export const STEPS = ['route', 'deliver', 'answer', 'ack', 'retry', 'done'] as const;

/** `confirming` moves on with time alone, `waiting` is tried again, and `blocked` needs the operator. */
export const STATES = [
  'queued',
  'submitted',
  'confirming',
  'waiting',
  'blocked',
  'settled',
] as const;

export const RESULTS = ['succeeded', 'failed', 'refused'] as const;

export const CAUSES = [
  'unknown-destination',
  'not-approved',
  'gas-cap',
  'budget',
  'held',
  'no-quorum',
  'no-answer',
  'paused',
  'deferred',
  'reverted',
  'ack-fails',
  'fee-cap',
  'finality',
  'node',
] as const;

export type Step = (typeof STEPS)[number];
export type State = (typeof STATES)[number];
export type Result = (typeof RESULTS)[number];
export type Cause = (typeof CAUSES)[number];

/** Why a message is not moving. `detail` may hold text from a chain. */
export interface Hindrance {
  cause: Cause;
  detail: string;
}

/** The couriers' last attempt at a delivery or an ack. */
export interface Trace {
  signers: number;
  validators: number;
  timeSec: number;
  /** Absent while too few have signed. */
  transactionId?: string;
}

/** Where a message stands, as it follows from its facts. */
export interface Placement {
  step: Step;
  /** The queue that it waits in. */
  lane: string;
  result?: Result;
}

/** A request with the couriers' work on it. */
export interface Message extends Facts, Placement {
  /** Orders messages by the time they were sent. */
  position: number;
  /** When a courier first saw it as final. */
  seenSec: number;
  state: State;
  /** At this step. */
  attempts: number;
  dueSec?: number;
  hindrance?: Hindrance;
  /** What a quorum gave for a read or an oracle. */
  answer?: Answer;
  /** The destination gateway, if validators are committed to another than the config implies. */
  gateway?: string;
  deliveryTrace?: Trace;
  ackTrace?: Trace;
}
