import { AbiCoder, concat, dataSlice, hexlify, ParamType, toBeHex } from 'ethers';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';

import { decodeField, encodeFields, encodeStructs } from '../src/abi.ts';
import { decodeRequestPacket } from '../src/packet.ts';

const coder = AbiCoder.defaultAbiCoder();
const SEEDED = { seed: 1, numRuns: 100 };

const hex = (minLength, maxLength = minLength) =>
  fc.uint8Array({ minLength, maxLength, size: 'max' }).map(hexlify);
const VALUES = {
  uint64: fc.bigInt(0n, 2n ** 64n - 1n),
  string: fc.string({ unit: 'grapheme', maxLength: 40 }),
  address: hex(20),
  bytes: hex(0, 70),
  bool: fc.boolean(),
  bytes32: hex(32),
  uint256: fc.bigInt(0n, 2n ** 256n - 1n),
};
const TYPES = Object.keys(VALUES);
const struct = fc.record(Object.fromEntries(TYPES.map((type) => [`a_${type}`, VALUES[type]])));

test('fields and lists of structs are coded as ethers codes them', async () => {
  const array = ParamType.from(`(${TYPES.map((type) => `${type} a_${type}`)})[]`);
  const property = fc.property(fc.array(struct, { maxLength: 3 }), VALUES.bytes, (items, bytes) => {
    expect(`0x${encodeStructs(array, items, bytes)}`).toBe(
      coder.encode([array, 'bytes'], [items, bytes]),
    );
    for (const values of items.map(Object.values)) {
      const encoded = coder.encode(TYPES, values);
      expect(TYPES.map((type, index) => decodeField(type, encoded, index))).toEqual(values);
    }
  });
  await fc.assert(property, SEEDED);
});

test.each([
  ['uint64', 2n ** 64n],
  ['uint256', -1],
  ['address', '0x12'],
  ['bytes', '0x123'],
  ['bytes', 'text'],
  ['string', '\ud800'],
  ['bool', undefined],
])('a %s cannot be %s', (type, value) => {
  expect(() => encodeFields([type], [value])).toThrow(`not a valid ${type}`);
});

test('a packet, whole or damaged, reads as it does with ethers', async () => {
  const withEthers = (packet) => {
    try {
      const [handler, payload] = coder.decode(['string', 'bytes'], packet).toArray();
      return { handler, payload };
    } catch {
      return undefined;
    }
  };
  const property = fc.property(
    VALUES.string,
    VALUES.bytes,
    fc.nat(),
    fc.nat(255),
    (handler, payload, place, byte) => {
      const packet = coder.encode(['string', 'bytes'], [handler, payload]);
      const at = place % ((packet.length - 2) / 2);
      const changed = concat([dataSlice(packet, 0, at), toBeHex(byte), dataSlice(packet, at + 1)]);
      for (const one of [packet, changed, dataSlice(packet, 0, at)])
        expect(decodeRequestPacket(one)).toEqual(withEthers(one));
    },
  );
  await fc.assert(property, SEEDED);
});
