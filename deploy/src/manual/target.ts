import type { Chain } from '@trestle/chains';
import { InputError, quoted } from '@trestle/protocol';

import type { ChainConfig } from '../chain-config.ts';
import type { Config } from '../config.ts';
import { codeHashAt, requireChainId } from '../engine/site.ts';
import { NATIVE_DECIMALS } from '../fields.ts';
import { unknownName } from '../issues.ts';
import { connectChains } from '../network.ts';
import {
  abiOf,
  type ContractAbi,
  type DeploymentRecord,
  type RecordedContract,
} from '../record.ts';
import type { Vocabulary } from './arguments.ts';

export interface Deployed {
  config: Config;
  record: DeploymentRecord;
  /** By name, in place of the config's URLs. */
  chains?: Readonly<Record<string, Chain>>;
}

/** A recorded contract, on a node that has been seen to hold it. */
export interface Target {
  /** Such as `alpha.token`. */
  name: string;
  chain: ChainConfig;
  node: Chain;
  contract: RecordedContract;
  abi: ContractAbi;
  vocabulary: Vocabulary;
}

export function chainNamed(config: Config, name: string): ChainConfig {
  const chain = Object.values(config.chains).find((one) => one.name === name);
  if (chain) return chain;
  throw new InputError(unknownName('chain', name, Object.keys(config.chains)));
}

/** Finds `chain.contract` in the record. */
export async function targetNamed(
  { config, record, chains }: Deployed,
  name: string,
): Promise<Target> {
  const [chainName = '', app, ...rest] = name.split('.');
  if (app === undefined || rest.length > 0) {
    throw new InputError(`${quoted(name)} does not name a contract.`, {
      hint: 'Write the chain and the contract, as in alpha.token.',
    });
  }
  const chain = chainNamed(config, chainName);
  const recorded = record.chains[chainName];
  const contracts = new Map(Object.entries(recorded?.id === chain.id ? recorded.contracts : {}));
  const contract = contracts.get(app);
  if (!contract)
    throw new InputError(
      unknownName(`deployed contract on ${chainName} named`, app, [...contracts.keys()]),
    );

  const node = connectChains({ chains: { [chainName]: chain } }, chains)[chainName] as Chain;
  await requireChainId(chain, node);
  // An EVM address without code accepts any call, and keeps its coins.
  if (!(await codeHashAt(node, contract.address))) {
    throw new InputError(
      `The record has ${name} at ${contract.address}, but the node finds no code there.`,
      {
        hint: 'If the chain was restarted, run trestle deploy.',
      },
    );
  }
  return {
    name,
    chain,
    node,
    contract,
    abi: abiOf(record, contract),
    vocabulary: vocabularyOf(chain, contracts),
  };
}

/** The coin's own units: what `--value` is written in. */
export function coinUnitsOf({ kind, coin }: ChainConfig): Map<string, number> {
  const units: Record<string, number> =
    kind === 'evm' ? { ether: 18, gwei: 9, wei: 0 } : { nanomas: 0 };
  return new Map<string, number>([
    [coin.toLowerCase(), NATIVE_DECIMALS[kind]],
    ...Object.entries(units),
  ]);
}

function vocabularyOf(
  chain: ChainConfig,
  contracts: ReadonlyMap<string, RecordedContract>,
): Vocabulary {
  const units = new Map<string, number | null>(coinUnitsOf(chain));
  const addresses = new Map<string, string>();
  for (const [app, { address, details }] of contracts) {
    addresses.set(app, address).set(`${chain.name}.${app}`, address);
    if (typeof details.symbol !== 'string' || typeof details.decimals !== 'number') continue;
    const symbol = details.symbol.toLowerCase();
    units.set(
      symbol,
      units.has(symbol) && units.get(symbol) !== details.decimals ? null : details.decimals,
    );
  }
  return { kind: chain.kind, units, addresses };
}
