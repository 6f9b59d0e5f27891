import { createContext, use, useEffect, useState } from 'react';

import type { Actions, Done, Overview } from '../api.ts';
import { hrefOf, type Query, useRoute } from './route.ts';

export interface Network extends Overview {
  /** When `nowSec` arrived, by `performance.now()`. */
  seenMs: number;
  isBusy: boolean;
  /** Does it on the local network, and reports how it went. */
  run: <Name extends keyof Actions>(name: Name, body: Actions[Name]) => Promise<Done>;
}

export const NetworkContext = createContext<Network | undefined>(undefined);

/** Past this, the clock is stopped: the server is gone, and what is owed must not seem to grow. */
const MAX_GUESS_MS = 3_000;

export function useNetwork(): Network {
  const network = use(NetworkContext);
  if (!network) throw new Error('This part of the page needs a network.');
  return network;
}

/** The network's clock, moving between the server's answers. */
export function useNowSec(everyMs: number): number {
  const { nowSec, seenMs } = useNetwork();
  const [tickMs, setTickMs] = useState(seenMs);
  useEffect(() => {
    const timer = setInterval(() => setTickMs(performance.now()), everyMs);
    return () => clearInterval(timer);
  }, [everyMs]);
  return nowSec + Math.max(0, Math.min(tickMs - seenMs, MAX_GUESS_MS)) / 1000;
}

/** Gives a function that makes links within the network shown. */
export function useHref(): (section: string, id?: string, query?: Query) => string {
  const { network } = useRoute();
  return (section, id, query) => hrefOf({ network, section, id, query });
}
