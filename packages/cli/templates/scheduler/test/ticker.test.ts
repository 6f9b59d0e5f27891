import { loadNetwork } from '@trestle/kit/testing';
import { expect, test } from 'vitest';

import config from '../trestle.config.ts';

test('it ticks every hour with nobody calling', async () => {
  const net = await loadNetwork(config);

  await net.advance({ hours: 24, minutes: 30 });

  expect(await net.massa.ticker.ticks()).toBe(24n);
});

test('it catches up after the network has delayed its messages', async () => {
  const net = await loadNetwork(config);
  net.vm.congest({ periods: 600 });

  await net.advance({ hours: 6, minutes: 30 });

  expect(await net.massa.ticker.ticks()).toBe(6n);
});

test('the owner can stop it, and nobody else', async () => {
  const net = await loadNetwork(config);
  const stranger = await net.as(1);

  await expect(stranger.massa.ticker.stop()).rejects.toThrow('not the owner');
  await net.massa.ticker.stop();
  await net.advance({ days: 1 });

  expect(await net.massa.ticker.ticks()).toBe(0n);
});
