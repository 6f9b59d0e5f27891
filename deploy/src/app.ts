import type { Chain } from '@trestle/chains';
import { z } from 'zod';

import type { Blueprint } from './blueprint.ts';
import type { Call, Calls } from './call.ts';
import type { ChainConfig } from './chain-config.ts';
import type { Config } from './config.ts';
import { type Issue, parseWith } from './issues.ts';
import type { RecordedChain } from './record.ts';

/** One contract on each of some chains, and the state that it should have. */
export interface App<Evm = unknown, Massa = unknown, Chains extends string = string> {
  /** Such as `xerc20`. It is recorded, so that other tools know what the contract is. */
  kind: string;
  /** By default, every chain whose kind has a contract below. */
  chains?: readonly Chains[];
  /** The applications that it refers to. On each chain they are dealt with first. */
  needs: readonly string[];
  evm?: Blueprint<Evm>;
  massa?: Blueprint<Massa>;
  /** Recorded with each contract, for other tools. */
  details?: Record<string, string | number | boolean>;
  /** Set by `defineDapp`. */
  dapp?: { feePayer?: string; peers: readonly string[] | false };
  /** Checks the options against the rest of the config. Paths start at the application. */
  validate?: (config: Config, appName: string) => Issue[];
  /** What `withOptions` found wrong, which `defineConfig` reports. */
  issues?: readonly Issue[];
}

/** A contract as a task sees it. */
export interface Handle<Client> {
  address: string;
  /** The typed client. Use it only inside a setting's `read` or `write`: in a plan the contract may not exist yet. */
  read: Client;
  /** The same methods, which here only describe a call. */
  write: Calls<Client>;
}

export interface Observation<Value> {
  read: () => Promise<Value>;
  /** Compared as text, so `5` equals `5n` and an EVM address matches in any letter case. */
  expected: unknown;
  /** Replaces the comparison, as for a minimum. `expected` is then only shown. */
  accept?: (actual: Value) => boolean;
  /** How to show what was read. */
  show?: (actual: Value) => string;
  /** What to do if it differs and no call puts it right. */
  hint?: string;
}

export interface Setting<Value> extends Observation<Value> {
  /** What a new contract holds, so that a plan can leave out a call that will not be needed. */
  initial?: NoInfer<Value>;
  /** Without one the setting cannot change, and deploy refuses to go on while it differs. */
  write?: Call | ((actual: Value | undefined) => Call | Promise<Call>);
}

/** A TypeChain factory or a generated Massa client class. */
export type Binding<Client> =
  | { connect(address: string): Client; bytecode: string }
  | (new (provider: never, address: string) => Client);

/** An application on one chain. `plan`, `deploy` and `check` run the same task, and differ in what a difference does. */
export interface Task {
  readonly app: string;
  readonly chain: ChainConfig;
  readonly config: Config;
  /** For reads that no contract offers. */
  readonly node: Chain;
  /** What is deployed on this chain so far. */
  readonly record: Readonly<RecordedChain>;
  /** Give new contracts to this address. Ownership is handed over last. */
  readonly deployer: string;
  /** The final owner. */
  readonly owner: string;
  /** This chain's gateway. */
  readonly gateway: string;
  /** Every other chain's id, including chains since taken from the config. */
  readonly otherChainIds: readonly string[];
  /** How many of this application's contracts have been replaced here, counting one about to be. */
  readonly generation: number;
  /** On this chain unless another is named. The task waits until that contract is final. */
  addressOf(app: string, chain?: string): string;
  /** Another application's contract on this chain. Its factory or client class gives the type. */
  contract<Client>(app: string, binding?: Binding<Client>): Handle<Client>;
  /** Declares a setting. Its call is sent only while it differs. */
  ensure<Value>(field: string, setting: Setting<Value>): Promise<void>;
  /** Declares something that only `check` looks at, and a person puts right. */
  watch<Value>(field: string, observation: Observation<Value>): Promise<void>;
  /** Sends a call exactly once in the contract's life, whatever crashes: for mints and payments. */
  once(step: string, call: Call): Promise<void>;
  /** Tops the contract's coins up to `target` when they are under `minimum`. In wei or nanoMAS. */
  keepFunded(amounts: { minimum: bigint; target: bigint }): Promise<void>;
  /** Runs `work`, leaving the rest of it for a later deploy if it needs a contract on a chain that failed. */
  ifDeployed(work: () => Promise<void>): Promise<void>;
}

/** What every application takes in the config. */
export interface AppOptions<Chains extends string = string> {
  /** By default, every chain for whose kind it has a contract. */
  chains?: readonly Chains[];
}

/** The schema of {@link AppOptions}. Extend it with an application's own options. */
export const appOptions = z.strictObject({ chains: z.array(z.string()).optional() });

export type AppSpec<Evm, Massa, Chains extends string> = Omit<
  App<Evm, Massa, Chains>,
  'needs' | 'dapp' | 'issues'
> & {
  needs?: readonly string[];
};

/**
 * @example
 * const counter = defineApp({ kind: 'counter', massa: massaContract(CounterClient, { bytecode, init: () => init(10n) }) });
 */
export function defineApp<Evm = never, Massa = never, const Chains extends string = string>(
  spec: AppSpec<Evm, Massa, Chains>,
): NoInfer<App<Evm, Massa, Chains>> {
  return { ...spec, needs: spec.needs ?? [] };
}

/** Validates an application's options. What is wrong is reported by `defineConfig`, which knows the full path. */
export function withOptions<Schema extends z.ZodType, Built extends App>(
  schema: Schema,
  options: unknown,
  build: (options: z.output<Schema>) => Built,
): Built {
  const parsed = parseWith(schema, options);
  const invalid: App = { kind: 'invalid', needs: [], issues: parsed.issues };
  return parsed.issues ? (invalid as Built) : build(parsed.value);
}
