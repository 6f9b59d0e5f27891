import type { Provider as MassaProvider, PublicProvider } from '@massalabs/massa-web3';
import {
  type Compilation,
  isContractName,
  loadCompilation,
} from '@trestle/contracts-evm/compilation';
import type { Abi as MassaAbi, EncodedCall } from '@trestle/massa-codegen/client';
import {
  type ContractRunner,
  Interface,
  type InterfaceAbi,
  keccak256,
  sha256,
  toUtf8Bytes,
} from 'ethers';

import type { Handle, Task } from './app.ts';
import type { Call, Calls } from './call.ts';
import type { ContractAbi } from './record.ts';

/** What a typed client talks through. */
export type Runner = ContractRunner | MassaProvider | PublicProvider;

export type Configure<Client> = (on: Task, self: Handle<Client>) => Promise<void>;

interface Common<Client> {
  name: string;
  buildHash: string;
  abi: ContractAbi;
  connect(address: string, runner: Runner): Client;
  configure?(on: Task, self: Handle<Client>): Promise<void>;
}

export interface EvmBlueprint<Client = unknown> extends Common<Client> {
  kind: 'evm';
  abi: readonly string[];
  /** Creation code, with placeholders where libraries go. */
  bytecode: string;
  libraries: readonly EvmBlueprint[];
  args(on: Task): readonly unknown[];
  initialize?(on: Task, write: Calls<Client>): Call;
  migrate?(on: Task, write: Calls<Client>): Call;
  compilation(): Promise<Compilation | undefined>;
}

export interface MassaBlueprint<Client = unknown> extends Common<Client> {
  kind: 'massa';
  abi: MassaAbi;
  bytecode: Uint8Array;
  coins: bigint;
  init(on: Task): EncodedCall<unknown>;
  migrate?(on: Task): EncodedCall<unknown>;
}

/** How to make one contract, and the state that it should have. */
export type Blueprint<Client = unknown> = EvmBlueprint<Client> | MassaBlueprint<Client>;

/** The static side of a TypeChain factory. */
export interface EvmFactory<Client = unknown, Args extends unknown[] = never> {
  name: string;
  abi: InterfaceAbi;
  bytecode: string;
  prototype: { getDeployTransaction(...args: Args): unknown };
  connect(address: string, runner?: ContractRunner | null): Client;
}

export interface EvmContractSpec<Client, Args extends unknown[]> {
  /** The constructor's arguments. */
  args: (on: Task) => Readonly<NoInfer<Args>>;
  /** Puts the contract behind an ERC-1967 proxy, which makes this call as it is created. */
  initialize?: (on: Task, write: Calls<Client>) => Call;
  /** The call that goes with an upgrade to this build. */
  migrate?: (on: Task, write: Calls<Client>) => Call;
  libraries?: readonly EvmFactory[];
  /**
   * Compiler input and output, which `verify`, upgrades and libraries need: `loaders.<Name>` of
   * `generated/compilations.ts`. Found by name for Trestle's own contracts.
   */
  compilation?: () => Promise<Compilation | { default: unknown }>;
  configure?: Configure<Client>;
}

export interface MassaContractSpec<Client> {
  bytecode: Uint8Array;
  /** The generated `init(...)`. */
  init: (on: Task) => EncodedCall<unknown>;
  /** The generated `migrate(...)`, for an upgrade to this build. */
  migrate?: (on: Task) => EncodedCall<unknown>;
  /** NanoMAS sent with the constructor, 1 MAS by default. What its storage does not use comes back, unless it is payable. */
  coins?: bigint;
  configure?: Configure<Client>;
}

export const MAS = 10n ** 9n;

/** @example evmContract(PingPong__factory, { args: (on) => [on.gateway, on.deployer] }) */
export function evmContract<Client, const Args extends unknown[] | []>(
  factory: EvmFactory<Client, Args>,
  spec: EvmContractSpec<NoInfer<Client>, Args>,
): EvmBlueprint<Client> {
  // A bundler may put marks around a class's name.
  const name = factory.name.replace(/^_?(.*)__factory\d*$/, '$1');
  const libraries = (spec.libraries ?? []).map((library) =>
    evmContract(library, { args: () => [] as never }),
  );
  const code = [factory.bytecode, ...libraries.map(({ buildHash }) => buildHash)].join();
  return {
    ...spec,
    kind: 'evm',
    name,
    abi: new Interface(factory.abi).format(),
    bytecode: factory.bytecode,
    buildHash: keccak256(toUtf8Bytes(code)),
    libraries,
    connect: (address, runner) => factory.connect(address, runner as ContractRunner),
    async compilation() {
      const loaded = await (spec.compilation?.() ??
        (isContractName(name) ? loadCompilation(name) : undefined));
      const found = loaded && 'default' in loaded ? (loaded.default as Compilation) : loaded;
      // A team's own contract may have the name of one of ours.
      return found && factory.bytecode.includes(found.deployedBytecode.slice(2))
        ? found
        : undefined;
    },
  };
}

/** @example massaContract(PingPongClient, { bytecode, init: (on) => init(on.gateway, on.deployer) }) */
export function massaContract<Client extends { contract: { abi: MassaAbi } }>(
  ClientClass: new (provider: MassaProvider, address: string) => Client,
  spec: MassaContractSpec<NoInfer<Client>>,
): MassaBlueprint<Client> {
  // A client connects to nothing until it is called.
  const { abi } = new ClientClass(undefined as never, '').contract;
  return {
    ...spec,
    kind: 'massa',
    name: abi.name,
    abi,
    buildHash: sha256(spec.bytecode),
    coins: spec.coins ?? MAS,
    connect: (address, runner) => new ClientClass(runner as MassaProvider, address),
  };
}
