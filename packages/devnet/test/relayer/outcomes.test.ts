import { send } from '@trestle/chains';
import { TrestleGateway__factory } from '@trestle/contracts-evm';
import { localValidatorKey } from '@trestle/deploy/local-keys';
import { createValset, signHash } from '@trestle/protocol';
import { TRANSFER_STATES } from '@trestle/protocol/transfer';
import { ackOf, digestOf, handlingOf } from '@trestle/relayer/policy';
import { AbiCoder, dataLength, Wallet } from 'ethers';
import { expect, test } from 'vitest';

import { startValidator, viewOf } from './rig.ts';
import { addressOf, load, ownerOn, transfer } from './world.ts';

async function transferToAlpha(net, network) {
  await net.beta.token.setConfirmsDelivery(net.chains.alpha.id, true);
  await transfer(net, 'beta', 'alpha');
  const [source] = network.gatewaysOn(net.chains.beta.id);
  const request = (await source.port.scan()).records.findLast(({ type }) => type === 'request');
  return { source, request, handling: handlingOf(network, request) };
}

async function submit(net, { port, node }, batch, wallets) {
  const signatures = new Map(
    wallets.map(({ address, signingKey }) => [
      address.toLowerCase(),
      signHash(signingKey, port.hash(batch)),
    ]),
  );
  const courier = await node.account(net.chains[node.name].accounts[0].secretKey);
  const { valset } = await port.state();
  const { transaction } = await port.prepare(batch, valset, signatures, courier.address);
  await send(node, courier, transaction);
}

test('a result too long for an ack is cut, and its sender still hears of a success', async () => {
  const net = await load();
  const { source, request, handling } = await transferToAlpha(net, viewOf(net));
  const data = AbiCoder.defaultAbiCoder().encode(['bytes'], [new Uint8Array(40_000)]);
  const ack = ackOf(source, request, handling, { success: true, data });
  expect(dataLength(ack.data)).toBeLessThanOrEqual(source.port.limits.maxBatchBytes);

  const keys = [0, 1, 2].map((index) => new Wallet(localValidatorKey(index).secretKey));
  await submit(net, source, { type: 'acks', items: [ack] }, keys);
  const { state } = await net.beta.token.transferOf(ack.requestId);
  expect(TRANSFER_STATES[state]).toBe('Delivered');
});

test('a failure on a retired gateway does not refund what was signed for the new one', async () => {
  const net = await load();
  const owner = ownerOn(net, 'alpha');
  // The retired gateway answers to a key that is none of the network's.
  const outsider = Wallet.createRandom();
  const valset = createValset([{ address: outsider.address }]);
  const retired = await new TrestleGateway__factory(owner).deploy(owner, valset, 2n ** 40n);
  const record = structuredClone(net.record);
  record.chains.alpha.retiredGateways = [
    { kind: 'trestle', address: addressOf(retired), startHeight: 0, retiredAtSec: 0 },
  ];
  const validator = await startValidator(net, 0, { record });
  const { source, request, handling } = await transferToAlpha(net, validator.network);
  const ask = async (type, { key }, item) => {
    await validator.tick();
    const id = `${request.srcChainId}:${request.requestId}`;
    return validator.sign({ type, gateway: key, items: [{ id, digest: digestOf(item) }] });
  };
  expect(await ask('deliveries', handling.gateway, handling.delivery)).toHaveProperty('signature');

  const [old] = validator.network.gatewaysOn(net.chains.alpha.id);
  await submit(net, old, { type: 'deliveries', items: [handling.delivery] }, [outsider]);
  const [outcome] = (await old.port.scan()).records;
  expect(outcome).toMatchObject({ type: 'outcome', success: false });

  expect(await ask('acks', source, ackOf(source, request, handling, outcome))).toMatchObject({
    refusals: [{ reason: 'it is committed to another outcome' }],
  });
});
