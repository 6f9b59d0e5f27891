import config from '@trestle/deploy/trestle.config';
import { getAddress } from 'ethers';

import { loadNetwork } from '../../src/index.ts';

export const RESERVE = 1_000_000n;
export const HOUR = 3600n;

/** The default network, with a reserve in one chain's vault and 1,000 token units in the hub. */
export async function world(chain: 'alpha' | 'beta' = 'alpha') {
  const net = await loadNetwork(config);
  const { treasury: vault, dollar, token } = net[chain];
  const hub = net.massa.treasury;
  const [owner, ada, bob] = net.chains[chain].accounts.map(({ address }) => getAddress(address));
  const vaultAddress = await vault.getAddress();
  await dollar.transfer(vaultAddress, RESERVE);
  await net.massa.token.transfer(hub.address, 1000n);

  return {
    net,
    hub,
    vault,
    vaultAddress,
    dollar,
    token,
    owner,
    ada,
    bob,
    chainId: net.chains[chain].id,
    /** The id of the order that a call placed or retried. */
    idOf: async (call) => (await call).simulatedResult,
    stateOf: async (id) => (await hub.order(id)).state,
    /** Ada gives up tokens at the vault. */
    async withdraw(amount) {
      const hers = (await net.as(1))[chain];
      await token.transfer(ada, amount);
      await hers.token.approve(vaultAddress, amount);
      await hers.treasury.withdraw(amount, { value: await vault.withdrawalFee() });
    },
  };
}
