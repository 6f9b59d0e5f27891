import { PERIOD_TO_LIVE_MAX } from '@massalabs/massa-web3';
import type { Account } from '@trestle/chains';
import { fetchStatus } from '@trestle/chains/massa-wire';
import { InputError, TrestleError } from '@trestle/protocol';

import type { ChainConfig } from '../chain-config.ts';
import { openEntries } from '../journal.ts';
import { keyring } from '../keys.ts';
import { isWellKnown } from '../local-keys.ts';
import { type CodeRequests, validateRequests } from './reconcile.ts';
import { confirmChainIds, onEachSite, type Run, type RunOptions, type Site } from './site.ts';

export interface PlanOptions extends RunOptions, CodeRequests {
  /** Secret keys by chain name, or a function that gives them. By default, where the config says. */
  keys?: Readonly<Record<string, string>> | ((chain: ChainConfig) => Promise<string>);
}

/** Refuses an address whose key everyone has, unless the chain is local. */
export async function refuseWellKnown(
  chain: ChainConfig,
  role: string,
  address: string,
  kind = chain.kind,
): Promise<void> {
  if (chain.local || !(await isWellKnown(kind, address))) return;
  throw new InputError(
    `${role} ${address} has a well-known key, and ${chain.name} is not a local chain.`,
    {
      hint: 'Anyone can use that key. Make one of your own.',
    },
  );
}

/** All that is checked before anything is sent. Gives the deployer's accounts, and the local chains that have restarted. */
export async function preflight(run: Run, options: PlanOptions) {
  const { keys = {} } = options;
  const configured = keyring();
  const accounts = new Map<Site, Account>();
  for (const site of run.sites) {
    const { chain, node } = site;
    const account = await node.account(
      typeof keys === 'function'
        ? await keys(chain)
        : (keys[chain.name] ?? (await configured(chain))),
    );
    await refuseWellKnown(chain, 'The deployer', account.address);
    if (chain.owner) await refuseWellKnown(chain, 'The owner', chain.owner);
    for (const validator of chain.gateway ? run.config.valset.validators : [])
      await refuseWellKnown(chain, 'The validator', validator, 'evm');
    accounts.set(site, account);
  }
  await confirmChainIds(run);

  const restarted = new Set<Site>();
  await onEachSite(run, async (site) => {
    const { chain } = site;
    const vanished = await vanishedFrom(site);
    if (vanished && !chain.local) {
      throw new TrestleError(
        `The record has ${vanished} on ${chain.name}, but the node finds no code there.`,
        {
          hint: 'Check that the node is in sync. If the chain was reset, take it out of the record.',
        },
      );
    }
    if (vanished || (chain.local && (await isJournalAhead(site, options)))) restarted.add(site);
    const kept = vanished ? undefined : run.record.chains[chain.name];
    const deployer = accounts.get(site)?.address ?? '';
    run.record.chains[chain.name] = {
      id: chain.id,
      retiredGateways: [],
      contracts: {},
      parts: {},
      retired: [],
      ...kept,
      deployer,
    };
  });
  // In the config's order, whichever node answered first, so that the file changes only with its facts.
  const order = Object.keys(run.config.chains);
  run.record.chains = Object.fromEntries(
    Object.entries(run.record.chains).sort(([a], [b]) => order.indexOf(a) - order.indexOf(b)),
  );
  await validateRequests(run, options);
  return { accounts, restarted };
}

/** An operation lives a few periods, so one that expires long after now was signed in a chain's earlier life. */
async function isJournalAhead({ run, chain, node }: Site, { store }: RunOptions): Promise<boolean> {
  const open = openEntries(store.readJournal(run.config.network)).filter(
    ({ chainId }) => chainId === chain.id,
  );
  if (node.kind !== 'massa' || open.length === 0) return false;
  const { period } = (await fetchStatus(node.rpc)).last_slot;
  return open.some(({ signed }) => (signed.expirePeriod ?? 0) > period + PERIOD_TO_LIVE_MAX);
}

async function vanishedFrom({ run, chain, node }: Site): Promise<string | undefined> {
  const { contracts, parts } = run.record.chains[chain.name] ?? {};
  for (const [name, { address }] of Object.entries({ ...contracts, ...parts })) {
    if ((await node.codeAt(address)) === '0x') return `${name} at ${address}`;
  }
  return undefined;
}
