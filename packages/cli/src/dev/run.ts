import { relative } from 'node:path';

import { type Network, startNetwork } from '@trestle/devnet';

import { listLocal } from '../explorer/local.ts';
import { serveExplorer } from '../explorer/serve.ts';
import type { ProjectOptions } from '../options.ts';
import { type Output, table } from '../output.ts';
import { loadProject, type Project } from '../project.ts';
import { untilStopped } from '../shutdown.ts';
import { runInRealTime } from './real-time.ts';
import { addressesOf, followRecord, saveRecord } from './records.ts';
import { watchProject } from './watch.ts';

export interface DevOptions extends ProjectOptions {
  deploy: boolean;
  port: number;
}

/** massa-web3 deploys only if it sees the operation before it is final, and it looks every 500 ms. */
const MASSA_FINALITY = { afterMs: 1_200 };

/** Serves the project's local network until Ctrl+C. */
export async function runDev(options: DevOptions, output: Output): Promise<void> {
  using watcher = options.deploy ? await watchProject(options, output) : undefined;
  const project = await loadProject(options);
  const { config } = project;
  output.progress(`Starting ${Object.keys(config.chains).join(', ')}…`);
  await using net = await startNetwork(config, {
    deploy: false,
    startTimeMs: Date.now(),
    massaFinality: MASSA_FINALITY,
  });
  // Before the record is touched: a taken port may mean that another `trestle dev` owns it.
  const { urls } = await net.serve({ ports: options.port === 0 ? 'any' : 'config' });
  await using explorer = await serveExplorer(listLocal(net), { port: options.port });
  if (options.deploy) {
    await net.deploy(config);
    saveRecord(project, net.record);
  }

  const until = untilStopped();
  const savedRecord = followRecord(project);
  const chains = Object.values(net.chains).map(({ name, id }) => ({
    name,
    id,
    url: urls[name] ?? '',
  }));
  output.result({ chains, explorer: explorer.url }, banner(net, project, chains, explorer.url));
  let current: Network = net;
  await runInRealTime(net, {
    until,
    async eachRound() {
      current = (await watcher?.redeploy(current)) ?? current;
      const record = savedRecord();
      if (record) await current.adopt(record);
    },
    onTrouble: (message) => output.progress(`warning: ${message}`),
  });
}

function banner(
  net: Network,
  { config, deployments }: Project,
  chains: { name: string; id: string; url: string }[],
  explorerUrl: string,
): string {
  const contracts = [...addressesOf(net)];
  const deployed =
    contracts.length > 0
      ? `${table(contracts)}\n\nRecorded in ${relative(process.cwd(), deployments) || '.'}/${config.network}.json.`
      : 'Nothing is deployed. Run `trestle deploy` in another terminal.';
  const accounts =
    'The funded accounts are those of anvil and `trestle node`, so their keys are public.';
  return [
    table(chains.map(({ name, id, url }) => [name, id, url])),
    deployed,
    `The explorer is at ${explorerUrl}`,
    `${accounts} Ctrl+C stops it.`,
  ].join('\n\n');
}
