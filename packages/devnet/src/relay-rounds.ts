import { TrestleError } from '@trestle/protocol';

import type { LocalChain } from './local-chains.ts';

const MAX_ROUNDS = 10_000;

/** Ticks, mining the confirmations that EVM chains ask for, until nothing moves. True if anything did. */
export async function relayUntilIdle(
  chains: readonly LocalChain[],
  tick: () => Promise<boolean>,
): Promise<boolean> {
  for (let rounds = 0; rounds < MAX_ROUNDS; rounds++) {
    for (const chain of chains) {
      if (chain.kind === 'evm') await chain.engine.confirm(chain.node.finality);
    }
    if (!(await tick())) return rounds > 0;
  }
  throw new TrestleError(`The relayer is still busy after ${MAX_ROUNDS} rounds.`, {
    hint: 'Look for contracts that answer each other without end.',
  });
}
