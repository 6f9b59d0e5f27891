import { Mas } from '@massalabs/massa-web3';
import { z } from 'zod';

import type { Rpc } from './rpc.ts';

export const THREAD_COUNT = 32;

const slot = z.object({ period: z.number(), thread: z.number() });
export const masAmount = z.string().transform((text) => Mas.fromString(text));
/** Not checked item by item: bytecode runs to hundreds of thousands of them. */
export const byteArray = z
  .custom<number[]>(Array.isArray)
  .transform((bytes) => Uint8Array.from(bytes));

const statusSchema = z.object({
  chain_id: z.number(),
  minimal_fees: masAmount,
  last_slot: slot,
  config: z.object({ genesis_timestamp: z.number(), t0: z.number() }),
  execution_stats: z.object({ active_cursor: slot, final_cursor: slot }),
});

export type NodeStatus = z.infer<typeof statusSchema>;

export async function fetchStatus(rpc: Rpc): Promise<NodeStatus> {
  return statusSchema.parse(await rpc.request('get_status', []));
}

/** Most of the node's methods take a list and answer with one; this asks for a single item. */
export async function requestOne<T>(
  rpc: Rpc,
  method: string,
  item: unknown,
  schema: z.ZodType<T>,
): Promise<T> {
  return z.tuple([schema]).parse(await rpc.request(method, [[item]]))[0];
}

/** The contract's own words in one of the node's execution errors, where it has any. */
export function causeOf(error: string): string {
  const aborted = /Runtime error: error: (.*) at \S+:\d+ col: \d+/s.exec(error);
  return aborted?.[1] ?? /VM Error in [\w ]+ context: (.*?)(?:"})?$/s.exec(error)?.[1] ?? error;
}
