import type { Chain } from '@trestle/chains';
import { type ChainConfig, isHttpUrl, keySchema } from '@trestle/deploy/chain-config';
import type { Config } from '@trestle/deploy/config';
import { address, amount, duration, NATIVE_DECIMALS } from '@trestle/deploy/fields';
import { configError, parseWith, unknownName, within } from '@trestle/deploy/issues';
import { dappsOf, type DeploymentRecord } from '@trestle/deploy/record';
import { InputError, isAddressOn, normalizeAddress } from '@trestle/protocol';
import { type Approval, type Directory, Network, type NetworkRules } from '@trestle/relayer';
import { reactorRules } from '@trestle/relayer/reactor/rules';
import { z } from 'zod';

import { reactorSchema, reactorsOf } from './reactor-options.ts';

/** The `relayer` section of a config, checked. See docs/validators.md. */
export type RelayerSettings = z.output<ReturnType<typeof settingsSchema>>;

/** An approval as people write it: by chain name, with budgets in whole coins. */
export type ApprovalInput = z.input<ReturnType<typeof approvalSchema>>;

const url = z.string().refine(isHttpUrl, 'Give a URL that starts with http:// or https://.');

function approvalSchema(config: Config) {
  const byChain = <Value extends z.ZodType>(valueOn: (chain: ChainConfig) => Value) =>
    z
      .strictObject(
        Object.fromEntries(
          Object.values(config.chains).map((chain) => [chain.name, valueOn(chain).optional()]),
        ),
      )
      .optional();
  return z.strictObject({
    dapp: z.string(),
    chain: z.string().optional(),
    feePayer: z.string().optional(),
    gasCaps: byChain(() => z.int().positive().transform(BigInt)),
    budgets: byChain(({ kind }) => amount(NATIVE_DECIMALS[kind])),
  });
}

function settingsSchema(config: Config) {
  return z.strictObject({
    validatorUrls: z.record(address('evm'), url).default({}),
    statusUrl: url.optional(),
    keys: z
      .strictObject({
        validator: keySchema('evm').optional(),
        evm: keySchema('evm').optional(),
        massa: keySchema('massa').optional(),
        randomness: keySchema('evm').optional(),
      })
      .default({}),
    reactor: reactorSchema(config),
    approve: z.array(approvalSchema(config)).default([]),
    pollMs: z.int().min(10).max(600_000).default(2_000),
    rpcTimeoutMs: z.int().min(100).max(600_000).default(20_000),
    stuckAfter: duration.default(60),
  });
}

export function relayerSettingsOf(config: Config): RelayerSettings {
  const parsed = parseWith(settingsSchema(config), config.relayer ?? {});
  if (parsed.issues) throw configError(within(['relayer'], parsed.issues));
  return parsed.value;
}

/** The config's chains that have a gateway in the record. `nodes` are by name. */
export function networkOf(
  config: Config,
  record: DeploymentRecord,
  nodes: Readonly<Record<string, Chain>>,
  rules?: NetworkRules,
): Network {
  const chains = Object.values(config.chains).flatMap(({ name, id, feeCap }) => {
    const [node, recorded] = [nodes[name], record.chains[name]];
    if (!node || !recorded?.gateway) return [];
    if (recorded.id !== id) {
      throw new InputError(
        `The record has ${name} on chain ${recorded.id}, and the config on ${id}.`,
        {
          hint: 'Use the record that this config was deployed with.',
        },
      );
    }
    return { node, feeCap, gateway: recorded.gateway, retiredGateways: recorded.retiredGateways };
  });
  return new Network(chains, { ...reactorRules(reactorsOf(record)), ...rules });
}

/** The record's contracts, replaced ones included, by address. */
export function directoryOf(record: DeploymentRecord): Directory {
  const entries = Object.values(record.chains).flatMap(({ id, contracts, retired }) =>
    [...retired, ...Object.entries(contracts).map(([app, contract]) => ({ ...contract, app }))].map(
      (contract) => {
        const abi = record.abis[contract.abi];
        return [
          `${id}/${contract.address}`,
          { app: contract.app, abi: Array.isArray(abi) ? abi.filter(isError) : undefined },
        ] as const;
      },
    ),
  );
  const byAddress = new Map(entries);
  return (chainId, contractAddress) => byAddress.get(`${chainId}/${contractAddress}`);
}

const isError = (fragment: string) => fragment.startsWith('error ');

/** Every dapp that was deployed, and then the config's own entries, which add others or set limits. */
export function approvalsOf(config: Config, record: DeploymentRecord): Approval[] {
  const deployed = dappsOf(record).map(({ chainId, address, feePayer }) => ({
    chainId,
    dapp: address,
    feePayer,
  }));
  // An application that is yet to be deployed has no address to approve.
  const isPending = (name: string) =>
    Object.hasOwn(config.apps, name) && !dappsOf(record).some(({ app }) => app === name);
  const entries = relayerSettingsOf(config).approve.filter(({ dapp }) => !isPending(dapp));
  return [...deployed, ...entries.flatMap((entry) => resolve(config, record, entry))];
}

/** One approval for each chain that the dapp is on. */
export function parseApproval(
  config: Config,
  record: DeploymentRecord,
  input: ApprovalInput,
): Approval[] {
  const parsed = parseWith(approvalSchema(config), input);
  if (!parsed.issues) return resolve(config, record, parsed.value);
  throw new InputError(
    parsed.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('\n'),
  );
}

function resolve(
  config: Config,
  record: DeploymentRecord,
  entry: RelayerSettings['approve'][number],
): Approval[] {
  const chains: ChainConfig[] = Object.values(config.chains);
  const byId = (byName?: Record<string, bigint | undefined>) =>
    byName &&
    Object.fromEntries(
      chains.flatMap(({ name, id }) => (byName[name] === undefined ? [] : [[id, byName[name]]])),
    );
  const limits = { gasCaps: byId(entry.gasCaps), budgets: byId(entry.budgets) };

  const chain = chains.find(({ name }) => name === entry.chain);
  if (entry.chain !== undefined && !chain)
    throw new InputError(unknownName('chain', entry.chain, Object.keys(config.chains)));
  if (chain && isAddressOn(chain.kind, entry.dapp)) {
    return [
      {
        chainId: chain.id,
        dapp: normalizeAddress(chain.kind, entry.dapp),
        feePayer: entry.feePayer,
        ...limits,
      },
    ];
  }

  const deployed = dappsOf(record).filter((one) => !chain || one.chain === chain.name);
  const named = deployed.filter(({ app }) => app === entry.dapp);
  if (named.length > 0) {
    return named.map(({ chainId, address, feePayer }) => ({
      chainId,
      dapp: address,
      feePayer: entry.feePayer ?? feePayer,
      ...limits,
    }));
  }
  throw new InputError(
    unknownName('deployed dapp', entry.dapp, [...new Set(deployed.map(({ app }) => app))]),
    {
      hint: 'Name an application, or give an address together with the chain that it is on.',
    },
  );
}
