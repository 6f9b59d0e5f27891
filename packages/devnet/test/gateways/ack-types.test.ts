import { GatewayProbe__factory } from '@trestle/contracts-evm';
import { GatewayProbeClient, init } from '@trestle/contracts-massa/gateway-probe';
import { bytecode } from '@trestle/contracts-massa/gateway-probe.bytecode';
import config from '@trestle/deploy/trestle.config';
import { MAS } from '@trestle/massa-vm';
import { AckType, encodeRequestPacket, getRequestMetadata } from '@trestle/protocol';
import { getBytes } from 'ethers';
import { expect, test } from 'vitest';

import { loadNetwork } from '../../src/index.ts';

async function deployProbe(net, name: string) {
  const { gateway } = net[name];
  if (name === 'massa') {
    const probe = await GatewayProbeClient.deploy(
      gateway.contract.provider,
      bytecode,
      init(gateway.address),
    );
    return {
      address: probe.address,
      send: (to, metadata, packet) =>
        probe.send(0n, '', to, getBytes(metadata), getBytes(packet), { coins: MAS }),
      acked: async () => (await probe.visits()).filter(({ sender }) => sender === ''),
    };
  }
  const probe = await new GatewayProbe__factory(gateway.runner).deploy(gateway);
  return {
    address: String(probe.target).toLowerCase(),
    send: (to, metadata, packet) => probe.send(0n, '', to, metadata, packet),
    acked: async () => [...(await probe.acked())],
  };
}

test('each gateway hears of exactly the outcomes that an ack type asks for', async () => {
  const net = await loadNetwork(config);
  const probes = {};
  for (const name of ['massa', 'alpha', 'beta']) {
    probes[name] = await deployProbe(net, name);
    await net.relayer.approve({ chain: name, dapp: probes[name].address });
  }

  for (const [from, to] of Object.entries({ massa: 'alpha', alpha: 'beta', beta: 'massa' })) {
    const refuser = net.record.chains[to].contracts.readCall.address;
    for (const ackType of [AckType.None, AckType.OnSuccess, AckType.OnFailure, AckType.Always]) {
      for (const handler of [probes[to].address, refuser]) {
        const packet = encodeRequestPacket({ handler, payload: '0x' });
        await probes[from].send(net.chains[to].id, getRequestMetadata({ ackType }), packet);
      }
    }
  }
  await net.settle();

  // A probe's requests have consecutive ids, and the third is the first that is acknowledged.
  for (const [name, probe] of Object.entries(probes)) {
    const acks = (await probe.acked()).toSorted((a, b) => Number(a.requestId - b.requestId));
    const heard = acks.map(({ requestId, success }) => [
      2n + requestId - acks[0].requestId,
      success,
    ]);
    expect(heard, name).toEqual([
      [2n, true],
      [5n, false],
      [6n, true],
      [7n, false],
    ]);
  }
});
