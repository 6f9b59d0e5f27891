import { formatUnits as exactly } from 'ethers';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';

import { formatRelative, formatTime, formatUnits } from '../src/format.ts';
import { Cache } from '../src/server/cache.ts';
import { forecastOf } from '../src/server/forecast.ts';

const DAY = 86_400;

test('an amount shown in full is what ethers gives', async () => {
  const agrees = (amount, decimals) =>
    formatUnits(amount, decimals, decimals).replaceAll(',', '') ===
    exactly(amount, decimals).replace(/\.0$/, '');
  await fc.assert(fc.property(fc.bigInt({ min: 0n, max: 2n ** 256n - 1n }), fc.nat(77), agrees), {
    seed: 1,
  });
});

test('a shortened amount is never rounded up, or to nothing', () => {
  expect(formatUnits(1_999_999_999n, 6, 2)).toBe('1,999.99');
  expect(formatUnits(1n, 18)).toBe('< 0.0001');
  expect(formatUnits(0n, 18)).toBe('0');
  expect(formatUnits(1_500_000n, 6, 4, true)).toBe('1.5000');
});

test('times read well, even those that no calendar reaches', () => {
  expect([0, 59, 3_660, -90_000, 40 * DAY].map((sec) => formatRelative(sec, 0))).toEqual([
    'now',
    'in 59 s',
    'in 1 h 1 min',
    '1 d 1 h ago',
    'in 40 d',
  ]);
  expect(formatTime(1_705_312_800)).toBe('2024-01-15 10:00:00 UTC');
  expect(formatTime(2 ** 63)).toBe('the far future');
});

test('the forecast bends where a stream starts or ends', () => {
  const stream = { status: 'Streaming', payPerMonth: '3000', startSec: 0, asOfSec: 0 };
  const streams = [
    { ...stream, endSec: 10 * DAY },
    { ...stream, status: 'Pending', startSec: 20 * DAY },
    { ...stream, status: 'Paused' },
  ];
  const pool = {
    asOfSec: 0,
    balance: '3050',
    debt: '50',
    payPerMonth: '3000',
    runsDrySec: 40 * DAY,
  };
  const inDays = (points) => points.map(({ timeSec, debt }) => `${timeSec / DAY}: ${debt}`);
  expect(inDays(forecastOf(pool, streams))).toEqual([
    '0: 50',
    '10: 1050',
    '20: 1050',
    '40: 3050',
    '46: 3650',
  ]);
  expect(inDays(forecastOf(pool))).toEqual(['0: 50', '40: 3050']);
  expect(inDays(forecastOf({ ...pool, runsDrySec: undefined }))).toEqual(['0: 50', '90: 3050']);
});

test('pages that ask together share one read, until it is cleared', async () => {
  const cache = new Cache();
  let reads = 0;
  const get = () => cache.get('key', Infinity, async () => ++reads);
  expect([...(await Promise.all([get(), get()])), await get()]).toEqual([1, 1, 1]);
  cache.clear();
  expect(await get()).toBe(2);
});
