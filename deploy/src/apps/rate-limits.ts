import { type Duration, parseAmount } from '@trestle/protocol';
import { z } from 'zod';

import type { Handle, Task } from '../app.ts';
import type { ChainConfig } from '../chain-config.ts';
import { type Config, unknownChainsIn } from '../config.ts';
import { amount, amountText, duration, name } from '../fields.ts';
import { type Issue, parseWith, within } from '../issues.ts';

/** Whole tokens in each window. Zero closes that direction. */
export interface Limit {
  outbound: string;
  inbound: string;
  per: Duration;
}

export interface LimitOptions {
  /** For each pair of chains. */
  limit?: Limit;
  /** By chain: what the others allow in their traffic with that one, in place of `limit`. */
  limitWith?: Readonly<Record<string, Limit>>;
}

interface Limits {
  outboundCapacity: bigint;
  inboundCapacity: bigint;
  windowSeconds: bigint | number;
}

interface Limited {
  rateLimitsOf(chainId: string): Promise<Limits>;
  setRateLimits(
    chainId: string,
    outbound: bigint,
    inbound: bigint,
    windowSeconds: number,
  ): Promise<unknown>;
}

const limit = z.strictObject({
  outbound: amountText,
  inbound: amountText,
  per: duration.refine(
    (seconds) => seconds > 0 && seconds < 2 ** 24,
    'Give a window of at most 194 days, such as { hours: 24 }.',
  ),
});
export const limitOptions = {
  limit: limit.optional(),
  limitWith: z.record(name, limit).default({}),
};
type Parsed = z.output<z.ZodObject<typeof limitOptions>>;

export function limitIssues(config: Config, options: Parsed, decimals: number): Issue[] {
  const capacity = amount(decimals).refine(
    (value) => value < 2n ** 96n,
    "Keep it under 2^96 of the token's smallest unit.",
  );
  const amounts = z.object({ outbound: capacity, inbound: capacity }).optional();
  return [
    ...within(['limit'], parseWith(amounts, options.limit).issues ?? []),
    ...within(['limitWith'], parseWith(z.record(name, amounts), options.limitWith).issues ?? []),
    ...unknownChainsIn('limitWith', options.limitWith, Object.values(config.chains)),
  ];
}

export async function ensureLimits(
  on: Task,
  handle: Handle<unknown>,
  remote: ChainConfig,
  options: Parsed,
  decimals: number,
): Promise<void> {
  const self = handle as Handle<Limited>;
  const {
    outbound = '0',
    inbound = '0',
    per = 0,
  } = options.limitWith[remote.name] ?? options.limit ?? {};
  const [outboundCapacity, inboundCapacity] = [
    parseAmount(outbound, decimals),
    parseAmount(inbound, decimals),
  ];
  await on.ensure(`limits with ${remote.name}`, {
    async read(): Promise<Limits> {
      const actual = await self.read.rateLimitsOf(remote.id);
      return {
        outboundCapacity: actual.outboundCapacity,
        inboundCapacity: actual.inboundCapacity,
        windowSeconds: actual.windowSeconds,
      };
    },
    expected: { outboundCapacity, inboundCapacity, windowSeconds: per },
    initial: { outboundCapacity: 0n, inboundCapacity: 0n, windowSeconds: 0 },
    write: self.write.setRateLimits(remote.id, outboundCapacity, inboundCapacity, per),
  });
}
