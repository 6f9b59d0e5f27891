import { setTimeout as sleep } from 'node:timers/promises';

import type { Network } from '@trestle/devnet';
import { messageOf } from '@trestle/protocol';

const ROUND_MS = 200;

export interface RealTimeOptions {
  until: Promise<void>;
  /** Runs before each round of relaying. */
  eachRound: () => Promise<void>;
  onTrouble: (message: string) => void;
}

/** Relays, and moves the chains' clock as wall time passes. Operations and `advance` move it further. */
export async function runInRealTime(
  net: Network,
  { until, eachRound, onTrouble }: RealTimeOptions,
): Promise<void> {
  const startMs = performance.now();
  let passedSeconds = 0;
  let lastTrouble: string | undefined;
  const stop = new AbortController();
  void until.then(() => stop.abort());

  while (!stop.signal.aborted) {
    const seconds = Math.floor((performance.now() - startMs) / 1000) - passedSeconds;
    try {
      await eachRound();
      // Counted first: the clock moves even if the relayer fails on the way.
      passedSeconds += seconds;
      await net.runFor({ seconds });
      lastTrouble = undefined;
    } catch (error) {
      if (messageOf(error) !== lastTrouble) onTrouble((lastTrouble = messageOf(error)));
    }
    await sleep(ROUND_MS);
  }
}
