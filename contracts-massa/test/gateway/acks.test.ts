import { MAS } from '@trestle/massa-vm';
import { hashMassaAcks } from '@trestle/protocol/massa-hash';
import { getBytes } from 'ethers';
import { describe, expect, test } from 'vitest';

import { calls } from '../../generated/gateway.ts';
import { calls as probeCalls } from '../../generated/gateway-probe.ts';
import { EVM_CHAIN_ID, METADATA, sign, World } from './world.ts';

describe('an ack', () => {
  test('reaches its sender once, and cannot be contradicted', () => {
    const world = new World();
    const id = world.send();
    world.acknowledge(world.ack(id), world.ack(id));
    world.acknowledge(world.ack(id, { success: false }));

    expect(world.visits()).toMatchObject([
      { requestId: id, success: true, data: getBytes('0x99') },
    ]);
    expect(world.log().slice(1)).toMatchObject([{ ack: { requestId: id, handled: true } }]);
    expect(() => world.exec(calls.retryAck(id))).toThrow('not waiting for a retry');
  });

  test('must answer a request that was sent', () => {
    const world = new World();
    const id = world.send();
    expect(() => world.acknowledge(world.ack(id + 1n))).toThrow('no such request');
    expect(() => world.acknowledge(world.ack(id, { destChainId: '31338' }))).toThrow(
      'another chain',
    );
    expect(() => world.acknowledge(world.ack(id, { sender: world.user }))).toThrow(
      'another sender',
    );
    expect(() => world.acknowledge(world.ack(id, { routeRefund: 1n }))).toThrow(
      'more than the request burned',
    );
  });

  test.each([
    { success: false },
    { data: '0x' },
    { gasLimit: 1n },
    { routeRefund: 1n },
    { requestId: 2n },
  ])('is signed in full %#', (change) => {
    const world = new World();
    const ack = world.ack(world.send());
    const call = world.ackCall([{ ...ack, ...change }], sign(hashMassaAcks(world.domain, [ack])));
    expect(() => world.submit(call)).toThrow('not from a current validator');
  });

  test('for an account ends with no call', () => {
    const world = new World();
    const id = world.exec(calls.iSend(1n, 0n, '', EVM_CHAIN_ID, METADATA, new Uint8Array()), {
      from: world.user,
    });
    world.acknowledge(world.ack(id, { sender: world.user }));
    expect(world.ackStage(id)).toBe('Done');
  });
});

describe('an ack whose dapp aborts', () => {
  function stuckAck() {
    const world = new World();
    const healthy = world.deployProbe();
    const [id, other] = [world.send(), world.send({ to: healthy })];
    world.setMode('Revert');
    world.acknowledge(world.ack(id), world.ack(other, { sender: healthy }));
    return { world, id, other };
  }

  test('blocks no other, and is kept until a retry succeeds', () => {
    const { world, id, other } = stuckAck();
    expect([world.ackStage(id), world.ackStage(other)]).toEqual(['Retryable', 'Done']);
    expect(() => world.exec(calls.retryAck(id))).toThrow('GatewayProbe: refused');

    world.setMode('Work');
    const courierPaid = world.cost(world.courier, () =>
      world.exec(calls.retryAck(id), { from: world.user }),
    );

    expect(world.visits()).toMatchObject([{ requestId: id, success: true }]);
    const receipts = world.log().flatMap(({ ack }) => (ack?.requestId === id ? [ack.handled] : []));
    expect(receipts).toEqual([false, true]);
    expect(courierPaid).toBeLessThan(0n);
    expect(world.chain.balanceOf(world.gateway)).toBe(0n);
    expect(() => world.exec(calls.retryAck(id))).toThrow('not waiting for a retry');
  });

  test.each(['BurnGas', 'UseEventQuota'] as const)(
    'by %s is kept, even in a full batch',
    (mode) => {
      const world = new World();
      const fields = { data: `0x${'ab'.repeat(1024)}`, gasLimit: 2_100_000n };
      const acks = Array.from({ length: 32 }, () => world.ack(world.send(), fields));
      world.setMode(mode);
      world.acknowledge(...acks);

      for (const { requestId } of acks) expect(world.ackStage(requestId)).toBe('Retryable');
      expect(world.chain.balanceOf(world.gateway)).toBe(0n);
    },
  );

  test('cannot be retried with too little gas or coins, or in a pause', () => {
    const { world, id } = stuckAck();
    world.setMode('Accept');
    expect(() => world.exec(calls.retryAck(id), { maxGas: 40_000_000n })).toThrow('signed gas');
    expect(() => world.exec(calls.retryAck(id), { coins: MAS / 10n })).toThrow(
      'attach at least 250000000',
    );
    world.exec(calls.pause());
    expect(() => world.exec(calls.retryAck(id))).toThrow(/paused/);
  });

  test('cannot be retried again from within its retry', () => {
    const { world, id } = stuckAck();
    const { name, parameter } = calls.retryAck(id);
    world.exec(probeCalls.setCallback({ name, parameter, coins: MAS }), { to: world.probe });
    expect(() => world.exec(calls.retryAck(id))).toThrow('not waiting for a retry');
  });
});
