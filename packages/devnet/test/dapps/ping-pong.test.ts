import { expect, test } from 'vitest';

import { PAIRS, start } from './network.ts';

test.each(PAIRS)('a ping from %s to %s comes back as a pong', async (from, to) => {
  const net = await start();
  const { pingPong } = net[from];
  const args = [net.chains[to].id, 'héllo'];
  const expectedId = await pingPong.ping.staticCall?.(...args);
  const { simulatedResult: id = expectedId } = await pingPong.ping(...args);
  await net.settle();

  expect(await net[to].pingPong.lastPing()).toBe('héllo');
  expect(await pingPong.pongOf(id)).toBe('pong: héllo');
});
