import { concat, getBytes, toBeHex, toBigInt, toUtf8Bytes, toUtf8String } from 'ethers';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { deployPlainModule } from './support/plain-module.ts';

const run = await deployPlainModule('math');
const MAX = 2n ** 256n - 1n;
const MAX_U64 = 2n ** 64n - 1n;
const word = (value) => getBytes(toBeHex(value, 32));

// Carries, borrows and the corrections of long division need digits at the edges of their range.
const digit = fc.constantFrom(0n, 1n, 2n, 0x7fffffffn, 0x80000000n, 0xfffffffen, 0xffffffffn);
const ofRandomWidth = (bits) =>
  fc
    .tuple(fc.noBias(fc.bigInt(0n, 2n ** bits - 1n)), fc.noBias(fc.bigInt(0n, bits)))
    .map(([value, shift]) => value >> shift);
const u256 = fc.oneof(
  ofRandomWidth(256n),
  fc.array(digit, { maxLength: 8 }).map((digits) => digits.reduce((n, d) => (n << 32n) | d, 0n)),
);
const shift = fc.oneof(fc.bigInt(0n, 260n), fc.constant(2n ** 32n - 1n));
const u64 = ofRandomWidth(64n);

const ABORT = -1n;
const divUp = (a, b) => (b ? (a + b - 1n) / b : ABORT);
const min = (a, b) => (a < b ? a : b);
const max = (a, b) => (a < b ? b : a);
const inU64 = (value) => (value > MAX_U64 ? ABORT : value);
const operations = {
  add: [(a, b) => a + b, u256, u256],
  sub: [(a, b) => a - b, u256, u256],
  mul: [(a, b) => a * b, u256, u256],
  div: [(a, b) => (b ? a / b : ABORT), u256, u256],
  divUp: [divUp, u256, u256],
  mod: [(a, b) => (b ? a % b : ABORT), u256, u256],
  mulDiv: [(a, b, c) => (c ? (a * b) / c : ABORT), u256, u256, u256],
  mulDivUp: [(a, b, c) => divUp(a * b, c), u256, u256, u256],
  mulMod: [(a, b, c) => (c ? (a * b) % c : ABORT), u256, u256, u256],
  min: [min, u256, u256],
  max: [max, u256, u256],
  saturatingAdd: [(a, b) => min(a + b, MAX), u256, u256],
  saturatingSub: [(a, b) => max(a - b, 0n), u256, u256],
  addOverflows: [(a, b) => BigInt(a + b > MAX), u256, u256],
  mulOverflows: [(a, b) => BigInt(a * b > MAX), u256, u256],
  shl: [(a, n) => a << min(n, 300n), u256, shift],
  shr: [(a, n) => a >> n, u256, shift],
  pow10: [(n) => 10n ** n, fc.bigInt(0n, 80n)],
  toU64: [inU64, u256],
  checkedAdd: [(a, b) => inU64(a + b), fc.oneof(u64, fc.constant(MAX_U64)), u64],
  checkedSub: [(a, b) => a - b, u64, u64],
  checkedMul: [(a, b) => inU64(a * b), u64, u64],
};

function expectBigIntResult(name, ...operands) {
  const [a, b = 0n, c = 0n] = operands;
  const receipt = run('calculate', getBytes(concat([...[a, b, c].map(word), toUtf8Bytes(name)])));
  const expected = operations[name][0](...operands);
  if (expected < 0n || expected > MAX) expect(receipt.error).toMatch(/u(256|64): /);
  else expect(receipt.error ?? toBigInt(receipt.value)).toBe(expected);
}

test.each(Object.keys(operations))('%s agrees with BigInt or aborts out of range', async (name) => {
  const [, ...operands] = operations[name];
  const property = fc.property(fc.tuple(...operands), (values) =>
    expectBigIntResult(name, ...values),
  );
  await fc.assert(property, { seed: 4, numRuns: /div|mod/i.test(name) ? 400 : 120 });
});

test.each([
  // as-bignum gets these wrong, or hangs.
  ['shr', 2n ** 64n + 1n, 68n],
  ['shr', 2n ** 64n, 64n],
  ['div', 1n, 2n ** 63n],
  ['div', 2n ** 128n - 1n, 2n ** 127n + 1n],
  ['div', 2n ** 127n + 1n, 2n ** 127n],
  ['mul', 2n ** 255n, 2n],
  // The estimated digit is still one too large, so the divisor is added back.
  ['div', 2n ** 95n + 3n, 2n ** 93n + 1n],
  ['mod', 2n ** 95n + 3n, 2n ** 93n + 1n],
  ['add', MAX, 1n],
  ['add', MAX - 1n, 1n],
  ['sub', 2n ** 192n, 1n],
  ['mulDiv', MAX, MAX, MAX],
  ['mulDiv', MAX, MAX, MAX - 1n],
  // Only the rounding overflows.
  ['mulDiv', MAX - 1n, MAX - 1n, MAX - 2n],
  ['mulDivUp', MAX - 1n, MAX - 1n, MAX - 2n],
  ['shl', 1n, 255n],
  ['shl', 1n, 256n],
  ['pow10', 77n],
  ['pow10', 78n],
])('edge case %#: %s', expectBigIntResult);

test('numbers print and parse as BigInt does', async () => {
  const property = fc.property(u256, (value) => {
    const hex = value.toString(16);
    expect(toUtf8String(run('format', word(value)).value)).toBe(`${value} 0x${hex}`);
    for (const text of [`${value}`, `0x${hex}`, `0x${hex.toUpperCase()}`]) {
      expect(toBigInt(run('parse', toUtf8Bytes(text)).value)).toBe(value);
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 100, examples: [[0n], [MAX], [2n ** 64n + 7n]] });
});

test.each([
  ...[
    '',
    '0x',
    '-1',
    '+1',
    ' 1',
    '1.0',
    '1e3',
    '1_0',
    'ff',
    '0xg',
    '0x@',
    '0x`',
    '1:',
    '１',
    '0xš',
  ],
  `${MAX + 1n}`,
  `0x1${'0'.repeat(64)}`,
  '0'.repeat(79),
])('parse refuses %j', (text) => {
  expect(run('parse', toUtf8Bytes(text)).error).toContain('u256: expected a decimal');
});
