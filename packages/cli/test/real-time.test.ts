import { expect, onTestFinished, test, vi } from 'vitest';

import { runInRealTime } from '../src/dev/real-time.ts';

test('a failing relayer is reported once, and no second passes twice', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const { promise: until, resolve: stop } = Promise.withResolvers();
  const [asked, troubles] = [[], []];
  async function runFor({ seconds }) {
    if (asked.push(seconds) === 3) stop();
    vi.advanceTimersByTime(1500);
    throw new Error('out of order');
  }

  await runInRealTime(
    { runFor },
    { until, eachRound: async () => undefined, onTrouble: (message) => troubles.push(message) },
  );
  expect(asked).toEqual([0, 1, 2]);
  expect(troubles).toEqual(['out of order']);
});
