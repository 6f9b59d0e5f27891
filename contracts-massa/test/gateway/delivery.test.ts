import { MAS } from '@trestle/massa-vm';
import { encodeRequestPacket } from '@trestle/protocol';
import { AbiCoder, getBytes, hexlify } from 'ethers';
import { describe, expect, test } from 'vitest';

import { calls } from '../../generated/gateway.ts';
import { calls as probeCalls } from '../../generated/gateway-probe.ts';
import { ABORTED, EVM_CHAIN_ID, EVM_DAPP, GAS, World } from './world.ts';

const bytes = (length: number) => `0x${'ab'.repeat(length)}`;

describe('a delivery', () => {
  test('runs its handler once, with the signed gas and the coins, and records the result', () => {
    const world = new World();
    const delivery = world.delivery();
    world.deliver(delivery, delivery);
    world.deliver(delivery);

    const visits = world.visits();
    expect(visits).toMatchObject([
      { sender: EVM_DAPP, srcChainId: EVM_CHAIN_ID, data: getBytes('0x1234'), coins: MAS / 4n },
    ]);
    expect(visits[0].gas).toBeGreaterThan(GAS);
    const execData = getBytes(AbiCoder.defaultAbiCoder().encode(['bytes'], ['0x1234']));
    expect(world.log()).toMatchObject([
      { outcome: { requestId: delivery.requestId, success: true, execData } },
    ]);
    expect(hexlify(world.read(probeCalls.handlerResult(execData), world.probe))).toBe('0x1234');
  });

  test('is told apart from one with the same id from another chain', () => {
    const world = new World();
    world.deliver(
      world.delivery({ requestId: 1n }),
      world.delivery({ requestId: 1n, srcChainId: '31338' }),
    );
    expect(world.visits()).toHaveLength(2);
  });

  test.each(['Revert', 'BurnGas', 'UseEventQuota'] as const)(
    'whose handler does %s fails in the same slot, for good, and blocks nothing',
    (mode) => {
      const world = new World();
      const faulty = world.deployProbe(mode);
      const items = [world.delivery(), world.delivery({ handler: faulty }), world.delivery()];
      world.exec(world.receiveCall(items));

      expect(items.map((item) => world.fate(item))).toEqual([
        'delivered',
        expect.stringMatching(ABORTED),
        'delivered',
      ]);
      world.setMode('Accept', faulty);
      world.deliver(items[1]);
      expect(world.visits(faulty)).toEqual([]);
    },
  );

  test('fails when the handler has no code or no iReceive', () => {
    const world = new World();
    const absent = 'AS12BqZEQ6sByhRLyEuf0YbQmcF2PsDdkNNG1akBJu9XcjZA1eT';
    const empty = world.chain.deploy(
      getBytes('0x0061736d010000000503010001070a01066d656d6f72790200'),
    );
    const snapshot = world.chain.snapshot();
    const neverDeployed = world.deployProbe();
    world.chain.revert(snapshot);
    const items = [world.user, '', EVM_DAPP, absent, world.gateway, empty, neverDeployed].map(
      (handler) => world.delivery({ handler }),
    );
    world.deliver(...items);

    for (const item of items) expect(world.fate(item)).toMatch(/no code/);
  });

  test('may return 4,096 bytes and no more', () => {
    const world = new World();
    const items = [4096, 4097].map((length) => world.delivery({ payload: bytes(length) }));
    world.deliver(...items);

    expect(items.map((item) => world.fate(item))).toEqual([
      'delivered',
      expect.stringMatching(ABORTED),
    ]);
    expect(world.visits()).toHaveLength(1);
  });

  test("gets its signed gas however little the courier's operation has", () => {
    const world = new World();
    world.setMode('Work');
    const [enough, tooLittle] = [world.delivery({ gasLimit: 460_000_000n }), world.delivery()];
    world.exec(world.receiveCall([enough, tooLittle]), { maxGas: 150_000_000n });

    expect([world.fate(enough), world.fate(tooLittle)]).toEqual([
      'delivered',
      expect.stringMatching(ABORTED),
    ]);
  });

  test('can be answered with a request, paid from its coins', () => {
    const world = new World();
    world.exec(calls.setBridgeFees(MAS / 100n));
    world.setMode('Reply');
    world.deliver(world.delivery());

    const packet = getBytes(encodeRequestPacket({ handler: EVM_DAPP, payload: '0x1234' }));
    expect(world.log()).toMatchObject([
      { request: { sender: world.probe, packet } },
      { outcome: { success: true } },
    ]);
    expect(world.read(calls.collectedFees())).toBe(MAS / 100n);
    expect(world.unclaimed()).toBe(0n);
  });

  test('cannot be run or failed by anyone but the gateway', () => {
    const world = new World();
    world.chain.congest({ periods: 20 });
    world.deliver(world.delivery());
    expect(() => world.chain.call(world.gateway, 'runJob', new Uint8Array(8))).toThrow(/itself/);
    const tickets = getBytes(`0x08000000${'00'.repeat(8)}`);
    expect(() => world.chain.call(world.gateway, 'closeRound', tickets)).toThrow(/itself/);
  });
});

describe('a batch', () => {
  test('of the greatest size ends, even if every handler aborts', () => {
    const world = new World();
    world.setMode('Revert');
    const items = Array.from({ length: 32 }, () =>
      world.delivery({ payload: bytes(1024), gasLimit: 2_100_000n }),
    );
    world.deliver(...items);

    for (const item of items) expect(world.fate(item)).toMatch(ABORTED);
  });

  test('of one item with all the bytes ends too', () => {
    const world = new World();
    world.setMode('BurnGas');
    const delivery = world.delivery({ payload: bytes(32_768), gasLimit: 2_100_000n });
    world.deliver(delivery);

    expect(world.fate(delivery)).toMatch(ABORTED);
  });

  test('is refused past its limits', () => {
    const world = new World();
    expect(() => world.deliver()).toThrow('1 to 32 items');
    expect(() => world.deliver(...Array.from({ length: 33 }, () => world.delivery()))).toThrow(
      '1 to 32 items',
    );
    expect(() => world.deliver(world.delivery({ payload: bytes(32_769) }))).toThrow('32768 bytes');
    expect(() => world.deliver(world.delivery({ gasLimit: 3_000_000_001n }))).toThrow(
      'gas limit is above',
    );
    expect(() => world.deliver(world.delivery({ srcChainId: '1'.repeat(65) }))).toThrow(
      'longer than 64 bytes',
    );
  });
});

describe('a pause', () => {
  test('holds sends, deliveries and acks', () => {
    const world = new World();
    const ack = world.ack(world.send());
    world.exec(calls.pause());

    expect(() => world.send()).toThrow(/paused/);
    expect(() => world.deliver(world.delivery())).toThrow(/paused/);
    expect(() => world.acknowledge(ack)).toThrow(/paused/);
  });

  test('also stops a handler whose message was waiting, without failing its request', () => {
    const world = new World();
    const delivery = world.delivery();
    world.chain.congest({ periods: 3 });
    world.exec(world.receiveCall([delivery]));
    world.exec(calls.pause());
    world.chain.advance({ periods: 4 });
    expect([world.fate(delivery), world.visits()]).toEqual(['absent', []]);

    world.exec(calls.unpause());
    world.deliver(delivery);
    expect(world.fate(delivery)).toBe('delivered');
  });
});
