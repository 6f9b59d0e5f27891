import type { MassaChain } from '@trestle/chains';
import { type PoolStatus, RouterPayClient } from '@trestle/contracts-massa/router-pay';
import { XERC20Client } from '@trestle/contracts-massa/xerc20';
import type { ChainConfig, Config } from '@trestle/deploy';
import { ROUTER_PAY } from '@trestle/deploy/apps/router-pay';
import { chainsOf } from '@trestle/deploy/config';
import { type Deployed, type Target, targetNamed } from '@trestle/deploy/manual/target';
import { formatAmount, InputError, printable } from '@trestle/protocol';

import { formatDate } from './time.ts';

/** A deployed payroll. */
export interface Hub {
  app: string;
  target: Target;
  client: RouterPayClient;
  /** The hub's chain, and those with a RouterPay contract. */
  chains: ChainConfig[];
  decimals: number;
  symbol: string;
}

export function payrollsOf({ apps }: Config): string[] {
  return Object.keys(apps).filter((name) => apps[name]?.kind === ROUTER_PAY);
}

/** The config's payroll, or the one that `--app` names. */
export function payrollNamed(config: Config, name?: string): string {
  const all = payrollsOf(config);
  const [only, another] = name === undefined ? all : all.filter((app) => app === name);
  if (only !== undefined && another === undefined) return only;
  if (all.length === 0) {
    throw new InputError('The config has no payroll.', {
      hint: "Add routerPay({ token: 'token' }) to its apps, and deploy.",
    });
  }
  throw new InputError(`Give --app and one of ${all.join(', ')}.`);
}

export async function connectHub(deployed: Deployed, name?: string): Promise<Hub> {
  const app = payrollNamed(deployed.config, name);
  const chains = chainsOf(deployed.config, app);
  const target = await targetNamed(
    deployed,
    `${chains.find(({ kind }) => kind === 'massa')?.name}.${app}`,
  );
  const { provider } = target.node as MassaChain;
  const client = new RouterPayClient(provider, target.contract.address);
  const token = new XERC20Client(provider, await client.token());
  const [decimals, symbol] = await Promise.all([token.decimals(), token.symbol()]);
  return { app, target, client, chains, decimals, symbol: printable(symbol) };
}

export function inTokens(
  amount: bigint,
  { decimals, symbol = 'tokens' }: { decimals: number; symbol?: string },
): string {
  return `${formatAmount(amount, decimals)} ${symbol}`;
}

export function chainNameOf({ chains }: Hub, chainId: string): string {
  return chains.find(({ id }) => id === chainId)?.name ?? chainId;
}

export function describePool(hub: Hub, { balance, totalDebt, runsDryAt }: PoolStatus): string {
  const state = `The pool holds ${inTokens(balance, hub)} against a debt of ${inTokens(totalDebt, hub)}.`;
  if (totalDebt > balance) return `${state} It is dry: send tokens to ${hub.client.address}.`;
  return runsDryAt === null ? state : `${state} It runs dry on ${formatDate(runsDryAt)}.`;
}
