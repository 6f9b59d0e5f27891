import { connectChain, type EvmChain, type MassaChain, type Rpc } from '@trestle/chains';
import type { ChainConfig } from '@trestle/deploy/chain-config';
import type { Config, ConfigInput } from '@trestle/deploy/config';
import type { LocalKey } from '@trestle/deploy/local-keys';
import { type Finality, MassaChain as MassaVm } from '@trestle/massa-vm';
import { InputError } from '@trestle/protocol';

import { LocalEvm } from './local-evm.ts';
import { massaEndpoint } from './local-massa.ts';

interface Running<Kind, Node, Engine> {
  kind: Kind;
  name: string;
  id: string;
  /** Funded, with well-known keys. The first deploys. */
  accounts: readonly LocalKey[];
  /** The chain as production code sees it. */
  node: Node;
  rpc: Rpc;
  /** The chain itself, with its test controls. */
  engine: Engine;
}

export type LocalEvmChain = Running<'evm', EvmChain, LocalEvm>;
export type LocalMassaChain = Running<'massa', MassaChain, MassaVm>;
export type LocalChain = LocalEvmChain | LocalMassaChain;

type ChainFor<Input> = Input extends { id: `massa:${string}` }
  ? LocalMassaChain
  : Input extends { id: number | `${number}` }
    ? LocalEvmChain
    : LocalChain;

export type ChainsOf<Input extends ConfigInput> = {
  [Name in keyof Input['chains']]: ChainFor<Input['chains'][Name]>;
};

export interface ChainsOptions {
  /** When the chains' clock starts. By default a fixed date, so that runs repeat exactly. */
  startTimeMs?: number;
  /** When what reaches Massa over HTTP becomes final. By default at once. */
  massaFinality?: Finality;
}

export interface LocalChains<Input extends ConfigInput = ConfigInput> {
  chains: ChainsOf<Input>;
  /** The Massa chain. It is every chain's clock, so it runs even if the config has none. */
  vm: MassaVm;
  nowSec: () => number;
  /** Gives a function that returns every chain to this state, any number of times. */
  snapshot: () => Promise<() => Promise<void>>;
}

/** Starts a config's chains in this process, with nothing deployed. They hold no socket or timer. */
export async function startChains<Input extends ConfigInput>(
  config: Config<Input>,
  { startTimeMs, massaFinality }: ChainsOptions = {},
): Promise<LocalChains<Input>> {
  const configs: ChainConfig[] = Object.values(config.chains);
  for (const chain of configs) refuseUnlessLocal(chain);

  const vm = new MassaVm({ genesisTimeMs: startTimeMs, finality: massaFinality });
  const nowSec = () => Math.floor(vm.timeMs / 1000);
  const running = await Promise.all(configs.map((chain) => startChain(chain, vm, nowSec)));
  return {
    chains: Object.fromEntries(running.map((chain) => [chain.name, chain])) as ChainsOf<Input>,
    vm,
    nowSec,
    async snapshot() {
      const id = vm.snapshot();
      const evmChains = running.filter((chain) => chain.kind === 'evm');
      const restorers = await Promise.all(evmChains.map(({ engine }) => engine.snapshot()));
      return async () => {
        await Promise.all(restorers.map((restore) => restore()));
        vm.revert(id);
      };
    },
  };
}

async function startChain(
  { kind, name, id, finality }: ChainConfig,
  vm: MassaVm,
  nowSec: () => number,
): Promise<LocalChain> {
  const engine = kind === 'massa' ? vm : await LocalEvm.start({ chainId: id, nowSec });
  const rpc = engine instanceof LocalEvm ? engine : massaEndpoint(engine);
  const node = connectChain({ name, id, rpc, finality });
  return { kind, name, id, accounts: engine.accounts, node, rpc, engine } as LocalChain;
}

function refuseUnlessLocal({ name, id, local }: ChainConfig): void {
  if (local) return;
  throw new InputError(`${name} (${id}) is not a local chain, so it cannot be started here.`, {
    hint: 'Use a config whose chains have the ids massa:77 and 31337 to 31399, and URLs on 127.0.0.1.',
  });
}
