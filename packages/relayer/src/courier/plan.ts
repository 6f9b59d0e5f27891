import type { RefundingAck } from '@trestle/chains';
import type { Delivery } from '@trestle/protocol';

import type { Message, Placement, Result } from '../message.ts';
import type { Gateway, Network } from '../network.ts';
import { ackOf, deliveryWith, endOf, failure, handlingOf } from '../policy.ts';
import type { Facts } from '../store/records.ts';

/** What a message needs next, with all it takes to do it. */
export type Plan = Placement &
  (
    | { step: 'route' | 'done' }
    | { step: 'answer'; gateway: Gateway }
    | { step: 'deliver'; gateway: Gateway; item: Delivery }
    | { step: 'ack' | 'retry'; gateway: Gateway; item: RefundingAck }
  );

/** A message that needs a transaction. */
export type Work = Extract<Plan, { item: unknown }> & { message: Message };

export const sendLane = (chainId: string) => `send ${chainId}`;
export const answerLane = (srcChainId: string) => `answer ${srcChainId}`;

/** It follows from what the chains recorded, which is why a lost database can be rebuilt. */
export function planOf(
  network: Network,
  message: Facts & Pick<Message, 'answer' | 'gateway'>,
): Plan {
  const { request, outcome, receipt } = message;
  const source = network.gateway(message.source);
  const handling = handlingOf(network, request);
  const refusal = handling.type === 'refuse' ? failure(handling.reason) : undefined;
  const answer = outcome ?? refusal ?? endOf(handling, message);
  let result: Result | undefined;
  if (answer) result = answer === refusal ? 'refused' : answer.success ? 'succeeded' : 'failed';

  const home = { lane: sendLane(request.srcChainId), result };
  const done = { step: 'done', lane: '', result } as const;
  // Router's Gateway spends an ack even if the sender's `iAck` fails.
  if (receipt && (receipt.handled || source?.port.kind === 'router')) return done;
  if (!source) return { step: 'route', ...home };

  if (answer) {
    const item = ackOf(source, request, handling, answer);
    return item ? { step: receipt ? 'retry' : 'ack', gateway: source, item, ...home } : done;
  }
  const asking = { step: 'answer', gateway: source, lane: answerLane(request.srcChainId) } as const;
  if (handling.type === 'answer') return asking;
  if (handling.type !== 'deliver') return { step: 'route', ...home };
  const gateway = network.gateway(message.gateway) ?? handling.gateway;
  const item = deliveryWith(handling, message.answer);
  return item ? { step: 'deliver', gateway, item, lane: sendLane(request.destChainId) } : asking;
}
