import { Address } from '@massalabs/massa-web3';
import type { ChainKind } from '@trestle/protocol';
import { dataSlice, getBytes, id, ZeroHash } from 'ethers';

import type { Config } from './config.ts';
import { costOf, unitPriceOf } from './engine/cost.ts';
import { applyEffect } from './engine/effect.ts';
import { type PlanOptions, preflight } from './engine/preflight.ts';
import { prepare, type Prepared, StepWouldFail } from './engine/prepare.ts';
import { type Changed, changedIn, type CodeRequests, reconcile } from './engine/reconcile.ts';
import {
  type ChainFailure,
  failuresOf,
  onEachSite,
  recordOf,
  type Run,
  type Site,
  startRun,
  throwInputErrors,
} from './engine/site.ts';
import type { Executor, Finding, Step } from './engine/step.ts';
import { openEntries } from './journal.ts';

export interface PlannedStep {
  contract: string;
  description: string;
  /** An estimate in wei or nanoMAS: the fee, storage, and coins sent along. */
  cost: bigint;
  /** Set if the deployer may not sign it. It is then exported, and costs the deployer nothing. */
  signer?: string;
}

export interface ChainPlan {
  chain: string;
  id: string;
  kind: ChainKind;
  coin: string;
  local: boolean;
  deployer: string;
  balance: bigint;
  cost: bigint;
  steps: PlannedStep[];
}

export interface Plan {
  network: string;
  chains: ChainPlan[];
  /** Differences that no transaction of a deploy can put right. It refuses to start while there are any. */
  conflicts: Finding[];
  changed: Changed[];
  /** Chains that could not be planned. */
  failures: ChainFailure[];
  /** Transactions that an interrupted deploy left open. Their steps may be listed, but will not be repeated. */
  inFlight: number;
}

/** Compares the config with the chains. It sends nothing and writes nothing. */
export async function plan(config: Config, options: PlanOptions): Promise<Plan> {
  const run = startRun(config, options);
  await preflight(run, options);
  const inFlight = new Set(
    openEntries(options.store.readJournal(config.network)).map(({ key }) => key),
  ).size;
  return { ...(await planFrom(run, options)), inFlight };
}

/** Plays the deploy through on a copy of the record. */
export async function planFrom(real: Run, requests: CodeRequests): Promise<Plan> {
  const run: Run = {
    config: real.config,
    record: structuredClone(real.record),
    sites: [],
    planned: new Map(),
  };
  run.sites = real.sites.map((site) => ({ ...site, run }));

  const plans = new Map<Site, ChainPlan & { unitPrice: bigint }>();
  await onEachSite(run, async (site) => {
    const { name: chain, id, kind, coin, local } = site.chain;
    const { deployer } = recordOf(site);
    const [balance, unitPrice] = await Promise.all([
      site.node.balanceOf(deployer),
      unitPriceOf(site.node),
    ]);
    plans.set(site, {
      chain,
      id,
      kind,
      coin,
      local,
      deployer,
      balance,
      unitPrice,
      cost: 0n,
      steps: [],
    });
  });

  const conflicts: Finding[] = [];
  const executor: Executor = {
    pass: (_, work) => work(),
    async resolve(site, finding, makeStep) {
      const chainPlan = plans.get(site);
      if (!makeStep || !chainPlan) return void conflicts.push(finding);
      const step = await makeStep();
      const prepared = await tryOut(site, step, executor);
      const signer = prepared?.signer;
      const tried = prepared && 'transaction' in prepared ? prepared.transaction : undefined;
      const cost = signer
        ? 0n
        : await costOf(site.node, chainPlan.deployer, step, tried, chainPlan.unitPrice);
      const description = step.description.replace(
        /"(\w+)"/g,
        (text, address: string) => run.planned.get(address) ?? text,
      );
      chainPlan.steps.push({ contract: step.app, description, cost, signer });
      chainPlan.cost += cost;
      pretend(site, step);
    },
  };
  await reconcile(run, executor, requests);
  throwInputErrors(run);

  const chains = run.sites.flatMap((site) => {
    const chainPlan = plans.get(site);
    return chainPlan && !site.failure ? chainPlan : [];
  });
  return {
    network: run.config.network,
    chains,
    conflicts,
    changed: changedIn(run, requests),
    failures: failuresOf(run),
    inFlight: 0,
  };
}

/** Undefined if it cannot be tried, or fails, until earlier steps have run. */
async function tryOut(site: Site, step: Step, executor: Executor): Promise<Prepared | undefined> {
  if (step.signer === undefined && 'to' in step.action && site.run.planned.has(step.action.to))
    return undefined;
  try {
    return await prepare(site, step, executor);
  } catch (error) {
    if (error instanceof StepWouldFail) return undefined;
    throw error;
  }
}

function pretend(site: Site, { effect, app }: Step): void {
  if (!effect) return;
  const hash = id(`${site.chain.name}/${effect.type === 'part' ? effect.key : app}`);
  const address =
    site.chain.kind === 'evm'
      ? dataSlice(hash, 12)
      : Address.fromBytes(Uint8Array.of(1, 0, ...getBytes(hash))).toString();
  if (effect.type !== 'done')
    site.run.planned.set(
      address,
      `<${site.chain.name}.${app}${effect.type === 'part' ? ' code' : ''}>`,
    );
  applyEffect(site, effect, { address, codeHash: ZeroHash, transaction: ZeroHash, timeSec: 0 });
}
