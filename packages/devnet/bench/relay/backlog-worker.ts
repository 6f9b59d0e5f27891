import { on } from 'node:events';

import { connectChain } from '@trestle/chains';
import type { DeploymentRecord } from '@trestle/deploy';
import { keepHeapSmall } from '@trestle/relayer/memory';

import { config, startServices } from './stage.ts';

// The relayer alone, so that its memory is measured apart from the chains'.

export type Order =
  { record: DeploymentRecord; urls: Record<string, string> } | { total: number } | 'end';

export interface Report {
  elapsedMs: number;
  peakMemoryMb: number;
}

keepHeapSmall();
let services: Awaited<ReturnType<typeof startServices>> | undefined;

for await (const [order] of on(process, 'message') as AsyncIterable<[Order]>) {
  if (order === 'end') break;
  const startMs = performance.now();
  if ('total' in order) {
    await services?.settle(order.total);
  } else {
    const nodes = Object.values(config.chains).map(({ name, id, finality }) =>
      connectChain({ name, id, finality, rpc: [order.urls[name] ?? ''] }),
    );
    services = await startServices(
      order.record,
      Object.fromEntries(nodes.map((node) => [node.name, node])),
    );
  }
  const peakMemoryMb = (process.resourceUsage().maxRSS * 1024) / 1e6;
  process.send?.({ elapsedMs: performance.now() - startMs, peakMemoryMb } satisfies Report);
}
await services?.[Symbol.asyncDispose]();
process.disconnect();
