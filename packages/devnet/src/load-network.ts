import type { Config, ConfigInput } from '@trestle/deploy';

import { type Network, startNetwork } from './network.ts';

const started = new WeakMap<object, Promise<{ network: unknown; restore: () => Promise<void> }>>();

/**
 * The config's network as it was just after deploying. It is started once for each config object and
 * restored on every later call, so tests that share a config must not run at the same time.
 *
 * @example
 * const net = await loadNetwork(config);
 */
export async function loadNetwork<Input extends ConfigInput>(
  config: Config<Input>,
): Promise<Network<Input>> {
  let loading = started.get(config);
  if (!loading) {
    loading = startNetwork(config).then(async (network) => {
      // Later tests need it, so `await using` and `close` leave it running.
      const keep = () => Promise.resolve();
      Object.assign(network, { close: keep, [Symbol.asyncDispose]: keep });
      return { network, restore: await network.snapshot() };
    });
    started.set(config, loading);
  }
  const { network, restore } = await loading;
  await restore();
  return network as Network<Input>;
}
