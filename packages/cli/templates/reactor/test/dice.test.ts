import { loadNetwork } from '@trestle/kit/testing';
import { expect, test } from 'vitest';

import config from '../trestle.config.ts';

test('a roll gets a face once its number has arrived', async () => {
  const net = await loadNetwork(config);

  const { simulatedResult: roll = 0n } = await net.massa.dice.roll();
  expect(await net.massa.dice.faceOf(roll)).toBe(0);
  await net.settle();

  expect([1, 2, 3, 4, 5, 6]).toContain(await net.massa.dice.faceOf(roll));
});

test('a message from a stranger is refused', async () => {
  const net = await loadNetwork(config);
  const { dice, reactor } = net.massa;

  await reactor.send(null, 'massa', dice.address, 'chain_message', new Uint8Array(96), true);
  await net.settle();

  const { messages } = await net.relayer.messages.search({});
  expect(messages.map(({ result }) => result)).toEqual(['failed']);
});
