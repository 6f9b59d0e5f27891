import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

import { describe, expect, test } from 'vitest';

import { argumentsFromJson, decodeEvent, encodeCall, parseFailure } from '../src/client.ts';

const abi = {
  format: 1,
  name: 'shop',
  version: 1,
  methods: [
    {
      name: 'order',
      kind: 'exec',
      payable: false,
      maxInputBytes: 100,
      parameters: [
        { name: 'amount', type: 'u64' },
        { name: 'sizes', type: { list: 'u8' } },
        { name: 'code', type: { optional: 'bytes' } },
      ],
      result: 'u16',
    },
  ],
  events: { Sold: [{ name: 'count', type: 'u8' }] },
  structs: {},
  enums: {},
  storage: [],
};

test('the client needs massa-web3 and nothing of Node, so that it runs in a browser', () => {
  const files = new Set([join(import.meta.dirname, '../src/client.ts')]);
  const packages = new Set();
  for (const file of files) {
    const source = readFileSync(file, 'utf8');
    expect(source).not.toMatch(/\b(Buffer|process|require)[.(]/);
    for (const [, specifier] of source.matchAll(/(?:from |import\(?\s*)'([^']+)'/g)) {
      if (specifier.startsWith('.')) files.add(join(dirname(file), specifier));
      else packages.add(specifier);
    }
  }

  expect([...packages]).toEqual(['@massalabs/massa-web3']);
});

describe('arguments from JSON', () => {
  test('come in order, by name, or as the words of a command line', () => {
    const values = [2n ** 63n, [1, 2], Uint8Array.of(0xab)];
    const amount = '9223372036854775808';

    expect(argumentsFromJson(abi, 'order', [amount, [1, 2], '0xab'])).toEqual(values);
    expect(argumentsFromJson(abi, 'order', { code: '0xAB', sizes: [1, 2], amount })).toEqual(
      values,
    );
    expect(argumentsFromJson(abi, 'order', [amount, '[1, 2]', '0xab'])).toEqual(values);
  });

  test.each([
    [{ amount: 2 ** 60, sizes: [] }, 'amount is too large for a JSON number'],
    [{ amount: '1e3', sizes: [] }, 'amount must be an integer'],
    [{ amount: '', sizes: [] }, 'amount must be an integer'],
    [{ amount: 1, sizes: '[1,' }, 'sizes must be JSON'],
    [{ amount: 1, sizes: [], code: '0xa' }, 'an even number of hex digits'],
    [{ amount: 1, sizes: [], cod: '0x' }, 'cod is unknown'],
  ])('%j is refused', (json, message) => {
    expect(() => encodeCall(abi, 'order', argumentsFromJson(abi, 'order', json))).toThrow(message);
  });
});

test('a result of the wrong length is an error, not a guess', () => {
  const { decode } = encodeCall(abi, 'order', [1n, [], null]);

  expect(decode(Uint8Array.of(1, 2))).toBe(0x0201);
  expect(() => decode(Uint8Array.of(1))).toThrow('it ends early');
  expect(() => decode(Uint8Array.of(1, 2, 3))).toThrow('unexpected bytes follow');
});

test('an ABI of a later format is refused', () => {
  expect(() => encodeCall({ ...abi, format: 2 }, 'order', [1n, [], null])).toThrow('format 2');
});

test("text that is not one of the ABI's events is passed over", () => {
  expect(decodeEvent(abi, 'Sold:Bw==')).toEqual({ name: 'Sold', data: { count: 7 } });
  for (const text of ['Sold: seven', 'Bought:Bw==', 'constructor:', '']) {
    expect(decodeEvent(abi, text)).toBeUndefined();
  }
});

test('the reason survives an error event that the node has cut short', () => {
  const cut = '{"massa_execution_error":"Runtime error: error: Too la';

  expect(parseFailure(cut)).toEqual({ reason: 'Too la' });
});
