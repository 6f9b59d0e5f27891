import { z } from 'zod';

import {
  type App,
  type AppOptions,
  appOptions,
  type AppSpec,
  type Handle,
  type Task,
} from './app.ts';
import type { Blueprint } from './blueprint.ts';
import type { ChainConfig } from './chain-config.ts';
import { chainsOf, type Config, unknownChainsIn } from './config.ts';
import { addressByKind, name } from './fields.ts';
import { type Issue, unknownName } from './issues.ts';
import { peersOf, wire } from './wiring.ts';

/** What every cross-chain application takes in the config. */
export interface DappOptions<Chains extends string = string> extends AppOptions<Chains> {
  /** The name under which relayers account for its messages. By default the application's. */
  feePayer?: string;
  /** By chain: gas for the handler there, in that chain's units. */
  gas?: Readonly<Record<string, number>>;
  /** By chain: gas for an acknowledgement that comes back there. */
  ackGas?: Readonly<Record<string, number>>;
  /** An application of the config. It judges the messages bound for the chains where it lives. */
  securityModule?: string;
  /** Asks to hear of success too, where the contract only asks about failure. */
  confirmsDelivery?: boolean;
  /** Who may pause it besides the owner. */
  pauser?: { evm?: string; massa?: string };
}

const gasByChain = z.record(
  name,
  z
    .int()
    .positive()
    .max(2 ** 32 - 1),
);

/** The schema of {@link DappOptions}. Extend it with an application's own options. */
export const dappOptions = appOptions.extend({
  feePayer: z
    .string()
    .regex(/^[!-~]{1,64}$/, 'Use 1 to 64 letters, digits and signs, with no space.')
    .optional(),
  gas: gasByChain.optional(),
  ackGas: gasByChain.optional(),
  securityModule: z.string().optional(),
  confirmsDelivery: z.boolean().optional(),
  pauser: addressByKind.optional(),
});

/** The part of a typed client that shows a contract to be built on a dapp base. */
interface DappClient {
  ourContractOnChains(chainId: string): Promise<string>;
}

export type DappSpec<Evm, Massa, Chains extends string> = AppSpec<Evm, Massa, Chains> &
  DappOptions<Chains> & {
    /** Other applications whose contracts are its counterparts, or `false` if it has none at all. */
    peers?: readonly string[] | false;
    /** Gas for its handler on an EVM chain that `gas` does not name, if the dapp base's default is too little. */
    defaultEvmGas?: number;
    /** Settings for traffic with one chain, such as limits. They are in place before the peer is enrolled. */
    configureRoute?: (
      on: Task,
      self: Handle<NoInfer<Evm | Massa>>,
      remote: ChainConfig,
    ) => Promise<void>;
  };

/**
 * As `defineApp`, and wires the contracts: gateway, fee payer, pauser, routes, and every pair in both directions.
 *
 * @example
 * const pingPong = defineDapp({
 *   kind: 'ping-pong',
 *   evm: evmContract(PingPong__factory, { args: (on) => [on.gateway, on.deployer] }),
 * });
 */
export function defineDapp<
  Evm extends DappClient = never,
  Massa extends DappClient = never,
  const Chains extends string = string,
>(spec: DappSpec<Evm, Massa, Chains>): NoInfer<App<Evm, Massa, Chains>> {
  const { kind, chains, needs = [], details, feePayer, peers = [] } = spec;
  const wired = <Client extends Evm | Massa>(
    blueprint: Blueprint<Client> | undefined,
  ): Blueprint<Client> | undefined =>
    blueprint && {
      ...blueprint,
      async configure(on: Task, self: Handle<Client>) {
        await wire(on, self, spec, async (remote) =>
          spec.configureRoute?.(on, self as Handle<never>, remote),
        );
        await blueprint.configure?.(on, self);
      },
    };
  return {
    kind,
    chains,
    needs,
    details,
    evm: wired(spec.evm),
    massa: wired(spec.massa),
    dapp: { feePayer, peers },
    validate(config, appName) {
      const issues = wiringIssues(config, appName, spec);
      return issues.length > 0 ? issues : (spec.validate?.(config, appName) ?? []);
    },
  };
}

function wiringIssues(
  config: Config,
  appName: string,
  options: DappOptions & { peers?: readonly string[] | false },
): Issue[] {
  const { gas = {}, ackGas = {}, securityModule, peers } = options;
  const homes = chainsOf(config, appName);
  const unknown = (option: string, app: string): Issue[] =>
    Object.hasOwn(config.apps, app)
      ? []
      : [{ path: [option], message: unknownName('application', app, Object.keys(config.apps)) }];
  const crowded = Object.values(config.chains).filter(
    (chain) => peersOf(config, appName, chain).length > 1,
  );
  return [
    ...homes
      .filter(({ gateway }) => !gateway)
      .map((chain) => ({
        path: ['chains'],
        message: `${chain.name} has no gateway. Give it one, or list the other chains here.`,
      })),
    ...unknownChainsIn('gas', gas, Object.values(config.chains)),
    ...unknownChainsIn('ackGas', ackGas, homes),
    ...(securityModule === undefined ? [] : unknown('securityModule', securityModule)),
    ...(peers || []).flatMap((peer) => unknown('peers', peer)),
    ...crowded.map((chain) => ({
      path: ['chains'],
      message: `${peersOf(config, appName, chain).join(' and ')} are counterparts, and both live on ${chain.name}. Leave that chain to one of them.`,
    })),
  ];
}
