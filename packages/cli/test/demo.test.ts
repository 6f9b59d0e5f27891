import config from '@trestle/deploy/trestle.config';
import { loadNetwork } from '@trestle/devnet';
import { expect, test } from 'vitest';

import { readCall } from '../src/demo/read.ts';
import { tell } from '../src/demo/story.ts';
import {
  refund,
  scheduledTransfers,
  supplyByChain,
  supplyUnchanged,
  transfers,
} from '../src/demo/tokens.ts';
import { startTrestle, temporaryFolder } from './support/trestle.ts';

test('the demo passes from any folder, and its process ends by itself', async () => {
  const { code, stdout } = await startTrestle(['demo', '--json'], { cwd: temporaryFolder() }).ended;
  const { steps } = JSON.parse(stdout);
  expect(steps.filter(({ ok }) => !ok)).toEqual([]);
  expect(steps.at(-1)).toEqual({
    name: 'The total supply is unchanged',
    ok: true,
    detail: expect.any(String),
  });
  expect(code).toBe(0);
});

test('every step fails on a network that carries nothing', async () => {
  const net = await loadNetwork(config);
  net.faults.hold();
  net.faults.holdAcks();
  const story = [
    ...transfers,
    scheduledTransfers,
    refund,
    readCall,
    supplyUnchanged(await supplyByChain(net)),
  ];

  const results = await Array.fromAsync(tell(net, story));
  expect(results.map(({ ok }) => ok)).toEqual(story.map(() => false));
  expect(results[0].detail).toBe("The recipient's balance is 0, not 100000000000000000000.");
});
