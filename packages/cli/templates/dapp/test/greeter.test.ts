import { loadNetwork } from '@trestle/kit/testing';
import { expect, test } from 'vitest';

import config from '../trestle.config.ts';

test('a greeting from Massa reaches the EVM chain, and is confirmed', async () => {
  const net = await loadNetwork(config);

  const { simulatedResult: id = 0n } = await net.massa.greeter.greet(net.chains.alpha.id, 'Hello');
  await net.settle();

  expect(await net.alpha.greeter.greeting()).toBe('Hello');
  expect(await net.massa.greeter.arrived(id)).toBe(true);
});

test('a greeting from the EVM chain reaches Massa', async () => {
  const net = await loadNetwork(config);

  await net.alpha.greeter.greet(net.chains.massa.id, 'Bonjour');
  await net.settle();

  expect(await net.massa.greeter.greeting()).toBe('Bonjour');
});

test('a greeting that the peer refuses is not confirmed', async () => {
  const net = await loadNetwork(config);

  const { simulatedResult: id = 0n } = await net.massa.greeter.greet(
    net.chains.alpha.id,
    '!'.repeat(141),
  );
  await net.settle();

  expect(await net.alpha.greeter.greeting()).toBe('');
  expect(await net.massa.greeter.arrived(id)).toBe(false);
});
