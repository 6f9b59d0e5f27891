import type { Chain } from '@trestle/chains';
import { chainsOf, type Config } from '@trestle/deploy/config';
import type { DeploymentRecord, RecordedContract } from '@trestle/deploy/record';
import { peersOf } from '@trestle/deploy/wiring';
import type { MassaChain } from '@trestle/massa-vm';
import type { StatusSource } from '@trestle/relayer';

import type { Actions, DeliveryMode, PeerLink, Place } from '../api.ts';

/** A network as the explorer reads it. `record` and `messages` are looked up afresh for each request. */
export interface Source {
  config: Config;
  readonly record: DeploymentRecord;
  /** By name. */
  chains: Readonly<Record<string, Chain>>;
  readonly messages: StatusSource;
  nowSec: () => number | Promise<number>;
  /** For a config without its applications. Drift is then looked for in these links alone. */
  peerLinks?: PeerLink[];
  /** What this source cannot see, for the page to say. */
  notice?: string;
}

/** What only the local network can do. */
export interface LocalControls {
  vm: Pick<MassaChain, 'messages' | 'genesisTimeMs'>;
  /** A chain's funded accounts. Their keys stay in the server. */
  accountsOn: (chainName: string) => readonly { address: string; secretKey: string }[];
  advance: (seconds: number) => Promise<void>;
  /** Applies to every delivery that is not signed yet. */
  setDeliveries: (mode: DeliveryMode) => Promise<void>;
  release: (message: Actions['release']) => Promise<void>;
}

export interface Located extends Place, RecordedContract {
  node: Chain;
}

/** The recorded contracts on the config's chains, in the config's order. */
export function contractsOf({ record, chains }: Source): Located[] {
  return Object.entries(chains).flatMap(([chain, node]) =>
    Object.entries(record.chains[chain]?.contracts ?? {}).map(([app, contract]) => ({
      ...contract,
      chain,
      app,
      node,
    })),
  );
}

/** Each pair of counterparts that the config calls for, once. */
export function peerLinksOf(config: Config): PeerLink[] {
  const chains = Object.values(config.chains);
  return Object.entries(config.apps).flatMap(([app, { dapp }]) => {
    if (!dapp || dapp.peers === false) return [];
    return chainsOf(config, app).flatMap((home) =>
      chains.slice(chains.indexOf(home) + 1).flatMap((other) =>
        peersOf(config, app, other).map((peer): PeerLink => [
          { chain: home.name, app },
          { chain: other.name, app: peer },
        ]),
      ),
    );
  });
}
