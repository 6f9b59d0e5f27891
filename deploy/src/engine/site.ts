import type { Chain } from '@trestle/chains';
import { InputError, TrestleError } from '@trestle/protocol';
import { keccak256, sha256 } from 'ethers';

import type { ChainConfig } from '../chain-config.ts';
import type { Config } from '../config.ts';
import { connectChains } from '../network.ts';
import { type DeploymentRecord, emptyRecord, type RecordedChain } from '../record.ts';
import type { Store } from '../store.ts';
import { blueprintsOn, type Placed } from './placement.ts';

export interface RunOptions {
  store: Store;
  /** By name, in place of the config's URLs. */
  chains?: Readonly<Record<string, Chain>>;
}

/** One plan, deploy, check or verify. */
export interface Run {
  config: Config;
  record: DeploymentRecord;
  sites: Site[];
  /** In a plan: stand-in addresses of what is yet to be deployed, and their names. */
  planned: Map<string, string>;
}

/** One chain during a run. */
export interface Site {
  run: Run;
  chain: ChainConfig;
  node: Chain;
  placed: Map<string, Placed>;
  /** Why this chain has dropped out of the run. The others go on. */
  failure?: Error;
}

export function startRun(config: Config, options: RunOptions): Run {
  const record = options.store.readRecord(config.network) ?? emptyRecord(config.network);
  for (const [name, { id }] of Object.entries(record.chains)) {
    const namesake = config.chains[name];
    const renamed = Object.values(config.chains).find(
      (chain) => chain.id === id && chain.name !== name,
    );
    if (namesake && namesake.id !== id) {
      throw new InputError(
        `${name} is chain ${id} in the record, but ${namesake.id} in the config.`,
        {
          hint: 'Give the new chain, or the network, another name.',
        },
      );
    }
    if (renamed) {
      throw new InputError(
        `Chain ${id} is ${name} in the record, but ${renamed.name} in the config.`,
        {
          hint: 'Use one name in both, or everything would be deployed there again.',
        },
      );
    }
  }
  const nodes = connectChains(config, options.chains);
  const run: Run = { config, record, sites: [], planned: new Map() };
  run.sites = Object.values(config.chains).map((chain) => ({
    run,
    chain,
    node: nodes[chain.name] as Chain,
    placed: blueprintsOn(config, chain),
  }));
  return run;
}

export function recordOf({ run, chain }: Site): RecordedChain {
  const recorded = run.record.chains[chain.name];
  if (!recorded)
    throw new TrestleError(`Nothing is deployed on ${chain.name}.`, {
      hint: 'Run trestle deploy.',
    });
  return recorded;
}

/** Runs `work` on all chains at once, and takes those where it fails out of the run. */
export async function onEachSite(run: Run, work: (site: Site) => Promise<void>): Promise<void> {
  const attempts = run.sites
    .filter(({ failure }) => !failure)
    .map(async (site) => {
      try {
        await work(site);
      } catch (error) {
        site.failure = error instanceof Error ? error : new Error(String(error));
      }
    });
  await Promise.all(attempts);
}

/** Asks each node which chain it is. One that is down drops out; one that is another chain stops the run. */
export async function confirmChainIds(run: Run): Promise<void> {
  await onEachSite(run, ({ chain, node }) => requireChainId(chain, node));
  throwInputErrors(run);
}

export async function requireChainId(chain: ChainConfig, node: Chain): Promise<void> {
  const actual = await node.fetchId();
  if (actual === chain.id) return;
  throw new InputError(`The node for ${chain.name} is on chain ${actual}, not ${chain.id}.`, {
    hint: `Correct chains.${chain.name}.rpc or its id in the config.`,
  });
}

export function throwInputErrors(run: Run): void {
  for (const { failure } of run.sites) if (failure instanceof InputError) throw failure;
}

/** Undefined where there is no code. */
export async function codeHashAt(node: Chain, address: string): Promise<string | undefined> {
  const code = await node.codeAt(address);
  if (code === '0x') return undefined;
  return node.kind === 'evm' ? keccak256(code) : sha256(code);
}

export interface ChainFailure {
  chain: string;
  message: string;
  hint?: string;
}

export function failuresOf(run: Run): ChainFailure[] {
  return run.sites.flatMap(({ chain, failure }) =>
    failure
      ? {
          chain: chain.name,
          message: failure.message,
          hint: failure instanceof TrestleError ? failure.hint : undefined,
        }
      : [],
  );
}
