import { Bytes, u256 } from '@trestle/massa-std/assembly';

/** What validators sign so that a request runs here. Addresses are text, and may be malformed. */
@struct
export class Delivery {
  constructor(
    public srcChainId: string,
    public requestId: u64,
    public timestampSec: u64,
    public sender: string,
    public handler: string,
    /** Empty for none. */
    public securityModule: string,
    public payload: Bytes,
    public gasLimit: u64,
    public routeAmount: u256,
    public routeRecipient: string,
  ) {}
}

/** What validators sign so that the sender of a request from here learns its outcome. */
@struct
export class Ack {
  constructor(
    public requestId: u64,
    public destChainId: string,
    public sender: string,
    public success: bool,
    public data: Bytes,
    public gasLimit: u64,
    /** The `routeAmount` of a request that validators refused to deliver; otherwise 0. */
    public routeRefund: u256,
  ) {}
}

/** A validator set in Router's shape. */
@struct
export class Valset {
  constructor(
    /** EVM addresses, as lower-case hex. */
    public validators: string[],
    public powers: u64[],
    public nonce: u64,
  ) {}
}

export enum Stage {
  /** Accepted, and waiting for its message to run. */
  Pending,
  /** An ack whose `iAck` aborted. */
  Retryable,
  Done,
}

/** How far an accepted delivery or ack has come. */
@struct
export class Progress {
  constructor(
    public stage: Stage,
    /** The ticket of its job; once it is done, the index of its log entry. */
    public reference: u64,
  ) {}
}
