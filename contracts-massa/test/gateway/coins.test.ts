import { MAS } from '@trestle/massa-vm';
import { describe, expect, test } from 'vitest';

import { calls } from '../../generated/gateway.ts';
import { calls as probeCalls } from '../../generated/gateway-probe.ts';
import { EVM_CHAIN_ID, GAS, METADATA, World } from './world.ts';

/** What a delivery costs its courier, beyond the storage that it leaves behind. */
function costBeyondStorage(world: World, action: () => void) {
  const stored = world.storageCost(world.gateway, world.probe);
  const paid = world.cost(world.courier, action);
  return paid - (world.storageCost(world.gateway, world.probe) - stored);
}

describe('a courier', () => {
  test.each(['Accept', 'Revert'] as const)('pays only for lasting storage (%s)', (mode) => {
    const world = new World();
    world.setMode(mode);
    const ack = world.ack(world.send());

    expect(costBeyondStorage(world, () => world.deliver(world.delivery(), world.delivery()))).toBe(
      0n,
    );
    expect(costBeyondStorage(world, () => world.acknowledge(ack))).toBe(0n);
    expect(world.chain.balanceOf(world.gateway)).toBe(0n);
  });

  test("loses at most the handler's coins to a greedy handler", () => {
    const world = new World();
    world.exec(calls.setHandlerCoins(MAS));
    world.setMode('KeepCoins');
    const stored = world.storageCost(world.gateway);

    const paid = world.cost(world.courier, () => world.deliver(world.delivery()));

    expect(paid).toBe(MAS + world.storageCost(world.gateway) - stored);
  });

  test('cannot attach too little, and the quote is enough for the worst case', () => {
    const world = new World();
    world.setMode('KeepCoins');
    const delivery = world.delivery({
      payload: `0x${'ab'.repeat(4096)}`,
      srcChainId: '9'.repeat(64),
    });
    const call = world.receiveCall([delivery], undefined, 1_000_000n);
    const quote = world.read(calls.quoteBatch(1, call.parameter.length, GAS, 1_000_000n));

    expect(() => world.exec(call, { coins: quote - MAS / 20n })).toThrow();
    expect(world.fate(delivery)).toBe('absent');
    world.exec(call, { coins: quote });
    expect(world.fate(delivery)).toBe('delivered');
    expect(world.unclaimed()).toBe(0n);
  });
});

describe("the gateway's MAS", () => {
  test('is withdrawn only as far as it is fees', () => {
    const world = new World();
    world.exec(calls.setBridgeFees(MAS));
    world.send();
    world.chain.congest({ periods: 3 });
    const delivery = world.delivery();
    world.exec(world.receiveCall([delivery]));

    expect(world.cost(world.user, () => world.exec(calls.withdrawFee(world.user)))).toBe(-MAS);
    expect(() => world.exec(calls.withdrawFee(world.user))).toThrow('no fees');
    world.chain.advance({ periods: 4 });
    expect(world.fate(delivery)).toBe('delivered');
  });

  test('pays for nothing that a caller causes', () => {
    const world = new World();
    const ack = world.ack(world.send());
    world.chain.transfer(world.gateway, 5n * MAS);
    world.chain.congest({ periods: 100 });
    world.exec(world.receiveCall([world.delivery()]));
    const costly = [
      calls.iSend(1n, 0n, '', EVM_CHAIN_ID, METADATA, new Uint8Array()),
      calls.setDappMetadata('treasury'),
      calls.push([0n], 1_000n),
      world.receiveCall([world.delivery()]),
      world.ackCall([ack]),
    ];

    for (const call of costly) {
      expect(() => world.exec(call, { from: world.user, coins: 0n })).toThrow('This call costs');
      world.exec(call, { from: world.user });
      expect(world.unclaimed()).toBe(5n * MAS);
    }
  });

  test('is not paid out to a courier when it was a gift', () => {
    const world = new World();
    world.chain.transfer(world.gateway, 5n * MAS);
    world.deliver(world.delivery());
    expect(world.chain.balanceOf(world.gateway)).toBe(5n * MAS);
  });

  test("keeps the escrow of a batch that a handler submits out of its own courier's refund", () => {
    const world = new World();
    const inner = world.delivery({ handler: world.deployProbe() });
    const { name, parameter } = world.receiveCall([inner]);
    world.chain.transfer(world.probe, 5n * MAS);
    world.exec(probeCalls.setCallback({ name, parameter, coins: 2n * MAS }), { to: world.probe });
    const outer = world.delivery({ gasLimit: 200_000_000n });

    expect(world.cost(world.courier, () => world.deliver(outer))).toBeGreaterThan(0n);
    expect([world.fate(outer), world.fate(inner)]).toEqual(['delivered', 'delivered']);
    expect(world.chain.balanceOf(world.gateway)).toBe(0n);
  });
});
