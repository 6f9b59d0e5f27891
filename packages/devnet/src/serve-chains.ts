import type { ChainConfig } from '@trestle/deploy/chain-config';
import { serve } from '@trestle/massa-vm/server';
import { messageOf, TrestleError } from '@trestle/protocol';

import type { LocalChain } from './local-chains.ts';
import { type RpcServer, serveRpc } from './rpc-server.ts';

export interface ServeOptions {
  /** Those in the config's URLs, or by default any free ones. */
  ports?: 'config' | 'any';
}

export interface ServedChains extends AsyncDisposable {
  /** By chain name. */
  urls: Record<string, string>;
  close(): Promise<void>;
}

/** Serves each chain's JSON-RPC on loopback. If one port is taken, none stays open. */
export async function serveChains(
  chains: readonly LocalChain[],
  configs: Readonly<Record<string, ChainConfig>>,
  { ports = 'any' }: ServeOptions = {},
): Promise<ServedChains> {
  const servers = new Map<string, RpcServer>();
  const close = async () => {
    await Promise.all([...servers.values()].map((server) => server.close()));
  };
  for (const chain of chains) {
    const [url] = configs[chain.name]?.rpc ?? [];
    const port = ports === 'config' && typeof url === 'string' ? Number(new URL(url).port) : 0;
    try {
      const serving =
        chain.kind === 'massa' ? serve(chain.engine, { port }) : serveRpc(chain.rpc, port);
      servers.set(chain.name, await serving);
    } catch (cause) {
      await close();
      throw new TrestleError(`${chain.name} cannot listen on port ${port}: ${messageOf(cause)}.`, {
        hint: `Stop what uses that port, or change chains.${chain.name}.rpc in the config.`,
        cause,
      });
    }
  }
  const urls = Object.fromEntries([...servers].map(([name, { url }]) => [name, url]));
  return { urls, close, [Symbol.asyncDispose]: close };
}
