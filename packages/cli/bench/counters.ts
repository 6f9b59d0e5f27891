// One small contract that adds `step`, with the same test for each tool: two increments make `2 * step`.

export const plainCounter = (step: number) => `
import { bytesToU64, u64ToBytes, stringToBytes } from '@massalabs/as-types';
import { Storage } from '@massalabs/massa-as-sdk';

const KEY = stringToBytes('count');

export function current(_: StaticArray<u8>): StaticArray<u8> {
  return Storage.has(KEY) ? Storage.get(KEY) : u64ToBytes(0);
}

export function increment(_: StaticArray<u8>): void {
  Storage.set(KEY, u64ToBytes(bytesToU64(current([])) + ${step}));
}
`;

export const plainTest = `
import { readFileSync } from 'node:fs';
import { MAS, MassaChain } from '@trestle/kit/massa';
import { test } from 'vitest';

test('it counts', () => {
  const chain = new MassaChain();
  const counter = chain.deploy(readFileSync('build/counter.wasm'));
  chain.call(counter, 'increment', '', { coins: MAS });
  chain.call(counter, 'increment');
  console.log('counted', Buffer.from(chain.storage(counter, 'count')).readBigUInt64LE().toString());
});
`;

export const classCounter = (step: number) => `
import { Item } from '@trestle/kit/assembly';

@contract({ name: 'counter', version: 1 })
export class Counter {
  count: Item<u64> = new Item<u64>('count');

  @init create(): void {
    this.count.save(0);
  }

  @exec increment(): void {
    this.count.save(this.count.load() + ${step});
  }

  @query current(): u64 {
    return this.count.load();
  }
}
`;

export const classTest = `
import { MassaChain, providerFor } from '@trestle/kit/massa';
import { test } from 'vitest';
import { bytecode } from '../generated/counter.bytecode.ts';
import { CounterClient, init } from '../generated/counter.ts';

test('it counts', async () => {
  const counter = await CounterClient.deploy(await providerFor(new MassaChain()), bytecode, init());
  await counter.increment();
  await counter.increment();
  console.log('counted', String(await counter.current()));
});
`;

/** As Massa's project initializer sets it up: the SDK's mock in place of a chain. */
export const asPectProject = {
  'assembly/contracts/counter.ts': plainCounter(1),
  'assembly/__tests__/counter.spec.ts': `
import { bytesToU64 } from '@massalabs/as-types';
import { current, increment } from '../contracts/counter';

test('it counts', () => {
  increment([]);
  increment([]);
  expect(bytesToU64(current([]))).toBe(2);
});
`,
  'as-pect.asconfig.json': {
    targets: { noCoverage: { transform: ['@as-pect/transform'] } },
    options: {
      exportMemory: true,
      outFile: 'output.wasm',
      textFile: 'output.wat',
      bindings: 'raw',
      exportStart: '_start',
      exportRuntime: true,
      use: ['RTRACE=1'],
      debug: true,
      exportTable: true,
    },
    entries: ['./node_modules/@as-pect/assembly/assembly/index.ts'],
  },
  'as-pect.config.js': `
import createMockedABI from '@massalabs/massa-as-sdk/vm-mock';

export default {
  entries: ['assembly/__tests__/**/*.spec.ts'],
  include: [],
  disclude: [/node_modules/],
  instantiate: createMockedABI,
  outputBinary: false,
};
`,
};
