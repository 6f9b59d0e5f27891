import type { Config } from '@trestle/deploy/config';
import { connectChains } from '@trestle/deploy/network';
import type { DeploymentRecord } from '@trestle/deploy/record';
import {
  approvalsOf,
  directoryOf,
  networkOf,
  relayerSettingsOf,
} from '@trestle/devnet/relayer-options';
import type { Source } from '@trestle/explorer';
import { Courier, MessageQuery, remoteQuery, Store } from '@trestle/relayer';

export interface DeployedOptions {
  config: Config;
  record: DeploymentRecord;
  /** By name, in place of the config's URLs. */
  chains?: Source['chains'];
  /** The couriers' store. It comes before the config's `statusUrl`. */
  store?: Store;
  statusUrl?: string;
}

const NO_COURIER =
  'Messages are read from the chains alone, so signatures and the reasons for a delay are not shown. ' +
  'Set relayer.statusUrl in the config to see them.';

/** A deployed network for the explorer. It needs no key and sends nothing. */
export async function openDeployed(options: DeployedOptions): Promise<Source & AsyncDisposable> {
  const { config, record } = options;
  const settings = relayerSettingsOf(config);
  const chains = connectChains(config, options.chains);
  const massa = Object.values(config.chains).find(({ kind, local }) => kind === 'massa' && local);
  const nowSec = async () => {
    // The clock of a local network can be days ahead.
    const head = await chains[massa?.name ?? '']?.head().catch(() => undefined);
    return head?.latest.timeSec ?? Date.now() / 1000;
  };
  const source = { config, record, chains, nowSec, [Symbol.asyncDispose]: () => Promise.resolve() };

  const statusUrl = options.statusUrl ?? settings.statusUrl;
  if (statusUrl && !options.store) return { ...source, messages: remoteQuery(statusUrl) };

  const store = options.store ?? (await Store.open({ owner: `couriers of ${config.network}` }));
  const watcher = new Courier({
    network: networkOf(config, record, chains),
    store,
    approvals: approvalsOf(config, record),
    validators: new Map(),
    accounts: new Map(),
  });
  const messages = new MessageQuery(watcher, directoryOf(record));
  if (options.store) return { ...source, messages };

  watcher.start(settings.pollMs);
  // Not awaited: a scan of a dead node would hold up the exit, and the store is only in memory.
  const stop = () => Promise.resolve(void watcher.stop());
  return { ...source, messages, notice: NO_COURIER, [Symbol.asyncDispose]: stop };
}
