import { Bytes } from '../index';

/** A security module's answer. It travels as one byte: return `u8(Verdict.Accept)`. */
export enum Verdict {
  /** The request fails for good, and its handler does not run. */
  Reject,
  Accept,
  /** The gateway forgets the request, so that a courier can deliver it again. */
  RetryLater,
}

/**
 * An additional security module, named by the sender in `requestMetadata` and asked just before
 * the handler. It gets no coins. Unlike on EVM chains, an abort fails the request.
 */
export interface SecurityModule {
  verifyCrossChainRequest(
    requestIdentifier: u64,
    requestTimestamp: u64,
    requestSender: string,
    srcChainId: string,
    packet: Bytes,
    handler: string,
  ): u8;
}
