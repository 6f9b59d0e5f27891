import type { GatewayRecord } from '@trestle/chains';
import { localEvmKey } from '@trestle/deploy/local-keys';
import { encodeRequestPacket, getRequestMetadata } from '@trestle/protocol';
import type { Gateway, MessageQuery } from '@trestle/relayer';
import { takeIn } from '@trestle/relayer/courier/intake';
import { toBeHex } from 'ethers';

import { startNetwork } from '../src/index.ts';
import { config } from './relay/stage.ts';

const SIZES = [1_000, 100_000];
const CHUNK = 1_000;
const REPEATS = 9;
const SENDER = localEvmKey(0).address;

/** Those that find nothing are the worst: no page fills early. */
const QUERIES: Record<string, (query: MessageQuery) => Promise<unknown>> = {
  'first-page': (query) => query.search(),
  'by-address': (query) => query.search({ text: SENDER }),
  'by-transaction': (query) => query.search({ text: toBeHex(500, 32) }),
  'no-match': (query) => query.search({ text: SENDER, state: 'blocked', from: 'destination' }),
  summary: (query) => query.summary(),
};

async function medianMs(run: () => Promise<unknown>): Promise<number> {
  const times = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const startMs = performance.now();
    await run();
    times.push(performance.now() - startMs);
  }
  return times.sort((a, b) => a - b)[REPEATS >> 1] ?? NaN;
}

/** Queries of an SQLite store with 100,000 made-up requests, against the same with 1,000. */
export default async function measure() {
  await using net = await startNetwork(config);
  const { store, courier, messages } = net.relayer;
  const [source] = courier.network.gateways as [Gateway];
  const request = {
    type: 'request',
    srcChainId: source.node.id,
    destChainId: net.chains.destination.id,
    sender: SENDER,
    version: 1n,
    routeAmount: 0n,
    routeRecipient: '',
    metadata: getRequestMetadata({}),
    packet: encodeRequestPacket({ handler: SENDER, payload: toBeHex(1, 32) }),
  } as const;

  const times = new Map(Object.keys(QUERIES).map((name) => [name, [] as number[]]));
  let count = 0;
  for (const size of SIZES) {
    while (count < size) {
      const records = Array.from({ length: CHUNK }, (): GatewayRecord => {
        const index = ++count;
        return {
          ...request,
          requestId: BigInt(index),
          transactionId: toBeHex(index, 32),
          height: index,
          timeSec: net.nowSec() + index,
        };
      });
      await store.transaction(async (tables) =>
        takeIn(
          courier.network,
          tables,
          source.node.id,
          await tables.records.add(source, records),
          net.nowSec(),
        ),
      );
    }
    for (const [name, run] of Object.entries(QUERIES))
      times.get(name)?.push(await medianMs(() => run(messages)));
  }
  return [...times].map(([name, [baseline, value]]) => ({
    name: `status-${name}`,
    value,
    baseline,
    unit: 'ms',
  }));
}
