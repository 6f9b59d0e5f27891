import { Context, getOriginOperationId } from '@massalabs/massa-as-sdk';

/** `O`, then base58check of a version byte and a 32-byte hash. */
export const MAX_OPERATION_ID_LENGTH = 52;

/** This chain's id on the wire, such as `massa:77`. */
export function localChainId(): string {
  return `massa:${Context.chainId()}`;
}

export function nowSec(): u64 {
  return Context.timestamp() / 1000;
}

/** Empty in a message, a deferred call or a read-only run. */
export function currentOperationId(): string {
  const id = getOriginOperationId();
  return id === null ? '' : id;
}

/** 0 for a time still to come: another chain's clock may be ahead of this one's. */
export function secondsSince(timeSec: u64): u64 {
  const now = nowSec();
  return now > timeSec ? now - timeSec : 0;
}
