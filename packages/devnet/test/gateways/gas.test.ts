import { expect, test } from 'vitest';

import { measure } from '../../bench/gas.bench.ts';

// Gas is the same on every machine, so this is no timed test.
test("a transfer costs at most 0.85 of Hyperlane's 202,500 gas", async () => {
  const { send, deliver } = await measure('trestle', 1, 1);

  expect(send + deliver).toBeLessThanOrEqual(172_125);
});
