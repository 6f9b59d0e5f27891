import { Bytes, u256 } from '@trestle/massa-std/assembly';

/** The first six are carried out by a vault, and their numbers are those of `TreasuryVault.Action`. */
export enum OrderKind {
  Release,
  PayWithdrawal,
  SetRefundWallet,
  SetGasFee,
  SetServiceFeeCollector,
  SetServiceFee,
  SendTokens,
  TransferTokens,
  SetTimelock,
}

export enum OrderState {
  /** In the timelock. */
  Waiting,
  Cancelled,
  /** An attempt has no outcome yet. */
  Sent,
  Done,
  /** Every attempt failed, so nothing was paid or changed. */
  Failed,
  /** The vault already had a newer value of this setting. */
  Superseded,
}

/** One thing that the owner told the treasury to do. Its terms never change. */
@struct
export class Order {
  id: u64 = 0;
  state: OrderState = OrderState.Waiting;
  /** The vault that was enrolled when the order was placed; empty if it is not for a vault. */
  vault: string = '';
  /** Unix seconds, as is `sentAt`. */
  readyAt: u64 = 0;
  /** The scheduler's job; 0 if the order did not wait. */
  jobId: u64 = 0;
  sentAt: u64 = 0;
  /** The last attempt's request id; for `SendTokens`, the token's transfer id. */
  requestId: u64 = 0;
  /** Attempts that the vault has not answered. */
  unanswered: u32 = 0;
  /** The start of the vault's revert data, from the last attempt that failed. */
  reason: Bytes = [];

  constructor(
    public kind: OrderKind,
    public chainId: string,
    /** The recipient, or the new address; empty if there is none. */
    public account: string,
    /** The amount, or the new value. */
    public amount: u256,
    /** Of a release or a withdrawal; otherwise 0. */
    public nonce: u256,
  ) {}
}

export function isForVault(kind: OrderKind): bool {
  return kind <= OrderKind.SetServiceFee;
}

@event
export class OrderPlaced {
  constructor(public order: Order) {}
}

@event
export class OrderChanged {
  constructor(
    public id: u64,
    public state: OrderState,
  ) {}
}
