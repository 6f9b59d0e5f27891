import { localEvmKey } from '@trestle/deploy/local-keys';
import type { MessageQuery } from '@trestle/relayer';
import { toBeHex } from 'ethers';

import { startNetwork } from '../src/index.ts';
import { addRequests, GROWTH, medianMs } from './relay/large-store.ts';
import { config } from './relay/stage.ts';

const SENDER = localEvmKey(0).address;

/** Those that find nothing are the worst: no page fills early. */
const QUERIES: Record<string, (query: MessageQuery) => Promise<unknown>> = {
  'first-page': (query) => query.search(),
  'by-address': (query) => query.search({ text: SENDER }),
  'by-transaction': (query) => query.search({ text: toBeHex(500, 32) }),
  'no-match': (query) => query.search({ text: SENDER, state: 'blocked', from: 'destination' }),
  summary: (query) => query.summary(),
};

/** Queries of an SQLite store with 100,000 made-up requests, against the same with 1,000. */
export default async function measure() {
  await using net = await startNetwork(config);
  const times = new Map(Object.keys(QUERIES).map((name) => [name, [] as number[]]));
  const { source, destination } = net.chains;
  const made = {
    srcChainId: source.id,
    destChainId: destination.id,
    sender: SENDER,
    handler: SENDER,
    payload: toBeHex(1, 32),
  };
  for (const [had, size] of GROWTH) {
    await addRequests(net, made, had, size);
    for (const [name, run] of Object.entries(QUERIES))
      times.get(name)?.push(await medianMs(() => run(net.relayer.messages)));
  }
  return [...times].map(([name, [baseline, value]]) => ({
    name: `status-${name}`,
    value,
    baseline,
    unit: 'ms',
  }));
}
