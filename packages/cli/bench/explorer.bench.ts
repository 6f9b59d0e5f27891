import { existsSync } from 'node:fs';

import { defineConfig } from '@trestle/deploy';
import defaults from '@trestle/deploy/trestle.config';
import { startNetwork } from '@trestle/devnet';
import { explorerApp } from '@trestle/explorer';
import { serve } from '@trestle/explorer/plugin';
import { encodeTransferPayload } from '@trestle/protocol/transfer';
import { toBeHex } from 'ethers';

import { addRequests, GROWTH, medianMs } from '../../devnet/bench/relay/large-store.ts';
import { listLocal } from '../src/explorer/local.ts';
import { CHROMIUM, launchChromium, openPage } from '../test/explorer/browser.ts';

const config = defineConfig({ ...defaults.input, apps: { token: defaults.input.apps.token } });
const RECIPIENT = toBeHex(1, 20);

/**
 * The explorer over HTTP with 100,000 made-up transfers, all under way, against the same with 1,000.
 * Every request meets a new server, so none is answered from the cache. `page` needs Chromium.
 */
export default async function measure() {
  await using net = await startNetwork(config);
  const { alpha, beta } = net.chains;
  const transfer = {
    srcChainId: alpha.id,
    destChainId: beta.id,
    sender: (await net.alpha.token.getAddress()).toLowerCase(),
    handler: await net.beta.token.getAddress(),
    payload: encodeTransferPayload(beta.id, { decimals: 18, amount: 1n, recipient: RECIPIENT }),
  };

  const start = () => serve(explorerApp([listLocal(net)]));
  let server = await start();
  const restart = async () => {
    await server.close();
    server = await start();
  };
  const get = async (path: string) => {
    const response = await fetch(`${server.url}/api/local/${path}`);
    if (!response.ok) throw new Error(await response.text());
    return response.json() as Promise<{ next?: string }>;
  };
  await using browser = existsSync(CHROMIUM) ? await launchChromium() : undefined;
  const page = browser && (await openPage(browser, 'http://127.0.0.1:')).page;

  const times = new Map<string, number[]>();
  const time = async (name: string, run: () => Promise<unknown>) => {
    // Or the smaller store, which comes first, would also pay for compiling the code.
    await medianMs(run, restart);
    times.set(name, [...(times.get(name) ?? []), await medianMs(run, restart)]);
  };
  let oldCursor: string | undefined;
  for (const [had, size] of GROWTH) {
    await addRequests(net, transfer, had, size);
    oldCursor ??= (await get('messages?limit=200')).next;
    await time('newest', () => get('messages?limit=25'));
    await time('oldest', () => get(`messages?limit=25&cursor=${oldCursor}`));
    await time('by-address', () => get(`messages?limit=25&text=${RECIPIENT}`));
    await time('by-transaction', () => get(`messages?text=${toBeHex(500, 32)}`));
    await time('message', () => get(`message?id=${alpha.id}:500`));
    await time('counts', () => get('summary'));
    await time('in-flight', () => get('supplies'));
    if (!page) continue;
    await time('page', async () => {
      await page.goto(server.url);
      await page.locator(`a[href$=":${size}"]`).waitFor();
    });
  }
  await server.close();
  return [...times].map(([name, [baseline, value]]) => ({
    name: `explorer-${name}`,
    value,
    baseline,
    unit: 'ms',
  }));
}
