import type { Valset } from '@trestle/protocol';
import { hashMassaDeliveries, hashMassaValset } from '@trestle/protocol/massa-hash';
import {
  computeAddress,
  concat,
  getBytes,
  hexlify,
  N,
  Signature,
  SigningKey,
  toBeHex,
  ZeroAddress,
} from 'ethers';
import { describe, expect, test } from 'vitest';

import { calls } from '../../generated/gateway.ts';
import { KEYS, sign, valsetOf, World } from './world.ts';

function deliverSignedBy(world: World, signers: number[], keys = KEYS) {
  const delivery = world.delivery();
  const signatures = sign(
    hashMassaDeliveries(world.domain, [delivery]),
    signers.map((i) => keys[i]),
  );
  world.submit(world.receiveCall([delivery], signatures));
  return world.fate(delivery);
}

function rotate(world: World, next: Valset, keys = KEYS.slice(0, 1), domain = world.domain) {
  const signatures = sign(hashMassaValset(domain, next), keys);
  world.exec(calls.updateValset(next.validators, next.powers, next.valsetNonce, signatures));
}

describe('signatures', () => {
  test('count by weight, once each, in any order', () => {
    const world = new World(valsetOf([5, 3, 2]));
    expect(deliverSignedBy(world, [2, 0])).toBe('delivered');
    expect(() => deliverSignedBy(world, [1, 2])).toThrow('too little power');
    expect(() => deliverSignedBy(world, [])).toThrow('too little power');
    expect(() => deliverSignedBy(world, [0, 0])).toThrow('signed twice');
    expect(() => deliverSignedBy(world, [0, 3])).toThrow('not from a current validator');
    expect(() => world.submit(world.receiveCall([world.delivery()], new Uint8Array(64)))).toThrow(
      '65 bytes',
    );
  });

  test('need strictly more than the threshold', () => {
    const world = new World({ ...valsetOf([1, 1]), powers: [2_791_728_742n, 1n] });
    expect(() => deliverSignedBy(world, [0])).toThrow('too little power');
    expect(deliverSignedBy(world, [0, 1])).toBe('delivered');
  });

  test('work for the largest set', () => {
    const keys = Array.from({ length: 64 }, (_, i) => new SigningKey(toBeHex(i + 1, 32)));
    const world = new World(
      valsetOf(
        keys.map(() => 1),
        1n,
        keys,
      ),
    );
    expect(deliverSignedBy(world, [...keys.keys()].slice(22), keys)).toBe('delivered');
  });

  test('cover every field, the whole list, the chain and the gateway', () => {
    const world = new World();
    const [item, other] = [world.delivery(), world.delivery()];
    const changes = {
      srcChainId: '1',
      requestId: 9n,
      timestampSec: 1,
      sender: 'x',
      handler: world.user,
      module: world.user,
      payload: '0x',
      gasLimit: 1n,
      routeAmount: 1n,
      routeRecipient: world.user,
    };
    const otherHashes = [
      ...Object.entries(changes).map(([field, value]) =>
        hashMassaDeliveries(world.domain, [{ ...item, [field]: value }]),
      ),
      hashMassaDeliveries(world.domain, [item, other]),
      hashMassaDeliveries({ ...world.domain, chainId: 'massa:78' }, [item]),
      hashMassaDeliveries({ ...world.domain, address: world.deployGateway() }, [item]),
    ];
    for (const hash of otherHashes) {
      expect(() => world.submit(world.receiveCall([item], sign(hash)))).toThrow(
        'not from a current validator',
      );
    }
  });
});

test('a signature in another encoding is refused, so it cannot count again', () => {
  const world = new World(valsetOf([1, 1]));
  const delivery = world.delivery();
  const signature = sign(hashMassaDeliveries(world.domain, [delivery]));
  const { r, s, v } = Signature.from(hexlify(signature));
  const highS = concat([r, toBeHex(N - BigInt(s), 32), toBeHex(55 - v)]);

  for (const twin of [highS, concat([r, s, toBeHex(v - 27)])]) {
    const call = world.receiveCall([delivery], getBytes(concat([signature, twin])));
    expect(() => world.submit(call)).toThrow(/signature|recovery/i);
  }
});

describe('rotation', () => {
  const next = valsetOf([1], 2n, KEYS.slice(1));

  test('acts at once, even in a pause', () => {
    const world = new World();
    world.exec(calls.pause());
    rotate(world, next);
    world.exec(calls.unpause());

    expect(world.read(calls.valset())).toEqual({
      validators: next.validators,
      powers: next.powers,
      nonce: 2n,
    });
    expect(() => deliverSignedBy(world, [0])).toThrow('not from a current validator');
    expect(deliverSignedBy(world, [1])).toBe('delivered');
  });

  test('must be signed by the current set, for this gateway', () => {
    const world = new World();
    expect(() => rotate(world, next, [KEYS[1]])).toThrow('not from a current validator');
    const elsewhere = { ...world.domain, address: world.deployGateway() };
    expect(() => rotate(world, next, undefined, elsewhere)).toThrow('not from a current validator');
  });

  const address = computeAddress(KEYS[1]);
  test.each<[Partial<Valset>, string]>([
    [{ valsetNonce: 1n }, 'nonce must rise'],
    [{ valsetNonce: 1_000_002n }, 'nonce must rise'],
    [{ validators: [], powers: [] }, '1 to 64 members'],
    [{ powers: [] }, 'one power'],
    [{ powers: [2_791_728_742n] }, 'about 2^32'],
    [{ powers: [2n ** 32n + 1n] }, 'more than 2^32'],
    [{ ...valsetOf([1, 1], 2n), powers: [2n ** 32n, 2n ** 64n - 1n] }, 'more than 2^32'],
    [
      { validators: [address, address.toLowerCase()], powers: [2n ** 31n, 2n ** 31n] },
      'listed twice',
    ],
    [{ ...valsetOf([1, 1], 2n), powers: [2n ** 32n, 0n] }, 'has no power'],
    [{ validators: [ZeroAddress] }, 'zero address'],
    [{ validators: ['0x12'] }, 'not an EVM address'],
  ])('refuses an unsound set %#', (fields, reason) => {
    expect(() => rotate(new World(), { ...next, ...fields })).toThrow(reason);
  });
});
