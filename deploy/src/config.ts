import { createValset, type Valset } from '@trestle/protocol';
import { z } from 'zod';

import type { App } from './app.ts';
import {
  type ChainConfig,
  type ChainInput,
  keySchema,
  type KeySource,
  parseChain,
} from './chain-config.ts';
import { address, addressByKind, name, reporting } from './fields.ts';
import { configError, type Issue, parseWith, unknownName, within } from './issues.ts';

export interface ConfigInput {
  /** Names the record: `deployments/<network>.json`. */
  network: string;
  chains: Record<string, ChainInput>;
  /** EVM addresses, with equal weights unless given. Needed as soon as a chain has a gateway. */
  validators?: readonly (string | { address: string; weight?: number })[];
  /** Who gets every contract at the end. Without one, the deployer keeps them. */
  owner?: { evm?: string; massa?: string };
  /** The deployer's keys. By default `TRESTLE_EVM_KEY` and `TRESTLE_MASSA_KEY`. */
  keys?: { evm?: KeySource; massa?: KeySource };
  apps?: Record<string, App>;
  /** Read by `trestle validator` and `trestle relay`. */
  relayer?: Record<string, unknown>;
}

/** A validated config. It remembers its input's type, from which the contracts' types follow. */
export interface Config<Input extends ConfigInput = ConfigInput> {
  network: string;
  chains: { [Name in keyof Input['chains']]: ChainConfig };
  /** Empty only if no chain has a gateway. */
  valset: Valset;
  /** Each after those that it needs. */
  apps: Record<string, App>;
  relayer?: Record<string, unknown>;
  /** As written, for making a variant: `defineConfig({ ...config.input, network: 'staging' })`. */
  input: Input;
}

/** The name under which each chain's gateway is recorded. */
export const GATEWAY = 'gateway';

const MAX_CHAINS = 64;
const MAX_APPS = 256;
const MAX_VALIDATORS = 100;

const validator = z.preprocess(
  (member) => (typeof member === 'string' ? { address: member } : member),
  z.strictObject({ address: address('evm'), weight: z.int().positive().optional() }),
);
const upTo = (max: number, noun: string) =>
  [
    (entries: object) => Object.keys(entries).length <= max,
    `At most ${max} ${noun} are supported.`,
  ] as const;

const schema = z.strictObject({
  network: name,
  chains: z
    .record(name, z.unknown())
    .refine((chains) => Object.keys(chains).length > 0, 'Name at least one chain.')
    .refine(...upTo(MAX_CHAINS, 'chains')),
  validators: z
    .array(validator)
    .max(MAX_VALIDATORS)
    .transform(reporting((members) => createValset(members)))
    .optional(),
  owner: addressByKind.default({}),
  keys: z
    .strictObject({ evm: keySchema('evm').optional(), massa: keySchema('massa').optional() })
    .default({}),
  apps: z
    .record(
      name.refine(
        (text) => text !== GATEWAY,
        "This name is taken by each chain's gateway. Choose another.",
      ),
      z.custom<App>(
        (app) => typeof app === 'object' && app !== null && 'kind' in app && 'needs' in app,
        'This is not an application. Call its function, as in xerc20({ ... }).',
      ),
    )
    .refine(...upTo(MAX_APPS, 'applications'))
    .default({}),
  relayer: z.record(z.string(), z.unknown()).optional(),
});

/**
 * Validates a config. An error names the path of everything that is wrong.
 *
 * @example
 * export default defineConfig({
 *   network: 'testnet',
 *   chains: { massa: presets.massaBuildnet, sepolia: { ...presets.sepolia, rpc: { env: 'SEPOLIA_RPC' } } },
 *   validators: ['0x…'],
 *   apps: { token: xerc20({ name: 'Example', symbol: 'EXM' }) },
 * });
 */
export function defineConfig<const Input extends ConfigInput>(input: Input): Config<Input> {
  const parsed = parseWith(schema, input);
  if (parsed.issues) throw configError(parsed.issues);
  const { network, validators, owner, keys, apps, relayer } = parsed.value;

  const issues: Issue[] = [];
  const chains: Record<string, ChainConfig> = {};
  for (const [chainName, chainInput] of Object.entries(parsed.value.chains)) {
    const result = parseChain(chainName, chainInput);
    if (result.issues) {
      issues.push(...within(['chains', chainName], result.issues));
      continue;
    }
    const chain = result.value;
    const twin = Object.values(chains).find(({ id }) => id === chain.id);
    if (twin)
      issues.push({
        path: ['chains', chainName, 'id'],
        message: `${twin.name} has this id too. List each chain once.`,
      });
    chains[chainName] = {
      ...chain,
      owner: chain.owner ?? owner[chain.kind],
      key: chain.key ?? keys[chain.kind],
    };
  }
  if (!validators && Object.values(chains).some((chain) => chain.gateway)) {
    issues.push({
      path: ['validators'],
      message: 'Missing. List their addresses, or use localValidators(3) on a local network.',
    });
  }
  for (const [appName, app] of Object.entries(apps))
    issues.push(...within(['apps', appName], app.issues ?? []));
  if (issues.length > 0) throw configError(issues);

  const valset = validators ?? { validators: [], powers: [], valsetNonce: 0n };
  const config: Config = { network, chains, valset, apps: inDependencyOrder(apps), relayer, input };
  for (const [appName, app] of Object.entries(apps)) {
    const misplaced = placementIssues(config, app);
    issues.push(
      ...within(
        ['apps', appName],
        misplaced.length > 0 ? misplaced : (app.validate?.(config, appName) ?? []),
      ),
    );
  }
  if (issues.length > 0) throw configError(issues);
  return config as Config<Input>;
}

export function livesOn(app: App, chain: ChainConfig): boolean {
  return app[chain.kind] !== undefined && (app.chains?.includes(chain.name) ?? true);
}

/** The chains on which an application lives, in the config's order. */
export function chainsOf(config: Config, appName: string): ChainConfig[] {
  const app = config.apps[appName];
  return Object.values(config.chains).filter((chain) =>
    appName === GATEWAY ? chain.gateway : app && livesOn(app, chain),
  );
}

/** Issues for the keys of a per-chain option that name none of `chains`. */
export function unknownChainsIn(
  option: string,
  byChain: object,
  chains: readonly ChainConfig[],
): Issue[] {
  const known = chains.map((chain) => chain.name);
  return Object.keys(byChain)
    .filter((key) => !known.includes(key))
    .map((key) => ({
      path: [option, key],
      message: unknownName("chain of this application's named", key, known),
    }));
}

/** Issues if the application that an option names is not of `kind`, or is absent from a chain of `appName`. */
export function absentFrom(
  config: Config,
  appName: string,
  option: string,
  needed: string,
  kind?: string,
): Issue[] {
  if (kind && config.apps[needed]?.kind !== kind)
    return [
      {
        path: [option],
        message: `${needed} is not of the kind ${kind}. Name an application that is.`,
      },
    ];
  const homes = chainsOf(config, needed);
  return chainsOf(config, appName)
    .filter((chain) => !homes.includes(chain))
    .map((chain) => ({
      path: [option],
      message: `${needed} is not on ${chain.name}. Add that chain to it, or take it from this application.`,
    }));
}

function placementIssues(config: Config, app: App): Issue[] {
  return (app.chains ?? []).flatMap((chainName, index) => {
    const path = ['chains', index];
    const chain = Object.hasOwn(config.chains, chainName) ? config.chains[chainName] : undefined;
    if (!chain)
      return { path, message: unknownName('chain', chainName, Object.keys(config.chains)) };
    return app[chain.kind]
      ? []
      : {
          path,
          message: `${app.kind} has no contract for ${chainName}'s kind of chain. Remove it.`,
        };
  });
}

function inDependencyOrder(apps: Record<string, App>): Record<string, App> {
  const ordered: Record<string, App> = {};
  const visit = (appName: string, app: App, trail: string[]) => {
    const fail = (message: string) => configError([{ path: ['apps', appName], message }]);
    if (Object.hasOwn(ordered, appName)) return;
    if (trail.includes(appName))
      throw fail(`It needs itself: ${[...trail, appName].join(' needs ')}.`);
    for (const needed of app.needs) {
      const other = Object.hasOwn(apps, needed) ? apps[needed] : undefined;
      if (!other) throw fail(unknownName('application', needed, Object.keys(apps)));
      visit(needed, other, [...trail, appName]);
    }
    ordered[appName] = app;
  };
  for (const [appName, app] of Object.entries(apps)) visit(appName, app, []);
  return ordered;
}
