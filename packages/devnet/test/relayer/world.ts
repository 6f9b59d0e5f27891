import { GatewayProbe__factory } from '@trestle/contracts-evm';
import config from '@trestle/deploy/trestle.config';
import { encodeRequestPacket, getRequestMetadata } from '@trestle/protocol';
import { encodeRecipient } from '@trestle/protocol/transfer';
import { dataSlice, id, JsonRpcSigner } from 'ethers';

import { loadNetwork } from '../../src/index.ts';

export const NAMES = ['massa', 'alpha', 'beta'];
export const ROUTES = NAMES.flatMap((from) =>
  NAMES.filter((to) => to !== from).map((to) => [from, to]),
);
export const NOWHERE = dataSlice(id('nowhere'), 12);
/** In the order of the probe's `Mode`. */
export const MODE = { accept: 0, revert: 1, burnGas: 2, work: 3 };

export const load = () => loadNetwork(config);

export const addressOf = (contract) => String(contract.target).toLowerCase();
export const ownerOn = (net, chain) =>
  new JsonRpcSigner(net.chains[chain].node.provider, net.chains[chain].accounts[0].address);
export const recipientOn = (net, chain) => net.chains[chain].accounts[1].address;
export const received = (net, chain) => net[chain].token.balanceOf(recipientOn(net, chain));

export function transfer(net, from, to, amount = 5n) {
  const destChainId = net.chains[to].id;
  const recipient = recipientOn(net, to);
  return net[from].token.transferCrossChain(
    amount,
    destChainId,
    from === 'massa' ? recipient : encodeRecipient(destChainId, recipient),
  );
}

/** A dapp on an EVM chain that sends anything, records what it gets, and is approved unless told otherwise. */
export async function deployProbe(net, chain, { approved = true } = {}) {
  const contract = await new GatewayProbe__factory(ownerOn(net, chain)).deploy(
    net.record.chains[chain].gateway.address,
  );
  const address = addressOf(contract);
  if (approved) await net.relayer.approve({ chain, dapp: address });
  return {
    contract,
    address,
    send({
      to,
      handler = NOWHERE,
      payload = '0x1234',
      destChainId = net.chains[to]?.id,
      metadata,
      packet,
      routeAmount = 0n,
      routeRecipient = '',
      ...fields
    }) {
      return contract.send(
        routeAmount,
        routeRecipient,
        destChainId,
        metadata ?? getRequestMetadata({ ackType: 3, ...fields }),
        packet ?? encodeRequestPacket({ handler, payload }),
      );
    },
    acked: async () =>
      [...(await contract.acked())].map(({ success, data }) => ({ success, data })),
    payloads: async () => [...(await contract.received())].map(({ payload }) => payload),
  };
}

/** Oldest first. */
export async function messagesOf(query) {
  const { messages } = await query.search({ limit: 200 });
  return Promise.all(messages.toReversed().map((message) => query.get(message.id)));
}

export const newest = async (query) => (await messagesOf(query)).at(-1);
export const eventsOf = ({ timeline }) => timeline.map(({ event }) => event);
