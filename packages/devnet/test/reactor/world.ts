import { defineConfig, reactor, reactorExample } from '@trestle/deploy';
import defaults from '@trestle/deploy/trestle.config';
import { getBytes, hexlify, ZeroAddress } from 'ethers';

import { loadNetwork } from '../../src/index.ts';

export const NAMES = ['massa', 'alpha', 'beta'];

export const configWith = (options = {}, relayer = {}) =>
  defineConfig({
    ...defaults.input,
    apps: {
      ...defaults.input.apps,
      reactor: reactor(options),
      inbox: reactorExample({ reactor: 'reactor' }),
    },
    relayer,
  });

let started;

/** The default network, with the example contract as `inbox` on every chain. */
export async function loadWorld() {
  started ??= loadNetwork(defaults).then(async (base) => {
    const net = await base.deploy(configWith());
    return { net, restore: await net.snapshot() };
  });
  const { net, restore } = await started;
  await restore();
  const addressOf = (chain, app = 'inbox') => net.record.chains[chain].contracts[app].address;

  return {
    net,
    addressOf,
    /** Sends from one chain's example contract to another's, and gives the message's id. */
    async send(
      from,
      to,
      action,
      payload,
      { waitForFinality = true, destination = addressOf(to) } = {},
    ) {
      const { inbox, reactor: gateway } = net[from];
      const value = from === 'massa' ? undefined : await gateway.getSendFee(ZeroAddress, to);
      await inbox.request(to, destination, action, getBytes(payload), waitForFinality, { value });
      return hexlify(await gateway.lastMessageId(addressOf(from)));
    },
    /** Undefined while nothing has arrived. */
    async received(chain, id) {
      const { sourceName, sourceAddress, action, payload, waitedForFinality } = await net[
        chain
      ].inbox.received(getBytes(id));
      return action === ''
        ? undefined
        : { sourceName, sourceAddress, action, payload: hexlify(payload), waitedForFinality };
    },
    /** Restarts validators and courier with these `relayer.reactor` settings. */
    operate: (settings) =>
      net.relayer.reconfigure({
        config: configWith({}, { reactor: settings }),
        record: net.record,
      }),
  };
}
