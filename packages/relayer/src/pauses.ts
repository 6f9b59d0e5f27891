import type { Delivery } from '@trestle/protocol';
import { id } from 'ethers';

import type { Gateway, NetworkRules } from './network.ts';

/** Gives the reason why a delivery must wait, if there is one. */
export type PauseCheck = (delivery: Delivery) => Promise<string | undefined>;

const PAUSED_SELECTOR = id('paused()').slice(0, 10);

/** For one batch: it reads each handler's `paused` once, and only where the rules ask for it. */
export function pauseCheck(rules: NetworkRules, gateway: Gateway): PauseCheck {
  const reasons = new Map<string, Promise<string | undefined>>();
  return async (delivery) => {
    if (!rules.waitsOutPause?.(delivery)) return undefined;
    const { handler } = delivery;
    if (!reasons.has(handler)) reasons.set(handler, whyPaused(gateway, handler));
    return reasons.get(handler);
  };
}

async function whyPaused({ node, port }: Gateway, handler: string): Promise<string | undefined> {
  const call = node.kind === 'evm' ? { data: PAUSED_SELECTOR } : { method: 'paused', data: '0x' };
  const { success, data } = await node.simulate(
    { kind: 'call', to: handler, ...call },
    port.address,
  );
  if (!success) return `${node.name} does not tell whether the receiving contract is paused`;
  return /^0x0*$/.test(data) ? undefined : `the receiving contract on ${node.name} is paused`;
}
