import { defineConfig, delayModule, pingPong } from '@trestle/deploy';
import defaults from '@trestle/deploy/trestle.config';
import { encodeRecipient, TRANSFER_STATES } from '@trestle/protocol/transfer';

import { loadNetwork } from '../../src/index.ts';

/** One chain for each gateway: Massa's, TrestleGateway on alpha and Router's on beta. */
export const CHAINS = ['massa', 'alpha', 'beta'] as const;
export const PAIRS = CHAINS.flatMap((from) =>
  CHAINS.filter((to) => to !== from).map((to) => [from, to]),
);
/** Each gateway once as the source and once as the destination. */
export const RING = CHAINS.map((from, index) => [from, CHAINS[(index + 1) % CHAINS.length]]);

export const config = defineConfig({
  ...defaults.input,
  apps: {
    ...defaults.input.apps,
    pingPong: pingPong(),
    delay: delayModule({ delay: { minutes: 10 } }),
  },
});

export const start = () => loadNetwork(config);

export const addressOf = (contract) => contract.target ?? contract.address;
export const accountOn = (net, chain, index) => net.chains[chain].accounts[index].address;

/** The fields of an event that a call on either kind of chain emitted. */
export async function emitted(contract, call, name) {
  const result = await call;
  if (result.events) return result.events.find((event) => event.name === name).data;
  const { logs } = await result.wait();
  return logs.map((log) => contract.interface.parseLog(log)).find((event) => event?.name === name)
    .args;
}

/** Sends from account 0, by default to account 1, and gives the transfer's id. */
export async function transfer(
  net,
  from,
  to,
  amount,
  { app = 'token', recipient = accountOn(net, to, 1), data } = {},
) {
  const token = net[from][app];
  const { id } = net.chains[to];
  const args = [amount, id, from === 'massa' ? recipient : encodeRecipient(id, recipient)];
  const call = data
    ? token.transferCrossChainWithData(...args, data)
    : token.transferCrossChain(...args);
  return (await emitted(token, call, 'TransferSent')).id;
}

export async function stateOf(token, id) {
  const { state } = await token.transferOf(id);
  return TRANSFER_STATES[state] ?? state;
}

export const supplies = (net) => Promise.all(CHAINS.map((chain) => net[chain].token.totalSupply()));
