import { MAS } from '@trestle/massa-vm';
import { getRequestMetadata } from '@trestle/protocol';
import { getBytes, hexlify } from 'ethers';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { calls } from '../../generated/gateway.ts';
import { calls as probeCalls } from '../../generated/gateway-probe.ts';
import { EVM_CHAIN_ID, EVM_DAPP, METADATA, valsetOf, World } from './world.ts';

function iSend({
  amount = 0n,
  recipient = '',
  chainId = EVM_CHAIN_ID,
  metadata = METADATA,
  packetBytes = 2,
} = {}) {
  return calls.iSend(1n, amount, recipient, chainId, metadata, new Uint8Array(packetBytes));
}

describe('iSend', () => {
  test('stores the request with its operation and time', () => {
    const world = new World();
    const call = iSend();
    const receipt = world.chain.call(world.gateway, call.name, call.parameter, {
      from: world.user,
      coins: MAS,
    });

    expect(world.log()).toMatchObject([
      {
        operationId: receipt.operationId,
        height: BigInt(receipt.slot.period) * 32n + BigInt(receipt.slot.thread),
        timeSec: BigInt(Math.floor(world.chain.timeMs / 1000)),
        request: {
          requestId: 1n,
          sender: world.user,
          destChainId: EVM_CHAIN_ID,
          metadata: METADATA,
        },
      },
    ]);
  });

  test("a replacement gateway starts above its predecessor's ids", () => {
    const world = new World(valsetOf([1]), 500n);
    expect([world.send(), world.send(), world.read(calls.nextRequestId())]).toEqual([
      500n,
      501n,
      502n,
    ]);
    expect(() => world.deployGateway(valsetOf([1]), 0n)).toThrow('first request id');
    expect(() => world.deployGateway(valsetOf([1]), 1n, 'massa:1')).toThrow(
      'this chain is massa:77',
    );
  });

  test('costs the fee and its storage exactly, which the quote covers', () => {
    const world = new World();
    world.exec(calls.setBridgeFees(MAS));
    const quote = world.read(calls.quoteSend(EVM_CHAIN_ID.length + METADATA.length + 16_384));
    const stored = world.storageCost(world.gateway);
    const send = (coins: bigint) =>
      world.exec(iSend({ packetBytes: 16_384 }), { from: world.user, coins });

    const paid = world.cost(world.user, () => send(quote));

    expect(paid).toBe(MAS + world.storageCost(world.gateway) - stored);
    expect(quote - paid).toBeLessThan(MAS / 50n);
    expect(() => send(paid - 1n)).toThrow();
    expect(world.read(calls.collectedFees())).toBe(MAS);
  });

  test('costs no more gas as history grows', () => {
    const world = new World();
    const { name, parameter } = iSend();
    const gas = Array.from(
      { length: 40 },
      () => world.chain.call(world.gateway, name, parameter, { coins: MAS }).gasUsed,
    );
    expect(Number(gas.at(-1))).toBeLessThan(Number(gas[1]) * 1.05);
  });

  test.each([
    [{ chainId: '' }, 'chain id is empty'],
    [{ chainId: 'é'.repeat(33) }, 'chain id is longer than 64 bytes'],
    [{ recipient: 'x'.repeat(129) }, 'recipient is longer than 128 bytes'],
    [{ metadata: new Uint8Array(49) }, '50 to 178 bytes'],
    [{ metadata: new Uint8Array(179) }, '50 to 178 bytes'],
    [{ packetBytes: 16_385 }, 'longer than 16384 bytes'],
    [{ amount: 1n }, 'needs a recipient'],
    [{ amount: 1n, recipient: EVM_DAPP }, 'no vault is set'],
  ])('refuses bad input %#', (fields, reason) => {
    expect(() => new World().exec(iSend(fields))).toThrow(reason);
  });
});

describe('settings', () => {
  test('setDappMetadata charges the fee and is logged, even in a pause', () => {
    const world = new World();
    world.exec(calls.setBridgeFees(7n));
    world.exec(calls.pause());
    world.exec(probeCalls.setDappMetadata('treasury'), { to: world.probe });

    expect(world.log()).toMatchObject([{ feePayer: { dapp: world.probe, feePayer: 'treasury' } }]);
    expect(world.read(calls.collectedFees())).toBe(7n);
  });

  test('only the owner changes them', () => {
    const world = new World();
    const ownerCalls = [
      calls.setBridgeFees(1n),
      calls.setHandlerCoins(1n),
      calls.setVault(world.probe),
      calls.withdrawFee(world.user),
      calls.pause(),
    ];
    for (const call of ownerCalls)
      expect(() => world.exec(call, { from: world.user })).toThrow(/not the owner|may not pause/);
    expect(() => world.exec(calls.setBridgeFees(1001n * MAS))).toThrow('at most 1000 MAS');
    expect(() => world.exec(calls.setHandlerCoins(1001n * MAS))).toThrow('at most 1000 MAS');
    expect(() => world.exec(calls.setVault(world.user))).toThrow('must be a contract');
  });
});

describe('the helpers for dapps', () => {
  const world = new World();

  test("getRequestMetadata gives Router's bytes", () => {
    const module = `0x${'ab'.repeat(20)}`;
    const call = probeCalls.metadata(
      300_000n,
      0n,
      100_000n,
      0n,
      25_000_000_000_000_000n,
      1,
      true,
      module,
    );
    expect(hexlify(world.read(call, world.probe))).toBe(
      `0x00000000000493e0${'00'.repeat(8)}00000000000186a0${'00'.repeat(16)}0058d15e1762800001013078${'6162'.repeat(20)}`,
    );
  });

  test('getRequestMetadata agrees with TypeScript', async () => {
    const u64 = fc.bigInt(0n, 2n ** 64n - 1n);
    const fields = fc.tuple(
      u64,
      u64,
      u64,
      u64,
      fc.bigInt(0n, 2n ** 128n - 1n),
      fc.nat(3),
      fc.boolean(),
      fc.string(),
    );
    const agrees = fc.property(fields, (values) => {
      const [
        destGasLimit,
        destGasPrice,
        ackGasLimit,
        ackGasPrice,
        relayerFees,
        ackType,
        isReadCall,
        asmAddress,
      ] = values;
      const gas = { destGasLimit, destGasPrice, ackGasLimit, ackGasPrice };
      expect(world.read(probeCalls.metadata(...values), world.probe)).toEqual(
        getBytes(getRequestMetadata({ ...gas, relayerFees, ackType, isReadCall, asmAddress })),
      );
    });
    await fc.assert(agrees, { seed: 5, numRuns: 50 });
  });
});
