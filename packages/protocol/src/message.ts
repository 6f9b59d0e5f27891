import { AbiCoder, keccak256 } from 'ethers';

import { isChainId } from './chain-id.ts';

/** Names one request on the whole network. */
export interface RequestKey {
  srcChainId: string;
  requestId: bigint;
}

/** What validators sign so that a request runs on its destination. A read never becomes one. */
export interface Delivery extends RequestKey {
  destChainId: string;
  /** When the source chain accepted the request. */
  timestampSec: number;
  /** Normalised, as are the other addresses. */
  sender: string;
  handler: string;
  /** The security module; empty for none. */
  module: string;
  /** Hex. */
  payload: string;
  /** Gas for the handler itself. Router's Gateway neither signs nor enforces it. */
  gasLimit: bigint;
  routeAmount: bigint;
  /** Empty when `routeAmount` is 0. */
  routeRecipient: string;
}

/** What validators sign so that the sender of a request learns its outcome. It lands on `srcChainId`. */
export interface Ack extends RequestKey {
  destChainId: string;
  sender: string;
  success: boolean;
  /** The `execData`, as hex. */
  data: string;
  /** Gas for the sender's `iAck`. Router's Gateway neither signs nor enforces it. */
  gasLimit: bigint;
}

/** @example formatMessageId({ srcChainId: 'massa:77', requestId: 5n }) // 'massa:77:5' */
export function formatMessageId({ srcChainId, requestId }: RequestKey): string {
  return `${srcChainId}:${requestId}`;
}

/** The inverse of {@link formatMessageId}; undefined for any other text. */
export function parseMessageId(text: string): RequestKey | undefined {
  const [, srcChainId = '', digits = ''] = /^(.{1,26}):(\d{1,78})$/.exec(text) ?? [];
  return isChainId(srcChainId) ? { srcChainId, requestId: BigInt(digits) } : undefined;
}

/**
 * The `ackRequestIdentifier` for Router's Gateway, whose replay key is that number alone. Deriving
 * it from the request lets no two requests collide and no request be acknowledged twice.
 */
export function ackIdOf({ srcChainId, requestId }: RequestKey): bigint {
  const encoded = AbiCoder.defaultAbiCoder().encode(['string', 'uint256'], [srcChainId, requestId]);
  return BigInt(keccak256(encoded));
}
