import { type ChainKind, TrestleError } from '@trestle/protocol';

import type { Rpc } from './rpc.ts';

/** A place in a chain's history. */
export interface Point {
  /** The block number, or on Massa `period × 32 + thread`. */
  height: number;
  timeSec: number;
}

export interface Head {
  latest: Point;
  final: Point;
}

/** What to send. Bytes are hex; `value` is in wei or nanoMAS. */
export type Transaction = { value?: bigint; gasLimit?: bigint } & (
  | {
      kind: 'call';
      to: string;
      /** The exported function on Massa. On EVM chains the selector is part of `data`. */
      method?: string;
      data: string;
    }
  | { kind: 'deploy'; code: string; /** Encoded constructor arguments. */ data: string }
  | { kind: 'transfer'; to: string }
  /** Massa only: runs `code` as the sender, who may end up at most `value` poorer. */
  | { kind: 'execute'; code: string; datastore: Map<Uint8Array, Uint8Array> }
);

export type Simulation =
  | { success: true; /** The return value. */ data: string }
  | { success: false; /** Revert data; empty on Massa. */ data: string; reason: string };

/** Plain JSON, so that it can be journalled before it is broadcast. It holds no secret. */
export interface SignedTransaction {
  /** The transaction hash, or Massa's operation id. */
  id: string;
  from: string;
  /** The signed bytes, in the form that the chain's `broadcast` reads. */
  raw: string;
  /** EVM only. */
  nonce?: number;
  /** Massa only: the last period in which it can run. */
  expirePeriod?: number;
}

export interface Receipt {
  success: boolean;
  final: boolean;
  /** The fee, in wei or nanoMAS. Coins sent along are not counted. */
  fee: bigint;
  /** EVM only: Massa's node tells neither. */
  gasUsed?: bigint;
  height?: number;
  /** The contract that a successful deploy made, if the node still knows. */
  contractAddress?: string;
  /** Why it failed, if the node tells. */
  reason?: string;
}

export type TransactionStatus =
  | ({ state: 'included' } & Receipt)
  /** The node holds it in its pool. */
  | { state: 'pending' }
  /** The node does not know it, and it could still run: broadcast it again. */
  | { state: 'unknown' }
  /** EVM: another transaction has taken its nonce, finally. It has not run and never will. */
  | { state: 'replaced' }
  /** Massa: it can no longer run. It may have run and been forgotten, so look for its effect. */
  | { state: 'expired' };

export interface SignOptions {
  /** EVM only; by default the account's next, counting pooled transactions. */
  nonce?: number;
  /** An earlier attempt: the new one pays more and, on EVM chains, takes its nonce. */
  replaces?: SignedTransaction;
  /** The most to pay: wei for each unit of gas, or nanoMAS for the operation. */
  feeCap?: bigint;
  /** Massa only: makes it differ from a twin that the node knows, which it would otherwise be taken for. */
  isNew?: boolean;
}

/** A key on one chain. Signing sends nothing. */
export interface Account {
  readonly address: string;
  /** With no `gasLimit`, it is estimated, and a transaction that would fail is refused. */
  sign(transaction: Transaction, options?: SignOptions): Promise<SignedTransaction>;
}

/** What Massa and EVM chains have in common. Reads see the latest state, final or not. */
export interface ChainBase {
  readonly kind: ChainKind;
  readonly name: string;
  readonly id: string;
  readonly rpc: Rpc;
  /** The id that the node itself reports. */
  fetchId(): Promise<string>;
  head(): Promise<Head>;
  balanceOf(address: string): Promise<bigint>;
  /** Hex; `0x` where there is no code. */
  codeAt(address: string): Promise<string>;
  simulate(transaction: Transaction, from: string): Promise<Simulation>;
  /** Throws {@link WouldFailError} if it would fail. */
  estimateGas(transaction: Transaction, from: string): Promise<bigint>;
  account(secretKey: string): Promise<Account>;
  /** Safe to repeat. Throws {@link BroadcastError} if the node refuses it. */
  broadcast(signed: SignedTransaction): Promise<void>;
  status(signed: SignedTransaction): Promise<TransactionStatus>;
}

export type Refusal = 'nonce-used' | 'underpriced' | 'insufficient-funds' | 'expired' | 'other';

export class BroadcastError extends TrestleError {
  override name = 'BroadcastError';
  readonly refusal: Refusal;

  constructor(chainName: string, refusal: Refusal, cause: Error) {
    super(`${chainName} refused the transaction: ${cause.message}`, { cause });
    this.refusal = refusal;
  }
}

export class WouldFailError extends TrestleError {
  override name = 'WouldFailError';
  /** Revert data; empty on Massa. */
  readonly data: string;
  readonly reason: string;

  constructor(chainName: string, { reason, data }: { reason: string; data: string }) {
    super(`The transaction would fail on ${chainName}: ${reason}`);
    this.data = data;
    this.reason = reason;
  }
}

export class FeeCapError extends TrestleError {
  override name = 'FeeCapError';

  constructor(chainName: string, needed: bigint, cap: bigint) {
    super(`The fee needed on ${chainName}, ${needed}, is above the cap of ${cap}.`, {
      hint: 'Wait for fees to fall, or raise the cap.',
    });
  }
}
