import type { GatewayRecord } from '@trestle/chains';
import { encodeRequestPacket, getRequestMetadata } from '@trestle/protocol';
import type { Gateway } from '@trestle/relayer';
import { takeIn } from '@trestle/relayer/courier/intake';
import { toBeHex } from 'ethers';

import type { Network } from '../../src/index.ts';

type MadeUp = Record<'srcChainId' | 'destChainId' | 'sender' | 'handler' | 'payload', string>;

/** How many requests the store has before and after each stage. */
export const GROWTH = [
  [0, 1_000],
  [1_000, 100_000],
] as const;

const CHUNK = 1_000;
const REPEATS = 9;

/** Puts made-up requests into the couriers' store, as a scan does. Each one's transaction is its number. */
export async function addRequests(
  { relayer, nowSec }: Pick<Network, 'relayer' | 'nowSec'>,
  { handler, payload, ...route }: MadeUp,
  had: number,
  size: number,
): Promise<void> {
  const { store, courier } = relayer;
  const [source] = courier.network.gatewaysOn(route.srcChainId) as [Gateway];
  const request = {
    ...route,
    type: 'request',
    version: 1n,
    routeAmount: 0n,
    routeRecipient: '',
    metadata: getRequestMetadata({}),
    packet: encodeRequestPacket({ handler, payload }),
  } as const;
  for (let count = had; count < size; count += CHUNK) {
    const records = Array.from({ length: CHUNK }, (_, offset): GatewayRecord => {
      const index = count + offset + 1;
      return {
        ...request,
        requestId: BigInt(index),
        transactionId: toBeHex(index, 32),
        height: index,
        timeSec: nowSec() + index,
      };
    });
    await store.transaction(async (tables) =>
      takeIn(
        courier.network,
        tables,
        route.srcChainId,
        await tables.records.add(source, records),
        nowSec(),
      ),
    );
  }
}

/** `prepare` runs before each repeat, and is not timed. */
export async function medianMs(
  run: () => Promise<unknown>,
  prepare?: () => Promise<unknown>,
): Promise<number> {
  const times = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    await prepare?.();
    const startMs = performance.now();
    await run();
    times.push(performance.now() - startMs);
  }
  return times.sort((a, b) => a - b)[REPEATS >> 1] ?? NaN;
}
