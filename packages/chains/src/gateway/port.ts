import type { Ack, Delivery, RequestKey, Valset } from '@trestle/protocol';

import type { Transaction } from '../chain.ts';

/** Router's `GatewayUpgradeable`, `TrestleGateway`, or the Massa gateway. */
export type GatewayKind = 'router' | 'trestle' | 'massa';

export interface GatewayLocation {
  kind: GatewayKind;
  address: string;
  /** A height at or before its deployment, where scanning starts. */
  startHeight: number;
}

/** Where and when a gateway recorded something. */
export interface Origin {
  /** Empty for what a scheduled Massa call did. */
  transactionId: string;
  height: number;
  timeSec: number;
}

/** A call to `iSend`, unchecked: destination, metadata and packet may be nonsense. Bytes are hex. */
export interface SentRequest extends RequestKey, Origin {
  /** Normalised. */
  sender: string;
  destChainId: string;
  version: bigint;
  routeAmount: bigint;
  routeRecipient: string;
  metadata: string;
  packet: string;
}

/** How a delivery ended, as its destination recorded it. */
export interface Outcome extends RequestKey, Origin {
  success: boolean;
  /** The `execData`, as hex. */
  data: string;
}

/** An ack that reached the source gateway. */
export interface AckReceipt extends RequestKey, Origin {
  /** Whether the sender's `iAck` ran to its end. A later receipt follows a successful retry. */
  handled: boolean;
}

export interface FeePayerNotice extends Origin {
  dapp: string;
  feePayer: string;
}

export type GatewayRecord =
  | ({ type: 'request' } & SentRequest)
  | ({ type: 'outcome' } & Outcome)
  | ({ type: 'ack' } & AckReceipt)
  | ({ type: 'fee-payer' } & FeePayerNotice);

export interface ScanPage {
  /** In the order in which the gateway recorded them. */
  records: GatewayRecord[];
  /** Opaque, and safe to store: pass it back to go on after this page. */
  cursor: string;
  /** Whether the page reaches the end of what was asked for. */
  caughtUp: boolean;
}

export interface ScanOptions {
  /** Left out: from the gateway's deployment. */
  cursor?: string;
  /** Also read what is not final. Such a page can be undone by a reorg, so never keep its cursor. */
  unfinalized?: boolean;
}

export interface RefundingAck extends Ack {
  /**
   * The `routeAmount` of a request that validators refused, which its source then mints back to the
   * sender. Never set for a request that was delivered: that one minted, even if it failed.
   * Router's Gateway has no refunds and ignores it.
   */
  routeRefund?: bigint;
}

/** What one set of signatures covers. */
export type Batch =
  | { type: 'deliveries'; items: Delivery[] }
  | { type: 'acks'; items: RefundingAck[] }
  | { type: 'rotation'; next: Valset };

/** Signatures over {@link GatewayPort.hash}, by lower-case validator address. */
export type Signatures = ReadonlyMap<string, string>;

/** How far an item has come on the gateway it is submitted to. */
export type ItemState =
  /** Not accepted yet. */
  | 'absent'
  /** Massa only: accepted, with its handler still to run or be given up on. */
  | 'pending'
  /** An ack whose `iAck` failed, which the gateway keeps for a retry. */
  | 'retryable'
  | 'done';

/** What would become of one item if its batch were submitted now. */
export type Forecast =
  | { result: 'succeeds' }
  /** It would be recorded as failed, for a cause that more gas from the courier does not cure. */
  | { result: 'fails'; data: string }
  /** Massa only: it would be accepted, and its handler run later. */
  | { result: 'accepted' }
  /** Its security module asks for a later retry. Nothing would be recorded. */
  | { result: 'deferred'; reason?: string }
  | { result: 'already-done' };

export type Submission =
  | {
      ready: true;
      /** With the gas and coins that the handlers themselves need, never a bare estimate. */
      transaction: Transaction & { gasLimit: bigint };
      /** One for each item; none for a rotation. */
      forecasts: Forecast[];
    }
  | { ready: false; cause: 'paused' | 'stale-valset' | 'reverted'; reason: string };

export interface GatewayLimits {
  /** The most items under one set of signatures: 1 on Router's Gateway. */
  maxBatchItems: number;
  /** The most that the gas limits of a batch's items may add up to, and so the highest for one. */
  maxBatchGas: bigint;
  /** The most that the payloads or ack data of a batch may add up to, and so the largest for one. */
  maxBatchBytes: number;
  /** The lowest gas limit that the gateway can honour. */
  minGasLimit: bigint;
  /** What a gas limit of 0 in the metadata stands for. */
  defaultGasLimit: bigint;
}

export interface GatewayState {
  paused: boolean;
  valset: Valset;
  /** Signed power must be strictly above this. */
  powerThreshold: bigint;
}

/**
 * One gateway, as validators and couriers see it. It holds no key and sends nothing.
 * Reads see the latest state unless they say otherwise.
 */
export interface GatewayPort extends GatewayLocation {
  readonly chainId: string;
  readonly limits: GatewayLimits;
  state(): Promise<GatewayState>;
  /** One bounded page of what the gateway recorded, from final state. It never skips a record. */
  scan(options?: ScanOptions): Promise<ScanPage>;
  /** The hash that validators sign with `signHash`. It needs no node. */
  hash(batch: Batch): string;
  /** Builds the transaction and simulates it as `from`. */
  prepare(batch: Batch, valset: Valset, signatures: Signatures, from: string): Promise<Submission>;
  deliveryStates(keys: readonly RequestKey[]): Promise<ItemState[]>;
  ackStates(keys: readonly RequestKey[]): Promise<ItemState[]>;
  /**
   * A transaction, open to anyone, that moves on a `pending` or `retryable` item which is stuck.
   * Undefined while there is nothing to do but wait.
   */
  nudge(
    item: { delivery: Delivery } | { ack: RefundingAck },
    from: string,
  ): Promise<Transaction | undefined>;
}
