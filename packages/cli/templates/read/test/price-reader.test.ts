import { loadNetwork } from '@trestle/kit/testing';
import { expect, test } from 'vitest';

import config from '../trestle.config.ts';

test('the reader gets the price that the EVM chain has now', async () => {
  const net = await loadNetwork(config);
  await net.alpha.feed.setPrice(2750n);

  await net.massa.reader.refresh();
  await net.settle();

  expect(await net.massa.reader.price()).toBe(2750n);
});

test('a feed that does not answer leaves the last price', async () => {
  const net = await loadNetwork(config);
  const { id, accounts } = net.chains.alpha;
  await net.massa.reader.refresh();
  await net.settle();

  await net.massa.reader.setFeed(id, accounts[1].address);
  await net.massa.reader.refresh();
  await net.settle();

  expect(await net.massa.reader.price()).toBe(2500n);
});

test('only the owner can ask', async () => {
  const stranger = await (await loadNetwork(config)).as(1);

  await expect(stranger.massa.reader.refresh()).rejects.toThrow('not the owner');
});
