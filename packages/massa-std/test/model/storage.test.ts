import { storageEntry } from '@trestle/massa-codegen/client';
import { compileContract } from '@trestle/massa-codegen/compile';
import { MassaChain } from '@trestle/massa-vm';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';

import { deploy, fixturePath } from './setup.ts';

const compiled = await compileContract(fixturePath('containers'));
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const ascending = (a, b) => (a < b ? -1 : 1);
const unbounded = {
  from: null,
  after: null,
  upTo: null,
  before: null,
  descending: false,
  limit: 1000,
};

function setUp() {
  const chain = new MassaChain();
  const store = deploy(chain, compiled);
  const keys = () =>
    chain
      .storageKeys(store.address)
      .map(hex)
      .filter((key) => !key.startsWith('ff'));
  return { chain, store, keys };
}

test('an item is absent, saved, updated and removed', () => {
  const { store, keys } = setUp();
  expect(store.query('maybeItem')).toBe(null);
  expect(() => store.call('doubleItem')).toThrow('Not found in "item"');

  store.call('setItem', [21]);
  expect(store.call('doubleItem').result).toBe(42);
  expect(store.query('maybeItem')).toBe(42);
  expect(keys()).toEqual([hex('item')]);

  store.call('setItem', [null]);
  store.call('setItem', [null]);
  expect(keys()).toEqual([]);
});

test('a corrupt value is an error, not an absent one', () => {
  const { chain, store } = setUp();
  chain.setStorage(store.address, Buffer.from('item'), Uint8Array.of(1));

  expect(() => store.query('maybeItem')).toThrow('Malformed stored value');
});

test('maps agree with a plain model under any writes, bounds, order and limit', async () => {
  const key = fc.oneof(
    fc.bigInt(-4n, 4n),
    fc.constantFrom(-(2n ** 63n), 2n ** 63n - 1n, 255n, 256n),
  );
  const writes = fc.array(fc.tuple(fc.constantFrom('count', 'count', 'drop'), fc.array(key)));
  const bound = (...names) =>
    fc.tuple(fc.constantFrom(...names), fc.option(key)).map(([name, at]) => ({ [name]: at }));
  const ranges = fc.array(
    fc.tuple(
      bound('from', 'after'),
      bound('upTo', 'before'),
      fc.record({ descending: fc.boolean(), limit: fc.nat(8) }),
    ),
    { minLength: 5 },
  );

  await fc.assert(
    fc.property(writes, ranges, (steps, queries) => {
      const { store, keys } = setUp();
      const counts = new Map();
      for (const [action, batch] of steps) {
        store.call(action, [batch]);
        for (const k of batch) {
          if (action === 'drop') counts.delete(k);
          else counts.set(k, (counts.get(k) ?? 0) + 1);
        }
      }
      const rows = [...counts.keys()]
        .sort(ascending)
        .map((k) => ({ key: k, value: counts.get(k) }));

      for (const parts of queries) {
        const range = Object.assign({}, unbounded, ...parts);
        const inside = rows.filter(
          ({ key: k }) =>
            k >= (range.from ?? -Infinity) &&
            k > (range.after ?? -Infinity) &&
            k <= (range.upTo ?? Infinity) &&
            k < (range.before ?? Infinity),
        );
        expect(store.query('range', range)).toEqual(
          (range.descending ? inside.reverse() : inside).slice(0, range.limit),
        );
      }
      expect(
        store.query('page', 0n, 100, 'Ascending').sort((a, b) => ascending(a.key, b.key)),
      ).toEqual(rows);
      for (const row of rows) expect(store.query('load', row.key)).toBe(row.value);

      store.call('drop', [[...counts.keys()]]);
      expect(keys()).toEqual([]);
      expect(() => store.query('load', 0n)).toThrow('Not found in "map"');
    }),
    { seed: 4, numRuns: 30 },
  );
});

test('u256 keys sort by value', () => {
  const keys = [2n ** 255n, 256n, 2n ** 64n, 0n, 255n, 2n ** 128n + 1n];

  expect(setUp().store.call('sortWide', [keys]).result).toEqual(keys.toSorted(ascending));
});

test('composite keys are laid out as in cw-storage-plus, and a prefix lists only its own', () => {
  const { store, keys } = setUp();
  store.call('setBalance', ['alice', 'uusd', 100]);
  store.call('setBalance', ['alice', 'osmo', 200]);
  store.call('setBalance', ['bob', 'uusd', 300]);

  expect(keys()).toEqual([
    '000862616c616e6365730003626f6275757364',
    '000862616c616e6365730005616c6963656f736d6f',
    '000862616c616e6365730005616c69636575757364',
  ]);
  expect(store.query('denoms', 'alice')).toEqual(['osmo', 'uusd']);
  expect(store.query('users')).toEqual(['bob', 'alice']);
  expect(store.query('denoms', 'ali')).toEqual([]);
  expect(() => store.call('setBalance', ['a'.repeat(250), 'uusd', 1])).toThrow('over 255 bytes');
});

test('the client finds the value of every kind of container', () => {
  const { chain, store, keys } = setUp();
  const [a, b] = chain.accounts.map(({ address }) => address);
  store.call('count', [[-3n]]);
  store.call('saveNested', [a, b]);
  store.call('join', ['x', 5n]);
  const stored = (name, ...parts) => {
    const { key, decode } = storageEntry(compiled.abi, name, parts);
    return decode(chain.storage(store.address, key));
  };

  expect([stored('map', -3n), stored('indexed', -3n), stored('groups', 'x', 5n)]).toEqual([
    1, 1, 1,
  ]);
  expect([stored('triple', 7, Uint8Array.of(1, 2), a), stored('raw', a, b)]).toEqual(['deep', 9]);
  expect(store.query('tripleFirsts')).toEqual([7]);
  expect(keys()).toContain(hex(`ALLOWANCE${a}${b}`));
});

test('an indexed map pages in the order of adding, and a removal moves the last entry', () => {
  const { store } = setUp();
  const page = (...args) => store.query('page', ...args).map(({ key }) => key);
  store.call('count', [[30n, 10n, 50n, 20n, 10n]]);

  expect(page(1n, 2, 'Ascending')).toEqual([10n, 50n]);
  expect(page(1n, 9, 'Descending')).toEqual([50n, 10n, 30n]);
  expect(page(2n ** 64n - 1n, 9, 'Ascending')).toEqual([]);

  store.call('drop', [[30n]]);
  expect(page(0n, 9, 'Ascending')).toEqual([20n, 10n, 50n]);
  expect(
    [
      ['a', 1n],
      ['a', 2n],
      ['b', 1n],
    ].map((args) => store.call('join', args).result),
  ).toEqual([1n, 2n, 1n]);
});

test('the gas of an indexed page does not grow with the map, as that of a range does', () => {
  const { store } = setUp();
  const gasAfterAdding = (count) => {
    store.call('count', [Array.from({ length: count }, (_, i) => BigInt(i))]);
    return {
      page: store.read('page', [0n, 10, 'Descending']).gasUsed,
      range: store.read('range', [{ ...unbounded, descending: true, limit: 10 }]).gasUsed,
    };
  };

  const [small, large] = [20, 500].map(gasAfterAdding);

  expect(large.page).toBe(small.page);
  expect(large.range).toBeGreaterThan(small.range);
});
