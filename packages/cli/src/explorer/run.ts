import { InputError } from '@trestle/protocol';

import type { ProjectOptions } from '../options.ts';
import type { Output } from '../output.ts';
import { RelaySetup } from '../relay/setup.ts';
import { untilStopped } from '../shutdown.ts';
import { openDeployed } from './deployed.ts';
import { serveExplorer } from './serve.ts';

export interface ExplorerOptions extends ProjectOptions {
  port: number;
  host: string;
  allowHost?: string[];
  url?: string;
  database?: string;
}

/** Serves the explorer for a deployed network until Ctrl+C. */
export async function runExplorer(options: ExplorerOptions, output: Output): Promise<void> {
  const { port, host, allowHost = [], url, database } = options;
  using setup = await RelaySetup.load(options);
  if (database && !setup.hasCouriersDatabase)
    throw new InputError(`There is no database ${database}.`, { hint: 'Correct --database.' });

  const { config } = setup.project;
  const statusUrl = database ? undefined : (url ?? setup.settings.statusUrl);
  await using store =
    !statusUrl && setup.hasCouriersDatabase ? await setup.openCouriersStore() : undefined;
  await using source = await openDeployed({
    config,
    record: setup.record,
    store,
    statusUrl,
    chains: setup.nodes(),
  });
  await using server = await serveExplorer(
    { name: config.network, open: () => source },
    { port, host, allowedHosts: [host, ...allowHost] },
  );

  const until = untilStopped();
  output.result(
    { url: server.url },
    `The explorer of ${config.network} is at ${server.url}\nCtrl+C stops it.`,
  );
  await until;
}
