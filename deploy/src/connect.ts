import type { Chain } from '@trestle/chains';
import { RpcProvider } from '@trestle/chains/evm-provider';
import type { GatewayUpgradeable, TrestleGateway } from '@trestle/contracts-evm';
import type { GatewayClient } from '@trestle/contracts-massa/gateway';
import { Wallet } from 'ethers';

import type { App } from './app.ts';
import type { Runner } from './blueprint.ts';
import { isEvmAbi } from './call.ts';
import type { Config, ConfigInput } from './config.ts';
import { blueprintsOn } from './engine/placement.ts';
import { connectChains } from './network.ts';
import type { DeploymentRecord } from './record.ts';

type IsMassa<ChainInput> = ChainInput extends { id: `massa:${string}` } ? true : false;

type ClientOf<Application, Name, ChainInput> =
  Application extends App<infer Evm, infer Massa, infer Chains>
    ? Name extends Chains
      ? IsMassa<ChainInput> extends true
        ? Massa
        : Evm
      : never
    : never;

type GatewayOf<ChainInput> = ChainInput extends { gateway: 'none' }
  ? unknown
  : {
      gateway: IsMassa<ChainInput> extends true
        ? GatewayClient
        : ChainInput extends { gateway: 'router' | { kind: 'router' } }
          ? GatewayUpgradeable
          : TrestleGateway;
    };

type AppsOn<Apps, Name, ChainInput> = {
  [
    AppName in keyof Apps as [ClientOf<Apps[AppName], Name, ChainInput>] extends [never]
      ? never
      : AppName
  ]: ClientOf<Apps[AppName], Name, ChainInput>;
};

type ContractsOf<Input extends ConfigInput> = {
  [Name in keyof Input['chains']]: GatewayOf<Input['chains'][Name]> &
    AppsOn<Input['apps'], Name, Input['chains'][Name]>;
};

/** Each chain's contracts by application, typed from the config: `Contracts<typeof config>['alpha']['token']`. */
export type Contracts<Of extends { input: ConfigInput }> = ContractsOf<Of['input']>;

export interface ConnectOptions {
  /** By name, in place of the config's URLs. */
  chains?: Readonly<Record<string, Chain>>;
  /** By chain name: a secret key, an ethers signer or a massa-web3 provider. Without one, contracts only read. */
  signers?: Readonly<Record<string, string | Runner>>;
}

/**
 * Turns a record into typed, connected contracts. What is not deployed yet is left out.
 *
 * @example
 * const contracts = await connectContracts(config, parseRecord(json), { signers: { alpha: wallet } });
 * await contracts.alpha.token.transfer(to, 5n);
 */
export async function connectContracts<Input extends ConfigInput>(
  config: Config<Input>,
  record: DeploymentRecord,
  { chains, signers = {} }: ConnectOptions = {},
): Promise<ContractsOf<Input>> {
  const connected: Record<string, Record<string, unknown>> = {};
  const nodes = connectChains(config, chains);
  // One contract passes on another's revert, so the errors of all are needed.
  const fragments = Object.values(record.abis).filter(isEvmAbi).flat();
  const errorAbi = [...new Set(fragments.filter((fragment) => fragment.startsWith('error ')))];
  for (const chain of Object.values((config as Config).chains)) {
    const runner = await runnerOf(nodes[chain.name] as Chain, signers[chain.name], errorAbi);
    const clients: Record<string, unknown> = (connected[chain.name] = {});
    for (const [app, { blueprint }] of blueprintsOn(config, chain)) {
      const address = record.chains[chain.name]?.contracts[app]?.address;
      if (address) clients[app] = blueprint.connect(address, runner);
    }
  }
  return connected as ContractsOf<Input>;
}

async function runnerOf(
  node: Chain,
  signer: string | Runner | undefined,
  errorAbi: readonly string[],
): Promise<Runner> {
  if (typeof signer === 'object') return signer;
  if (node.kind === 'massa') return signer === undefined ? node.provider : node.providerFor(signer);
  const provider = new RpcProvider(node.rpc, BigInt(node.id), errorAbi);
  if (signer === undefined) return provider;
  // Refuses a malformed key without repeating it, which ethers may.
  await node.account(signer);
  return new Wallet(signer, provider);
}
