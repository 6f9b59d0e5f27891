import { type Chain, connectChain } from '@trestle/chains';
import {
  type Config,
  type ConfigInput,
  connectContracts,
  type Contracts,
  deploy,
  type DeploymentRecord,
  type DeployOptions,
  memoryStore,
} from '@trestle/deploy';
import { emptyRecord } from '@trestle/deploy/record';
import { type Duration, InputError, toSeconds } from '@trestle/protocol';

import { Clock } from './clock.ts';
import {
  type ChainsOptions,
  type LocalChain,
  type LocalChains,
  startChains,
} from './local-chains.ts';
import { type LocalRelayer, type LocalRelayerOptions, startLocalRelayer } from './local-relayer.ts';
import { type ServedChains, serveChains, type ServeOptions } from './serve-chains.ts';

export type LocalDeployOptions = Pick<DeployOptions, 'upgrade' | 'replace' | 'onProgress'>;

export interface NetworkOptions
  extends ChainsOptions, Pick<DeployOptions, 'onProgress'>, Pick<LocalRelayerOptions, 'log'> {
  /** False leaves the chains empty. */
  deploy?: boolean;
}

export interface NetworkControls<Input extends ConfigInput = ConfigInput>
  extends LocalChains<Input>, AsyncDisposable {
  config: Config<Input>;
  /** What has been deployed. */
  readonly record: DeploymentRecord;
  relayer: LocalRelayer;
  faults: LocalRelayer['faults'];
  /** The same contracts, signed for by each chain's `accounts[index]`. */
  as: (index: number) => Promise<Contracts<Config<Input>>>;
  /** Relays until quiet. The clock moves only as far as Massa needs to run the handlers. */
  settle: () => Promise<void>;
  /** Moves every chain's clock, runs and relays what falls due on the way, then settles. */
  advance: (duration: Duration) => Promise<void>;
  /** Moves the clock that far and no further, so a message may be left under way. */
  runFor: (duration: Duration) => Promise<void>;
  /** Brings the same chains to another config, and gives the network as that config types it. */
  deploy: <Other extends ConfigInput>(
    config: Config<Other>,
    options?: LocalDeployOptions,
  ) => Promise<Network<Other>>;
  /** Relays for contracts that were deployed from outside, over HTTP. */
  adopt: (record: DeploymentRecord) => Promise<void>;
  /** Gives a function that returns chains, relayer, faults and record to this state, any number of times. */
  snapshot: () => Promise<() => Promise<void>>;
  serve: (options?: ServeOptions) => Promise<ServedChains>;
  close: () => Promise<void>;
}

/** Each chain's contracts under its name, signed for by its first account, beside the controls. */
export type Network<Input extends ConfigInput = ConfigInput> = NetworkControls<Input> &
  (string extends keyof Input['chains'] ? unknown : Contracts<Config<Input>>);

/** What every view of one running network shares. */
interface Shared {
  local: LocalChains;
  relayer: LocalRelayer;
  clock: Clock;
  servers: ServedChains[];
  deployed: { config: Config; record: DeploymentRecord };
}

/**
 * Starts a config's chains and a relayer in this process, and deploys it with the production tasks.
 *
 * @example
 * await using net = await startNetwork(config);
 * await net.massa.token.transferCrossChain(5n, net.chains.alpha.id, recipient);
 * await net.settle();
 */
export async function startNetwork<Input extends ConfigInput>(
  config: Config<Input>,
  options: NetworkOptions = {},
): Promise<Network<Input>> {
  const local = await startChains(config as Config, options);
  const empty = emptyRecord(config.network);
  const { onProgress, log } = options;
  const record =
    options.deploy === false ? empty : await deployOn(local, config, empty, { onProgress });
  const relayer = await startLocalRelayer({
    config,
    record,
    chains: local.chains,
    nowSec: local.nowSec,
    log,
  });
  const clock = new Clock(local.vm, Object.values(local.chains), relayer);
  const network = await viewOf(
    { local, relayer, clock, servers: [], deployed: { config, record } },
    config,
  );
  await network.settle();
  return network;
}

async function viewOf<Input extends ConfigInput>(
  shared: Shared,
  config: Config<Input>,
): Promise<Network<Input>> {
  const { local, relayer, clock, servers } = shared;
  const setDeployed = async (deployed: Shared['deployed']) => {
    if (deployed === shared.deployed) return;
    await relayer.reconfigure(deployed);
    shared.deployed = deployed;
  };
  const close = async () => {
    await Promise.all(servers.splice(0).map((server) => server.close()));
    await relayer.close();
  };

  const controls: NetworkControls<Input> = {
    ...(local as LocalChains<Input>),
    config,
    get record() {
      return shared.deployed.record;
    },
    relayer,
    faults: relayer.faults,
    as: (index) =>
      connectContracts(config, shared.deployed.record, {
        chains: byChain(local, ({ node }) => node),
        signers: byChain(local, (chain) => secretKeyOf(chain, index)),
      }),
    settle: () => clock.settle(),
    advance: async (duration) => clock.advance(toSeconds(duration) * 1000),
    runFor: async (duration) => clock.runFor(toSeconds(duration) * 1000),
    async deploy(other, options) {
      await setDeployed({
        config: other,
        record: await deployOn(local, other, shared.deployed.record, options),
      });
      await clock.settle();
      return viewOf(shared, other);
    },
    adopt: (record) => setDeployed({ config, record }),
    async snapshot() {
      const { deployed } = shared;
      const [restoreChains, restoreRelayer] = [await local.snapshot(), await relayer.snapshot()];
      return async () => {
        await restoreChains();
        await setDeployed(deployed);
        await restoreRelayer();
      };
    },
    async serve(options) {
      const served = await serveChains(
        Object.values(local.chains),
        (config as Config).chains,
        options,
      );
      servers.push(served);
      return served;
    },
    close,
    [Symbol.asyncDispose]: close,
  };
  const taken = Object.keys(config.chains).find((name) => name in controls || name === 'then');
  if (taken) {
    throw new InputError(
      `A local chain cannot be named ${taken}: the network uses that name itself.`,
      {
        hint: 'Rename the chain in the config.',
      },
    );
  }
  return Object.assign(controls, await controls.as(0));
}

async function deployOn(
  local: LocalChains,
  config: Config,
  record: DeploymentRecord,
  options?: LocalDeployOptions,
): Promise<DeploymentRecord> {
  for (const { name, id } of Object.values(config.chains)) {
    if (local.chains[name]?.id === id) continue;
    throw new InputError(`This network has no chain ${name} with the id ${id}.`, {
      hint: 'Start the network again from a config that has it.',
    });
  }
  const deployment = await deploy(config, {
    ...options,
    store: memoryStore(record),
    chains: byChain(local, deployersNode),
    keys: byChain(local, (chain) => secretKeyOf(chain, 0)),
    timing: { pollMs: 1 },
  });
  return deployment.record;
}

function byChain<Value>(
  local: LocalChains,
  valueOf: (chain: LocalChain) => Value,
): Record<string, Value> {
  return Object.fromEntries(
    Object.values(local.chains).map((chain) => [chain.name, valueOf(chain)]),
  );
}

/** A local EVM chain mines only on demand, so a deploy that waited for confirmations would wait for ever. */
function deployersNode({ name, id, rpc }: LocalChain): Chain {
  return connectChain({ name, id, rpc, finality: { confirmations: 0 } });
}

function secretKeyOf({ name, accounts }: LocalChain, index: number): string {
  const account = accounts[index];
  if (account) return account.secretKey;
  throw new InputError(`${name} has no account ${index}.`, {
    hint: `Give 0 to ${accounts.length - 1}.`,
  });
}
