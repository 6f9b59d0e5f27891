import { test } from 'vitest';

import { runAgainstModel } from './run.ts';

test('the hub agrees with an exact model, with failing and late deliveries', () =>
  runAgainstModel(1, 80));
