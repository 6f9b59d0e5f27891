import type { Network } from '@trestle/devnet';
import type { ListedNetwork } from '@trestle/explorer';

/** A running local network for the explorer, with its controls. */
export function listLocal(net: Omit<Network, 'as' | 'deploy'>): ListedNetwork {
  return {
    name: net.config.network,
    open: () => ({
      config: net.config,
      chains: Object.fromEntries(Object.values(net.chains).map(({ name, node }) => [name, node])),
      nowSec: net.nowSec,
      get record() {
        return net.record;
      },
      get messages() {
        return net.relayer.messages;
      },
    }),
    controls: {
      vm: net.vm,
      accountsOn: (chainName) => net.chains[chainName]?.accounts ?? [],
      advance: (seconds) => net.advance({ seconds }),
      async setDeliveries(mode) {
        // The new fault is set before anything is awaited, so that no delivery slips between the two.
        const cleared = net.faults.clear();
        if (mode !== 'normal') net.faults[mode]();
        await cleared;
      },
      release({ id, outcome }) {
        if (outcome === 'fail') net.faults.fail({ id });
        return net.faults.release({ id });
      },
    },
  };
}
