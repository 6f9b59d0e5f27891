import { type Chain, connectChain } from '@trestle/chains';
import { InputError } from '@trestle/protocol';

import { type ChainConfig, isHttpUrl } from './chain-config.ts';
import type { Config } from './config.ts';

/** A chain's URLs, with those named by environment variables filled in. */
export function rpcUrlsOf(chain: ChainConfig): string[] {
  return chain.rpc.map((source) => {
    if (typeof source === 'string') return source;
    const url = process.env[source.env]?.trim();
    if (url && isHttpUrl(url)) return url;
    throw new InputError(`${source.env} ${url ? 'does not hold an http(s) URL' : 'is not set'}.`, {
      hint: `Set it to the RPC URL of ${chain.name}, or change chains.${chain.name}.rpc in the config.`,
    });
  });
}

/** The config's chains by name, using those in `ready` as they are. It sends no request. */
export function connectChains(
  config: Pick<Config, 'chains'>,
  ready: Readonly<Record<string, Chain>> = {},
): Record<string, Chain> {
  return Object.fromEntries(
    Object.values(config.chains).map((chain) => {
      const { name, id, finality } = chain;
      return [name, ready[name] ?? connectChain({ name, id, finality, rpc: rpcUrlsOf(chain) })];
    }),
  );
}
