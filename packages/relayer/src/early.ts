import type { GatewayRecord, SentRequest } from '@trestle/chains';
import { AckType, decodeRequestMetadata } from '@trestle/protocol';

import type { NetworkRules } from './network.ts';
import { digestOfRequest, FIRST_EARLY_ID } from './policy.ts';

/**
 * A request that the rules deliver before it is final, under an id made from its content: after a reorg
 * another request can take its nonce, and must not pass for it. Undefined for any other record.
 *
 * Its source knows no such id, and a reorg would undo its burn. So a request with an ack, a read, a
 * security module or route tokens always waits for finality.
 */
export function asEarly(
  rules: NetworkRules,
  record: GatewayRecord,
): ({ type: 'request' } & SentRequest) | undefined {
  if (record.type !== 'request' || record.routeAmount > 0n || !rules.deliversEarly?.(record))
    return undefined;
  const metadata = decodeRequestMetadata(record.metadata);
  if (metadata?.ackType !== AckType.None || metadata.isReadCall || metadata.asmAddress !== '')
    return undefined;
  return {
    ...record,
    requestId: FIRST_EARLY_ID | BigInt(`0x${digestOfRequest(record).slice(0, 16)}`),
  };
}
