import { isUtf8 } from 'node:buffer';
import {
  AbiCoder,
  Interface,
  concat,
  getBytes,
  hexlify,
  keccak256,
  solidityPacked,
  toBeHex,
  toUtf8Bytes,
  toUtf8String,
} from 'ethers';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { deployPlainModule } from './support/plain-module.ts';

const run = await deployPlainModule('evm');
const coder = AbiCoder.defaultAbiCoder();
const bytes = (...parts) => getBytes(concat(parts));
const words = (...values) => bytes(...values.map((value) => toBeHex(value, 32)));
const hexOf = (minLength, maxLength = minLength) =>
  fc.uint8Array({ minLength, maxLength }).map(hexlify);
const unsigned = (bits) => fc.bigInt(0n, 2n ** BigInt(bits) - 1n);

// A type knows its Solidity name, its description for the wasm module, and how to make values.
// `size` is in words, and undefined if the type is dynamic.
const describeType = (kind, size, members = []) =>
  concat([
    solidityPacked(['uint8', 'uint16', 'uint8'], [kind, size, members.length]),
    ...members.map((member) => member.description),
  ]);
const leaf = (name, kind, values, { size = 0, text = String } = {}) => ({
  name,
  description: describeType(kind, size),
  size: name === 'bytes' || name === 'string' ? undefined : 1,
  values,
  leaves: (value) => [text(value)],
});
const uint256 = leaf('uint256', 0, unsigned(256));
const uint64 = leaf('uint64', 1, unsigned(64));
const uint8 = leaf('uint8', 2, unsigned(8));
const int64 = leaf('int64', 3, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n));
const bool = leaf('bool', 4, fc.boolean());
const address = leaf('address', 5, hexOf(20), { text: (value) => value.toLowerCase() });
const bytesN = (size) => leaf(`bytes${size}`, 6, hexOf(size), { size });
const dynamicBytes = leaf('bytes', 7, hexOf(0, 70));
const string = leaf('string', 8, fc.string({ unit: 'binary' }), {
  text: (value) => hexlify(toUtf8Bytes(value)),
});

function tuple(members, name = `(${members.map((member) => member.name)})`) {
  const isStatic = members.every((member) => member.size !== undefined);
  return {
    name,
    members,
    description: describeType(isStatic ? 9 : 10, 0, members),
    size: isStatic ? members.reduce((sum, member) => sum + member.size, 0) : undefined,
    values: fc.tuple(...members.map((member) => member.values)),
    leaves: (values) => members.flatMap((member, i) => member.leaves(values[i])),
  };
}

const array = (element) => ({
  name: `${element.name}[]`,
  description: describeType(11, element.size ?? 1, [element]),
  values: fc.array(element.values, { maxLength: 3 }),
  leaves: (values) => [...values].flatMap(element.leaves),
});

const anyType = (depth) => {
  const leaves = fc.oneof(
    fc.constantFrom(uint256, uint64, uint8, int64, bool, address, dynamicBytes, string),
    fc.constantFrom(dynamicBytes, string, bytesN(1), bytesN(4), bytesN(31), bytesN(32)),
  );
  if (depth === 0) return leaves;
  const inner = anyType(depth - 1);
  return fc.oneof(
    leaves,
    inner.map(array),
    inner.map((element) => tuple([element, element], `${element.name}[2]`)),
    fc.array(inner, { minLength: 1, maxLength: 3 }).map((members) => tuple(members)),
  );
};

const names = (type) => type.members.map((member) => member.name);
const encodedValues = fc
  .array(anyType(3), { minLength: 1, maxLength: 3 })
  .map((members) => tuple(members))
  .chain((type) =>
    type.values.map((values) => ({
      type,
      values,
      data: getBytes(coder.encode(names(type), values)),
    })),
  );

const request = (type, data, aborts) => bytes(toBeHex(+aborts, 1), type.description, data);

function attempt(type, data) {
  const receipt = run('transcode', request(type, data, false));
  expect(receipt.error).toBeUndefined();
  const [error, leaves, encoded] = toUtf8String(receipt.value).split(';');
  return { error, leaves, encoded };
}

describe('the ABI codec', () => {
  test('reads and writes any nesting as ethers does', async () => {
    const property = fc.property(encodedValues, ({ type, values, data }) => {
      const leaves = type.leaves(values).join();
      expect(attempt(type, data)).toEqual({ error: '', leaves, encoded: hexlify(data) });
    });
    await fc.assert(property, { seed: 4, numRuns: 200 });
  });

  test('refuses every truncation', async () => {
    const property = fc.property(encodedValues, fc.nat(), ({ type, data }, cut) => {
      expect(attempt(type, data.slice(0, cut % data.length)).error).toMatch(/^ABI: /);
      expect(run('transcode', request(type, data.slice(0, -1), true)).error).toContain('ABI: ');
    });
    await fc.assert(property, { seed: 4, numRuns: 100 });
  });

  test('given a lying word, refuses or reads what ethers reads, and never traps', async () => {
    const lie = fc.oneof(
      fc.bigInt(0n, 400n),
      fc.bigInt(0n, 12n).map((count) => 32n * count),
      fc.constantFrom(31n, 32n, 64n, 256n).map((bits) => 2n ** bits - 32n),
      fc.constantFrom(31n, 32n, 64n, 255n).map((bits) => 2n ** bits + 32n),
    );
    const outcomes = new Set();
    const property = fc.property(encodedValues, fc.nat(), lie, ({ type, data }, at, word) => {
      const damaged = data.slice();
      damaged.set(words(word), 32 * (at % (data.length / 32)));
      const { error, leaves } = attempt(type, damaged);
      outcomes.add(error === '');
      if (error === '') expect(leaves).toBe(type.leaves(coder.decode(names(type), damaged)).join());
    });
    await fc.assert(property, { seed: 4, numRuns: 400 });
    expect(outcomes.size).toBe(2);
  });

  test.each([
    [bool, words(2), 'a bool must be 0 or 1'],
    [uint8, words(256), 'does not fit in uint8'],
    [uint64, words(2n ** 64n), 'does not fit in uint64'],
    [int64, words(2n ** 63n), 'does not fit in int64'],
    [address, words(2n ** 160n), 'does not fit in an address'],
    [bytesN(4), words(1), 'padding is not zero'],
    [dynamicBytes, words(32, 1, 1), 'padding is not zero'],
    [dynamicBytes, words(2n ** 32n + 32n, 0), 'offset is beyond the data'],
    [string, words(32, 1, 2n ** 255n), 'not UTF-8'],
    [array(uint256), words(32, 2, 7), 'length is beyond the data'],
    [array(tuple([uint8, uint8])), words(32, 2, 1, 2, 3), 'length is beyond the data'],
    [array(dynamicBytes), words(32, 2, 64, 64, 64, 1, 2), 'offsets overlap'],
  ])('names the fault %#', (type, data, fault) => {
    expect(attempt(tuple([type]), data).error).toContain(fault);
    expect(run('transcode', request(tuple([type]), data, true)).error).toContain(fault);
  });

  test('a small input whose offsets all alias cannot stand for a million values', () => {
    const level = [100, ...Array(100).fill(3200)];
    const type = tuple([array(array(array(uint8)))]);
    const data = words(32, ...level, ...level, 100, ...Array(100).fill(1));
    const { error, leaves } = attempt(type, data);
    expect(error).toMatch(/^ABI: /);
    expect(leaves.split(',').length).toBeLessThan(data.length / 32);
  });

  test('a packet as large as a whole block stays inside the memory limit', () => {
    const packet = new Uint8Array(300_000).fill(7);
    const receipt = run('hashPacket', getBytes(coder.encode(['bytes'], [packet])));
    expect(hexlify(receipt.value)).toBe(keccak256(coder.encode(['(bytes)[]'], [[[packet]]])));
  });

  test('builds call data', () => {
    const expected = new Interface(['function getResult(uint256)']);
    expect(hexlify(run('callData', toUtf8Bytes('getResult(uint256)')).value)).toBe(
      expected.encodeFunctionData('getResult', [21]),
    );
  });

  test('aborts rather than overrun when a nested encoder grows after it was added', () => {
    expect(run('changeAfterAdding').error).toContain('an encoder changed');
  });
});

test('packed values match solidityPacked, and short data is reported', async () => {
  const widths = [8, 16, 32, 64, 128, 256];
  const types = [...widths.map((bits) => `uint${bits}`), 'bool', 'bytes'];
  const anyValues = fc.tuple(...widths.map(unsigned), fc.boolean(), hexOf(0, 9));
  const property = fc.property(anyValues, fc.nat(63), (values, cut) => {
    const data = getBytes(solidityPacked(types, values));
    expect(hexlify(run('reversePacked', data).value)).toBe(
      solidityPacked(
        ['bool', ...types.toReversed(), 'string'],
        [true, ...values.toReversed(), 'é'],
      ),
    );
    expect(run('reversePacked', data.slice(0, cut)).value[0]).toBe(0);
  });
  await fc.assert(property, { seed: 4, numRuns: 60 });
});

test('hex text is read in any case, and only when well formed', () => {
  expect(hexlify(run('readHex', toUtf8Bytes('0x00aAfF')).value)).toBe('0x00aaff');
  for (const text of ['', '00', '0x0', '0xg0', '0x0g', '0x 0']) {
    expect(run('readHex', toUtf8Bytes(text)).error).toContain('hex: expected 0x');
  }
  const lengths = [19, 20, 21].map(
    (size) => run('readAddress', toUtf8Bytes(`0x${'aB'.repeat(size)}`)).value.length,
  );
  expect(lengths).toEqual([0, 20, 0]);
});

test('text is accepted exactly when Node calls it UTF-8', async () => {
  const lead = fc.constantFrom(0, 0x7f, 0x80, 0xc1, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5);
  const following = fc.constantFrom(0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0);
  const property = fc.property(lead, fc.array(following, { maxLength: 3 }), (first, rest) => {
    const data = Uint8Array.of(first, ...rest);
    expect([...run('readText', data).value]).toEqual(isUtf8(data) ? [1, ...data] : []);
  });
  await fc.assert(property, { seed: 4, numRuns: 600 });
});
