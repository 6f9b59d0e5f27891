import { compileContract } from '@trestle/massa-codegen/compile';
import { expect, test } from 'vitest';

import { fixturePath } from './setup.ts';

const IMPORTS = `import { Item, Map, RawMap, handler } from '../../../assembly';`;

/** A contract whose line 4 is `member` and whose line 6 is `below`. */
function compile(member, { below = '', flags = [] } = {}) {
  const source = [IMPORTS, '@contract', 'export class Faulty {', member, '}', below].join('\n');
  return compileContract(fixturePath('faulty'), { source, flags });
}

const at = (line) => `faulty.ts(${line},`;

async function expectError(compiling, message, line) {
  const report = await compiling.then(
    () => 'It compiled.',
    (error) => error.message,
  );
  expect(report).toContain(message);
  expect(report).toContain(at(line));
}

test.each([
  ['@exec set(price: f64): void {}', 'Unsupported type f64'],
  ['@query get(): Set<u8> { return new Set<u8>(); }', 'Unsupported type Set<u8>'],
  [`a: Item<f32> = new Item<f32>('a');`, 'Unsupported type f32'],
  [`a: Item<u8> = new Item<u8>('x'); b: Map<u8, u8> = new Map<u8, u8>('x');`, 'collides with "x"'],
  [
    `a: Item<u8> = new Item<u8>('AB'); b: RawMap<u8, u8> = new RawMap<u8, u8>('A');`,
    'collides with',
  ],
  [`a: Item<u8> = new Item<u8>('a' + 'b');`, 'a string literal or constant'],
  [`a: Map<u8[], u8> = new Map<u8[], u8>('a');`, 'A key must be'],
  [
    `@scheduled tick(): void { handler<Faulty>('tock'); }`,
    'no @scheduled method "tock". It has: tick',
  ],
  [
    `@scheduled tick(n: u8): void { handler<Faulty>('tick', 'one'); }`,
    "not assignable to type 'u8'",
  ],
  ['@exce run(): void {}', '@exce means nothing here'],
  ['@query nothing(): void {}', 'A query must return a value'],
  ['@gateway deliver(): void {}', 'define trustedGateway()'],
  ['@init a(): void {} @init b(): void {}', 'two entry points named constructor'],
  ['@exec upgrade(): void {}', 'cannot be named "upgrade"'],
  ['@exec({ maxInputBytes: 300001 }) big(): void {}', 'maxInputBytes must be'],
])('%s is an error at its line', async (member, message) => {
  await expectError(compile(member), message, 4);
});

test.each([
  [
    '@exec set(tree: Tree): void {}',
    '@struct class Tree { children: Tree[] = []; }',
    'contains itself',
  ],
  [`a: Item<u8> = new Item<u8>('x');`, `const b = new Item<u8>('x');`, 'collides with "x"'],
  [
    '@exec run(): void { new Jobs().start(); }',
    `class Jobs { @scheduled tick(): void {} start(): void { handler<Jobs>('tick'); } }`,
    'does not export the handler "tick"',
  ],
])('%s with %s is an error', async (member, below, message) => {
  await expectError(compile(member, { below }), message, 6);
});

test('a namespace that a base class or a component already has is an error', async () => {
  const below = `class Part { a: Item<u8> = new Item<u8>('x'); }`;

  await expectError(
    compile('@component a: Part = new Part(); @component b: Part = new Part();', { below }),
    'collides with "x"',
    6,
  );
});

test.each([
  [['--initialMemory', '65'], '65 memory pages and the limit is 64'],
  [['--enable', 'simd'], 'SIMD128 is enabled'],
  [['--noAssert'], '"noAssert" would remove the checks'],
])('a module built with %s is an error', async (flags, message) => {
  await expectError(compile('', { flags }), message, 3);
});

test('a module with more functions than the node allows is an error', async () => {
  const imports = Array.from({ length: 770 }, (_, i) => `f${i}`);
  const below = imports
    .map((name) => `@external('massa', '${name}') declare function ${name}(): void;`)
    .join('');

  const compiling = compile(`@exec run(): void { ${imports.join('();')}(); }`, { below });

  await expectError(compiling, 'functions and the limit is 768', 3);
});
