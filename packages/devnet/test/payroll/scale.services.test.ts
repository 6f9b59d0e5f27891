import { test } from 'vitest';

import { expectCrowdPaid } from './crowd.ts';
import { runAgainstModel } from './run.ts';

test('1,000 streams due together are all paid, with a few messages in the pool', () =>
  expectCrowdPaid(1000));

test.each([12, 14, 16])('a long run agrees with the model (seed %i)', (seed) =>
  runAgainstModel(seed, 250),
);
