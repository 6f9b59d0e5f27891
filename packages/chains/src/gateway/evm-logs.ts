import { toQuantity } from 'ethers';
import { z } from 'zod';

import type { EvmChain } from '../evm-chain.ts';
import { hexNumber } from '../evm-wire.ts';
import { RpcError } from '../rpc.ts';

const MAX_SPAN_BLOCKS = 2_000;
/** A page ends with the block in which it reaches this many, so that a backlog is not held in memory whole. */
const PAGE_LOGS = 500;
const HEADERS_AT_ONCE = 8;
/** How many ranges must be accepted in a row before a narrowed span is widened again. */
const WIDEN_AFTER = 16;
/** How far one node behind a balancer may trail another without a log being missed. */
const MAX_LAG_BLOCKS = 32;

const logsSchema = z.array(
  z.object({
    topics: z.array(z.string()),
    data: z.string(),
    blockNumber: hexNumber,
    logIndex: hexNumber,
    transactionHash: z.string(),
    /** Newer nodes send it, which saves asking for the block. */
    blockTimestamp: hexNumber.nullish(),
  }),
);
const headerSchema = z.object({ hash: z.string(), timestamp: hexNumber }).nullable();

export type Log = z.infer<typeof logsSchema>[number] & { timeSec: number };

/** Reads one contract's logs in whatever ranges its node accepts. */
export class LogReader {
  readonly #chain: EvmChain;
  readonly #address: string;
  #span = MAX_SPAN_BLOCKS;
  #acceptedInARow = 0;

  constructor(chain: EvmChain, address: string) {
    this.#chain = chain;
    this.#address = address;
  }

  /** Every log with one of these first topics, in order, from `from` up to `reached`, which is at most `to`. */
  async page(
    topics: string[],
    { from, to, latest }: { from: number; to: number; latest: number },
  ): Promise<{ logs: Log[]; reached: number }> {
    const { found, reached } = await this.#range(topics, from, to);
    const headers = new Map<number, { hash: string; timestamp: number }>();
    const headerAt = async (height: number) => {
      const header = headers.get(height) ?? (await this.#header(height));
      headers.set(height, header);
      return header;
    };

    // A node that lacks the newest blocks answers a range with what it has, and no error. It does
    // refuse a block hash that it lacks, so recent blocks that seemed empty are asked for that way.
    const lastSeen = Math.max(from - 1, latest - MAX_LAG_BLOCKS, found.at(-1)?.blockNumber ?? -1);
    for (let height = lastSeen + 1; height <= reached; height++) {
      found.push(...(await this.#logs(topics, { blockHash: (await headerAt(height)).hash })));
    }

    const untimed = [
      ...new Set(found.flatMap((log) => (log.blockTimestamp ? [] : log.blockNumber))),
    ];
    for (let start = 0; start < untimed.length; start += HEADERS_AT_ONCE) {
      await Promise.all(untimed.slice(start, start + HEADERS_AT_ONCE).map(headerAt));
    }
    const logs: Log[] = [];
    for (const log of found) {
      logs.push({
        ...log,
        timeSec: log.blockTimestamp || (await headerAt(log.blockNumber)).timestamp,
      });
    }
    return { logs, reached };
  }

  async #range(topics: string[], from: number, to: number) {
    for (;;) {
      const reached = Math.min(to, from + this.#span - 1);
      try {
        const range = { fromBlock: toQuantity(from), toBlock: toQuantity(reached) };
        const found = await this.#logs(topics, range);
        const last = found[PAGE_LOGS - 1]?.blockNumber ?? reached;
        if (last < reached) {
          this.#span = last - from + 1;
          this.#acceptedInARow = 0;
          return { found: found.filter(({ blockNumber }) => blockNumber <= last), reached: last };
        }
        if (++this.#acceptedInARow % WIDEN_AFTER === 0) {
          this.#span = Math.min(MAX_SPAN_BLOCKS, this.#span * 2);
        }
        return { found, reached };
      } catch (error) {
        // Nodes word their limits in too many ways to tell them from other refusals, or just time out.
        if (reached === from) throw error;
        this.#span = Math.ceil((reached - from + 1) / 2);
        this.#acceptedInARow = 0;
        if (!(error instanceof RpcError)) throw error;
      }
    }
  }

  async #logs(topics: string[], blocks: object) {
    const filter = { address: this.#address, topics: [topics], ...blocks };
    const logs = logsSchema.parse(await this.#chain.rpc.request('eth_getLogs', [filter]));
    return logs.sort((a, b) => a.blockNumber - b.blockNumber || a.logIndex - b.logIndex);
  }

  async #header(height: number) {
    const block = await this.#chain.rpc.request('eth_getBlockByNumber', [
      toQuantity(height),
      false,
    ]);
    const header = headerSchema.parse(block);
    if (header) return header;
    throw new RpcError({
      code: -32001,
      message: `${this.#chain.name} has no block ${height} yet.`,
    });
  }
}
