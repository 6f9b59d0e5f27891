import type { MassaChain } from './chain.ts';
import { SLOT_MS } from './constants.ts';

/**
 * Moves the clock by a slot every 500 ms. Signed operations then wait for their sender's thread, as on a node.
 * Only elapsed time counts, so advancing or reverting the chain meanwhile shifts its clock for good.
 *
 * @returns A function that stops it.
 */
export function runInRealTime(chain: MassaChain): () => void {
  let countedToMs = performance.now();
  const timer = setInterval(() => {
    const slots = Math.floor((performance.now() - countedToMs) / SLOT_MS);
    countedToMs += slots * SLOT_MS;
    chain.advance({ slots });
  }, SLOT_MS / 10);
  chain.timeline.minesAtOnce = false;
  return () => {
    clearInterval(timer);
    chain.timeline.minesAtOnce = true;
  };
}
