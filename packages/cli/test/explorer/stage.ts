import { defineConfig, streamTerms } from '@trestle/deploy';
import defaults from '@trestle/deploy/trestle.config';
import { loadNetwork } from '@trestle/devnet';
import { explorerApp } from '@trestle/explorer';
import { serve } from '@trestle/explorer/plugin';
import { encodeRecipient } from '@trestle/protocol/transfer';
import { onTestFinished } from 'vitest';

import { listLocal } from '../../src/explorer/local.ts';

const { token, routerPay, readCall, multiplication } = defaults.input.apps;
export const config = defineConfig({
  ...defaults.input,
  apps: { token, routerPay, readCall, multiplication },
});

export const tokens = (whole) => BigInt(whole) * 10n ** 18n;

/** Serves one network until the test ends. */
export async function explore(network) {
  const server = await serve(explorerApp([network]));
  onTestFinished(server.close);
  return { server, ...clientOf(server.url, network.name) };
}

export function clientOf(url, network) {
  const ask = async (path, init) => {
    const response = await fetch(`${url}/api/${network}/${path}`, init);
    const body = await response.json();
    return response.ok ? body : { status: response.status, ...body };
  };
  const headers = { 'content-type': 'application/json' };
  return {
    get: ask,
    post: (path, body) => ask(path, { method: 'POST', headers, body: JSON.stringify(body) }),
  };
}

/** A freshly deployed network and its explorer. */
export async function stage() {
  const net = await loadNetwork(config);
  const addressOn = (chain, index) => net.chains[chain].accounts[index].address;
  return {
    net,
    addressOn,
    ...(await explore(listLocal(net))),
    /** From alpha, without relaying it. */
    send(whole, to = 'beta') {
      const { id } = net.chains[to];
      return net.alpha.token.transferCrossChain(
        tokens(whole),
        id,
        encodeRecipient(id, addressOn(to, 3)),
      );
    },
    /** 3,000 a month for account 1, paid weekly on alpha, from a pool of 10,000. */
    async hire(terms = {}) {
      const hub = net.massa.routerPay;
      const autoPay = {
        chainId: net.chains.alpha.id,
        address: addressOn('alpha', 1),
        everySeconds: 604_800n,
      };
      await net.massa.token.transfer(hub.address, tokens(10_000));
      await hub.createStream(
        streamTerms({
          recipient: addressOn('massa', 1),
          payPerMonth: tokens(3_000),
          autoPay,
          ...terms,
        }),
      );
    },
  };
}
