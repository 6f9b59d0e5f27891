import { serve } from '@trestle/kit/plugin';
import { loadNetwork, startNetwork } from '@trestle/kit/testing';
import { expect, test } from 'vitest';

import { routesFor } from '../plugin/routes.ts';
import config from '../trestle.config.ts';

test("the plugin's API gives the contract's notice", async () => {
  await using net = await startNetwork(config);
  const { urls } = await net.serve();
  await using plugin = await serve({ routes: routesFor(urls.massa, net.massa.board.address) });

  await net.massa.board.post('Lunch at noon');

  const answer = await fetch(new URL('api/notice', plugin.url));
  expect(await answer.json()).toEqual({ notice: 'Lunch at noon' });
});

test('only the owner can post', async () => {
  const stranger = await (await loadNetwork(config)).as(1);

  await expect(stranger.massa.board.post('Spam')).rejects.toThrow('not the owner');
});
