import { type Receipt, RpcError } from '@trestle/chains';
import { formatAmount, TrestleError } from '@trestle/protocol';

import type { Config } from './config.ts';
import { Applier, type Progress } from './engine/applier.ts';
import { applyEffect } from './engine/effect.ts';
import { type PlanOptions, preflight } from './engine/preflight.ts';
import { type Changed, changedIn, reconcile } from './engine/reconcile.ts';
import { Sender, type Timing } from './engine/sender.ts';
import {
  codeHashAt,
  failuresOf,
  onEachSite,
  type Run,
  type Site,
  startRun,
} from './engine/site.ts';
import type { Exported } from './exported.ts';
import { NATIVE_DECIMALS } from './fields.ts';
import { type Effect, openEntries } from './journal.ts';
import { type Plan, planFrom } from './plan.ts';
import type { DeploymentRecord } from './record.ts';
import type { Writer } from './store.ts';

export interface DeployOptions extends PlanOptions {
  /** Asked before the first new transaction, if there is one to send. Without it, the plan is carried out. */
  confirm?: (plan: Plan) => boolean | Promise<boolean>;
  onProgress?: (progress: Progress) => void;
  timing?: Partial<Timing>;
}

export interface Deployment {
  /** How many transactions this run sent. */
  sent: number;
  /** Addresses, by chain and application. */
  contracts: Record<string, Record<string, string>>;
  record: DeploymentRecord;
  /** What is left for owners to sign. */
  exported: Exported[];
  changed: Changed[];
}

const DEFAULT_TIMING: Timing = {
  pollMs: 2_000,
  raiseFeeAfterMs: 60_000,
  downtimeMs: 60_000,
  timeoutMs: 3_600_000,
};

/**
 * Brings the chains to the config. It may be killed at any point and run again. If a chain fails,
 * the others are taken as far as they can go before it throws.
 *
 * @example
 * const { record } = await deploy(config, { store: folderStore('deployments') });
 */
export async function deploy(config: Config, options: DeployOptions): Promise<Deployment> {
  const writer = options.store.lock(config.network);
  try {
    return await deployLocked(startRun(config, options), writer, options);
  } finally {
    writer.close();
  }
}

async function deployLocked(run: Run, writer: Writer, options: DeployOptions): Promise<Deployment> {
  const { onProgress = () => undefined } = options;
  const timing = { ...DEFAULT_TIMING, ...options.timing };
  const { accounts, restarted } = await preflight(run, options);

  const open = openEntries(options.store.readJournal(run.config.network));
  const senders = new Map<Site, Sender>();
  for (const [site, account] of accounts) {
    const { chain, node } = site;
    const report = (message: string) => onProgress({ chain: chain.name, message });
    const recovered = open.filter(({ chainId }) => chainId === chain.id);
    if (restarted.has(site)) {
      report('this local chain has restarted, so its record starts afresh');
      for (const { key } of recovered.splice(0)) writer.append({ type: 'closed', key });
    }
    const onFinal = async (effect: Effect, transaction: string, receipt: Receipt) => {
      await recordEffect(site, effect, transaction, receipt);
      writer.writeRecord(run.record);
    };
    senders.set(
      site,
      new Sender({
        node,
        account,
        writer,
        timing,
        feeCap: chain.feeCap,
        recovered,
        onFinal,
        report,
      }),
    );
  }
  const applier = new Applier(senders, timing, onProgress);
  // An empty pass settles what the journal holds, so that the plan starts from facts.
  await onEachSite(run, (site) => applier.pass(site, () => Promise.resolve()));

  const plan = await planFrom(run, options);
  refuseHopeless(plan);
  for (const site of run.sites) {
    const failure = plan.failures.find(({ chain }) => chain === site.chain.name);
    if (failure) site.failure ??= new TrestleError(failure.message, failure);
  }
  const sends = plan.chains.some(({ steps }) => steps.some(({ signer }) => !signer));
  if (sends && options.confirm && !(await options.confirm(plan)))
    throw new TrestleError('Cancelled. No new transaction was sent.');

  await reconcile(run, applier, options);
  if (run.sites.some(({ failure }) => !failure)) writer.writeRecord(run.record);
  throwFailures(run);

  const addressesOn = ({ chain }: Site) =>
    Object.fromEntries(
      Object.entries(run.record.chains[chain.name]?.contracts ?? {}).map(([app, { address }]) => [
        app,
        address,
      ]),
    );
  return {
    sent: [...senders.values()].reduce((sum, { sent }) => sum + sent, 0),
    contracts: Object.fromEntries(run.sites.map((site) => [site.chain.name, addressesOn(site)])),
    record: run.record,
    exported: applier.exported,
    changed: changedIn(run, options),
  };
}

async function recordEffect(
  site: Site,
  effect: Effect,
  transaction: string,
  { contractAddress: address = '' }: Receipt,
): Promise<void> {
  const codeHash = effect.type === 'done' ? '' : await codeHashAt(site.node, address);
  if (codeHash === undefined)
    throw new RpcError({
      code: -32001,
      message: `${site.chain.name} has no code at ${address} yet.`,
    });
  const timeSec =
    effect.type === 'contract' && effect.gateway ? (await site.node.head()).latest.timeSec : 0;
  applyEffect(site, effect, { address, codeHash, transaction, timeSec });
}

/** Why a plan cannot be carried out, a line for each reason. */
export function obstaclesTo({ conflicts, chains }: Plan): string[] {
  const differences = conflicts.map(
    ({ chain, contract, field, expected, actual, hint }) =>
      `${chain}.${contract}: ${field} is ${actual}, and the config says ${expected}. ${hint ?? 'It cannot be changed: restore the config, or give the application a new name.'}`,
  );
  const shortfalls = chains
    .filter(({ cost, balance }) => cost > balance)
    .map(({ chain, kind, coin, deployer, cost, balance }) => {
      const coins = (amount: bigint) => `${formatAmount(amount, NATIVE_DECIMALS[kind])} ${coin}`;
      return `${chain}: the deploy needs about ${coins(cost)}, and the deployer has ${coins(balance)}. Fund ${deployer}.`;
    });
  return [...differences, ...shortfalls];
}

function refuseHopeless(plan: Plan): void {
  const obstacles = obstaclesTo(plan);
  if (obstacles.length > 0)
    throw new TrestleError(`The deploy cannot start:\n  ${obstacles.join('\n  ')}`);
}

function throwFailures(run: Run): void {
  const failures = failuresOf(run);
  if (failures.length === 0) return;
  const lines = failures.map(
    ({ chain, message, hint }) => `${chain}: ${message}${hint ? ` ${hint}` : ''}`,
  );
  throw new TrestleError(`The deploy is not finished:\n  ${lines.join('\n  ')}`, {
    hint: 'Run it again once that is put right. Nothing will be sent twice.',
    cause: run.sites.find(({ failure }) => failure)?.failure,
  });
}
