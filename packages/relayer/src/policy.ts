import { hash } from 'node:crypto';

import type { GatewayLimits, RefundingAck, SentRequest } from '@trestle/chains';
import {
  AckType,
  type ChainKind,
  chainKindOf,
  decodeRequestMetadata,
  decodeRequestPacket,
  type Delivery,
  encodeRevertReason,
  isAddressOn,
  isChainId,
  normalizeAddress,
  wantsAck,
} from '@trestle/protocol';
import { decodeMassaRead } from '@trestle/protocol/read';
import { ZeroAddress } from 'ethers';

import type { Gateway, Network } from './network.ts';

/** How a request ended. `data` is hex. */
export interface Answer {
  success: boolean;
  data: string;
}

/** What validators answer: a read, a request to an oracle, or the part of a delivery that an oracle fills in. */
export interface Question {
  request: SentRequest;
  /** Set for a delivery. Otherwise the request's destination says who answers. */
  oracle?: string;
  handler: string;
  payload: string;
  gasLimit: bigint;
}

/** The oracle that a delivery waits for, and the payload that is delivered with its answer. */
export interface Consultation {
  oracle: string;
  payloadWith(answer: Answer): string;
}

export type Handling =
  | { type: 'deliver'; delivery: Delivery; gateway: Gateway; consultation?: Consultation }
  | { type: 'answer'; question: Question }
  | { type: 'refuse'; reason: string }
  /** Another config may know this destination, so it is not refused: it could be refunded and delivered. */
  | { type: 'unknown-destination' };

/** Destinations that start with this are answered by a validator's oracles. */
export const ORACLE_PREFIX = 'oracle:';

const MAX_ECHOED_CHAIN_ID_LENGTH = 64;

export const byteLength = (hex: string) => (hex.length - 2) / 2;

export function failure(reason: string): Answer {
  return { success: false, data: encodeRevertReason(reason) };
}

/** No gateway counts this far, so the ids from here up are free for early requests. They fit Massa's u64. */
export const FIRST_EARLY_ID = 2n ** 63n;

export function isEarly({ requestId }: SentRequest): boolean {
  return requestId >= FIRST_EARLY_ID;
}

/** What becomes of a request. It asks no node, so that every validator and courier finds the same. */
export function handlingOf(network: Network, request: SentRequest): Handling {
  const refuse = (reason: string) => ({ type: 'refuse', reason }) as const;
  const { srcChainId, requestId, destChainId, sender, routeAmount } = request;

  const metadata = decodeRequestMetadata(request.metadata);
  if (!metadata) return refuse('the metadata is shorter than 50 bytes');
  if (metadata.ackType > AckType.Always) return refuse('the ack type is above 3');
  const packet = decodeRequestPacket(request.packet);
  if (!packet) return refuse('the packet is not abi.encode(string, bytes)');

  const asksOracle = destChainId.startsWith(ORACLE_PREFIX);
  if ((asksOracle || metadata.isReadCall) && routeAmount > 0n)
    return refuse('a read cannot carry route tokens');
  if (asksOracle)
    return { type: 'answer', question: { request, ...packet, gasLimit: metadata.destGasLimit } };

  if (!isChainId(destChainId)) return refuse('the destination is not a chain id');
  const kind = chainKindOf(destChainId);
  const handler = addressOn(kind, packet.handler);
  const module = metadata.asmAddress === '' ? '' : addressOn(kind, metadata.asmAddress);
  const routeRecipient = routeAmount === 0n ? '' : addressOn(kind, request.routeRecipient);
  if (handler === undefined) return refuse('the handler is not an address on the destination');
  if (module === undefined)
    return refuse('the security module is not an address on the destination');
  if (routeRecipient === undefined || routeRecipient === ZeroAddress) {
    return refuse('the route recipient is not an address on the destination');
  }
  const { payload } = packet;
  if (metadata.isReadCall && kind === 'massa' && !decodeMassaRead(payload)) {
    return refuse('a read of Massa is not abi.encode(string, bytes)');
  }

  const gateway = network.destinationOf(request);
  if (!gateway) return { type: 'unknown-destination' };
  const { limits } = gateway.port;
  if (metadata.destGasLimit > limits.maxBatchGas)
    return refuse(`the gas limit is above ${limits.maxBatchGas}`);
  if (byteLength(payload) > limits.maxBatchBytes) {
    return refuse(`the payload is longer than ${limits.maxBatchBytes} bytes`);
  }

  const gasLimit = gasWithin(limits, metadata.destGasLimit);
  if (metadata.isReadCall)
    return { type: 'answer', question: { request, handler, payload, gasLimit } };
  const delivery: Delivery = {
    srcChainId,
    requestId,
    destChainId,
    // A reorg can move an early request to another block, and validators must still agree on it.
    timestampSec: isEarly(request) ? 0 : request.timeSec,
    sender,
    handler,
    module: module === ZeroAddress ? '' : module,
    payload,
    gasLimit,
    routeAmount,
    routeRecipient,
  };
  return {
    type: 'deliver',
    gateway,
    delivery: network.rules.amendDelivery?.(delivery) ?? delivery,
    consultation: network.rules.consults?.(request),
  };
}

/** What validators are asked about a request, if anything. */
export function questionOf(request: SentRequest, handling: Handling): Question | undefined {
  if (handling.type === 'answer') return handling.question;
  if (handling.type !== 'deliver' || !handling.consultation) return undefined;
  const { handler, payload, gasLimit } = handling.delivery;
  return { request, oracle: handling.consultation.oracle, handler, payload, gasLimit };
}

/** The delivery as it is signed. Undefined while it lacks the answer that it must carry. */
export function deliveryWith(
  { delivery, consultation }: Extract<Handling, { type: 'deliver' }>,
  answer: Answer | undefined,
): Delivery | undefined {
  return consultation
    ? answer && { ...delivery, payload: consultation.payloadWith(answer) }
    : delivery;
}

/** How a request ended, if it has. An answer that a delivery carries is not its end. */
export function endOf(
  handling: Handling,
  { outcome, answer }: { outcome?: Answer; answer?: Answer },
): Answer | undefined {
  return outcome ?? (handling.type === 'deliver' ? undefined : answer);
}

/** The ack that tells a sender this answer. Undefined if it asked not to be told. */
export function ackOf(
  source: Gateway,
  request: SentRequest,
  handling: Handling,
  { success, data }: Answer,
): RefundingAck | undefined {
  const { ackType = AckType.Always, ackGasLimit = 0n } =
    decodeRequestMetadata(request.metadata) ?? {};
  const routeRefund = handling.type === 'refuse' ? request.routeAmount : 0n;
  if (!wantsAck(Math.min(ackType, AckType.Always), success) && routeRefund === 0n) return undefined;

  const { limits } = source.port;
  return {
    srcChainId: request.srcChainId,
    requestId: request.requestId,
    destChainId: shortChainId(request.destChainId),
    sender: request.sender,
    success,
    // Router's Gateway keeps a result of any size. Dapps take a cut one, and would read none as a failure.
    data: data.slice(0, 2 + 2 * limits.maxBatchBytes),
    gasLimit: gasWithin(limits, ackGasLimit),
    routeRefund,
  };
}

/** An EVM gateway takes text of any length as a destination. */
export function shortChainId(destChainId: string): string {
  return destChainId.slice(0, MAX_ECHOED_CHAIN_ID_LENGTH).toWellFormed();
}

/** Lets a courier and a validator see which item of a batch they disagree on. */
export function digestOf(item: Delivery | RefundingAck): string {
  const particular =
    'handler' in item
      ? [
          item.timestampSec,
          item.handler,
          item.module,
          item.payload,
          item.routeAmount,
          item.routeRecipient,
        ]
      : [item.success, item.data, item.routeRefund ?? 0n];
  return digestOfFields([
    item.srcChainId,
    item.requestId,
    item.destChainId,
    item.sender,
    item.gasLimit,
    ...particular,
  ]);
}

/** Covers all that the sender chose, and not where or when the chain put it. */
export function digestOfRequest(request: SentRequest): string {
  const chosen = [
    'srcChainId',
    'requestId',
    'sender',
    'destChainId',
    'routeAmount',
    'routeRecipient',
    'metadata',
    'packet',
  ] as const;
  return digestOfFields(chosen.map((name) => request[name]));
}

function digestOfFields(fields: (string | number | bigint | boolean)[]): string {
  return hash('sha256', JSON.stringify(fields.map(String)));
}

function addressOn(kind: ChainKind, text: string): string | undefined {
  return isAddressOn(kind, text) ? normalizeAddress(kind, text) : undefined;
}

function gasWithin(
  { minGasLimit, defaultGasLimit, maxBatchGas }: GatewayLimits,
  asked: bigint,
): bigint {
  if (asked === 0n) return defaultGasLimit;
  if (asked < minGasLimit) return minGasLimit;
  return asked > maxBatchGas ? maxBatchGas : asked;
}
