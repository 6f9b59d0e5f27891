import { AbiCoder, encodeBytes32String, keccak256, ZeroAddress } from 'ethers';

import { type Ack, ackIdOf, type Delivery } from './message.ts';
import type { Valset } from './valset.ts';

type TypedValue = readonly [type: string, value: unknown];

function taggedHash(tag: string, items: readonly TypedValue[]): string {
  const types = ['bytes32', ...items.map(([type]) => type)];
  const values = [encodeBytes32String(tag), ...items.map(([, value]) => value)];
  return keccak256(AbiCoder.defaultAbiCoder().encode(types, values));
}

/** What Router's Gateway stores of a validator set, and what the old set signs to rotate to it. */
export function routerCheckpoint({ valsetNonce, validators, powers }: Valset): string {
  return taggedHash('checkpoint', [
    ['uint256', valsetNonce],
    ['address[]', validators],
    ['uint64[]', powers],
  ]);
}

/** The read flag is always false here: Router's Gateway runs a signed read as a call that can write. */
export function routerRequestHash(delivery: Omit<Delivery, 'gasLimit'>): string {
  return taggedHash('iReceive', [
    ['uint256', delivery.routeAmount],
    ['uint256', delivery.requestId],
    ['uint256', delivery.timestampSec],
    ['string', delivery.srcChainId],
    ['address', delivery.routeRecipient || ZeroAddress],
    ['string', delivery.destChainId],
    ['address', delivery.module || ZeroAddress],
    ['string', delivery.sender],
    ['address', delivery.handler],
    ['bytes', delivery.payload],
    ['bool', false],
  ]);
}

export function routerAckHash(ack: Omit<Ack, 'gasLimit'>, ackId = ackIdOf(ack)): string {
  return taggedHash('iAck', [
    ['string', ack.srcChainId],
    ['uint256', ack.requestId],
    ['uint256', ackId],
    ['string', ack.destChainId],
    ['address', ack.sender],
    ['bytes', ack.data],
    ['bool', ack.success],
  ]);
}
