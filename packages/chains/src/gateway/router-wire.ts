import { type GatewayUpgradeable, GatewayUpgradeable__factory } from '@trestle/contracts-evm';
import {
  ABSENT_SIGNATURE,
  type Ack,
  ackIdOf,
  type Delivery,
  encodeRevertReason,
  TrestleError,
  type Valset,
} from '@trestle/protocol';
import { AbiCoder, dataLength, dataSlice, ZeroAddress } from 'ethers';

import { type EventsOf, recordReader } from './evm-scan.ts';
import type { Signatures } from './port.ts';

export const routerAbi = GatewayUpgradeable__factory.createInterface();

export type RouterEvents = EventsOf<GatewayUpgradeable>;

/** The offset and length words of returned `bytes`. */
const BYTES_HEADER = 64;
/** What the other gateways keep of a result or of revert data. */
const MAX_EXEC_DATA_BYTES = BYTES_HEADER + 4096;
/** Router Chain paid the relayer named here. Nothing reads it now. */
const NO_RELAYER = '';

/**
 * Router's Gateway reports success for any call that returns, even to an address with no code.
 * A handler always returns `bytes`, so anything shorter is a failure, and its sender can refund.
 */
export function handlerOutcome(
  returned: boolean,
  data: string,
): { success: boolean; data: string } {
  if (!returned) {
    return {
      success: false,
      data: dataSlice(data, 0, Math.min(dataLength(data), MAX_EXEC_DATA_BYTES)),
    };
  }
  if (dataLength(data) > MAX_EXEC_DATA_BYTES) {
    // The handler's effects stand, so it stays a success; but its ack must fit any gateway.
    const start = dataSlice(data, BYTES_HEADER, MAX_EXEC_DATA_BYTES);
    return { success: true, data: AbiCoder.defaultAbiCoder().encode(['bytes'], [start]) };
  }
  if (dataLength(data) >= BYTES_HEADER) return { success: true, data };
  return {
    success: false,
    data: encodeRevertReason('the handler has no code or did not return bytes'),
  };
}

export const routerReaders = [
  recordReader<RouterEvents['IReceiveEvent']>(
    routerAbi.getEvent('IReceiveEvent'),
    (event, origin) => ({
      type: 'outcome',
      ...origin,
      srcChainId: event.srcChainId,
      requestId: event.requestIdentifier,
      ...handlerOutcome(event.execStatus, event.execData),
    }),
  ),
  recordReader<RouterEvents['IAckEvent']>(
    routerAbi.getEvent('IAckEvent'),
    (event, origin, srcChainId) => ({
      type: 'ack',
      ...origin,
      srcChainId,
      requestId: event.requestIdentifier,
      handled: event.success,
    }),
  ),
];

export function onlyItemOf<Item>({ items }: { items: Item[] }): Item {
  const [item] = items;
  if (item !== undefined && items.length === 1) return item;
  throw new TrestleError(`Router's Gateway takes one message at a time, not ${items.length}.`);
}

export function deliveryCalldata(
  delivery: Delivery,
  valset: Valset,
  signatures: Signatures,
): string {
  const payload = {
    routeAmount: delivery.routeAmount,
    requestIdentifier: delivery.requestId,
    requestTimestamp: delivery.timestampSec,
    srcChainId: delivery.srcChainId,
    routeRecipient: delivery.routeRecipient || ZeroAddress,
    destChainId: delivery.destChainId,
    asmAddress: delivery.module || ZeroAddress,
    requestSender: delivery.sender,
    handlerAddress: delivery.handler,
    packet: delivery.payload,
    isReadCall: false,
  };
  return routerAbi.encodeFunctionData('iReceive', [
    valset,
    listed(valset, signatures),
    payload,
    NO_RELAYER,
  ]);
}

export function ackCalldata(ack: Ack, valset: Valset, signatures: Signatures): string {
  const payload = {
    requestIdentifier: ack.requestId,
    ackRequestIdentifier: ackIdOf(ack),
    destChainId: ack.destChainId,
    requestSender: ack.sender,
    execData: ack.data,
    execFlag: ack.success,
  };
  return routerAbi.encodeFunctionData('iAck', [
    valset,
    listed(valset, signatures),
    payload,
    NO_RELAYER,
  ]);
}

export function rotationCalldata(next: Valset, valset: Valset, signatures: Signatures): string {
  return routerAbi.encodeFunctionData('updateValset', [next, valset, listed(valset, signatures)]);
}

function listed({ validators }: Valset, signatures: Signatures): string[] {
  return validators.map((validator) => signatures.get(validator) ?? ABSENT_SIGNATURE);
}
