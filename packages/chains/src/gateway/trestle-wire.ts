import {
  type AckStruct,
  type RequestStruct,
  TrestleGateway__factory,
} from '@trestle/contracts-evm';
import { type Delivery, TrestleError } from '@trestle/protocol';
import { bytesOf, encodeStructs } from '@trestle/protocol/abi';
import { AbiCoder, encodeBytes32String, keccak256, type ParamType, ZeroAddress } from 'ethers';

import type { Batch, RefundingAck } from './port.ts';

export const trestleAbi = TrestleGateway__factory.createInterface();

const coder = AbiCoder.defaultAbiCoder();

const FORMS = {
  deliveries: { tag: 'trestle.requests.v1', method: trestleAbi.getFunction('iReceive') },
  acks: { tag: 'trestle.acks.v1', method: trestleAbi.getFunction('iAck') },
  rotation: { tag: 'trestle.valset.v1', method: trestleAbi.getFunction('updateValset') },
};

/** What validators sign for one `TrestleGateway`: the kind of batch, the chain, the gateway and the content. */
export function trestleHash(chainId: string, gateway: string, batch: Batch): string {
  // Items carry no chain id of their own, so one meant for another chain would be signed for this one.
  const stray = landingChainsOf(batch).find((id) => id !== chainId);
  if (stray !== undefined) {
    throw new TrestleError(`A message for chain ${stray} cannot be signed for chain ${chainId}.`);
  }

  const { tag } = FORMS[batch.type];
  const content = keccak256(bytesOf(encodeContent(batch)));
  return keccak256(
    coder.encode(
      ['bytes32', 'uint256', 'address', 'bytes32'],
      [encodeBytes32String(tag), chainId, gateway, content],
    ),
  );
}

export function trestleCalldata(batch: Batch, signatures: string): string {
  return FORMS[batch.type].method.selector + encodeContent(batch, signatures);
}

export function ackStruct({ data, routeRefund = 0n, ...ack }: RefundingAck): AckStruct {
  return { ...ack, routeRefund, execData: data };
}

function requestStruct(delivery: Delivery): RequestStruct {
  return {
    ...delivery,
    timestamp: delivery.timestampSec,
    securityModule: delivery.module || ZeroAddress,
    routeRecipient: delivery.routeRecipient || ZeroAddress,
  };
}

/** The arguments of the batch's function, with or without its signatures, and without `0x`. */
function encodeContent(batch: Batch, ...signatures: string[]): string {
  const { inputs } = FORMS[batch.type].method;
  if (batch.type === 'rotation')
    return coder
      .encode(inputs.slice(0, 1 + signatures.length), [batch.next, ...signatures])
      .slice(2);
  const structs =
    batch.type === 'acks' ? batch.items.map(ackStruct) : batch.items.map(requestStruct);
  return encodeStructs(inputs[0] as ParamType, structs, ...signatures);
}

function landingChainsOf(batch: Batch): string[] {
  if (batch.type === 'rotation') return [];
  return batch.items.map((item) => (batch.type === 'acks' ? item.srcChainId : item.destChainId));
}
