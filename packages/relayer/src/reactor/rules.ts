import type { SentRequest } from '@trestle/chains';
import { decodeRequestPacket } from '@trestle/protocol';

import type { NetworkRules } from '../network.ts';
import { decodeReactorMessage } from './envelope.ts';
import { resultIn } from './seal.ts';

/** The oracle of each action that needs one. */
export const ORACLES = {
  web_message: 'reactor:web',
  generate_random_numbers: 'reactor:random',
} as const;

/** How a network treats what these Reactor gateways send. No other sender is believed about an envelope. */
export function reactorRules(
  reactors: readonly { chainId: string; address: string }[],
): NetworkRules {
  if (reactors.length === 0) return {};
  const known = new Set(reactors.map(({ chainId, address }) => `${chainId}/${address}`));
  const messageIn = ({ srcChainId, sender, packet }: SentRequest) =>
    known.has(`${srcChainId}/${sender}`)
      ? decodeReactorMessage(srcChainId, decodeRequestPacket(packet)?.payload ?? '0x')
      : undefined;

  return {
    deliversEarly: (request) => messageIn(request)?.waitForFinality === false,
    // No ack tells the sender of a failure, and no fee is refunded.
    waitsOutPause: ({ srcChainId, sender, destChainId, handler }) =>
      known.has(`${srcChainId}/${sender}`) && known.has(`${destChainId}/${handler}`),
    consults(request) {
      const message = messageIn(request);
      const [, oracle] =
        Object.entries(ORACLES).find(([action]) => action === message?.action) ?? [];
      return (
        message &&
        oracle && { oracle, payloadWith: ({ data }) => message.withAnswer(resultIn(data)) }
      );
    },
  };
}
