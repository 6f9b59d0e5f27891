import { readFileSync, writeFileSync } from 'node:fs';
import { get as httpGet } from 'node:http';
import { basename, dirname, join } from 'node:path';

import { Courier, serve, statusRoutes, Store } from '@trestle/relayer';
import { afterAll, expect, onTestFinished, test } from 'vitest';

import { ROOT, startTrestle, temporaryFolder } from '../support/trestle.ts';
import { launchChromium, openPage } from './browser.ts';
import { clientOf, stage, tokens } from './stage.ts';
import { startStation, unpack } from './station.ts';

const browser = await launchChromium();
afterAll(() => browser.close());

async function trestle(...args) {
  const { code, stdout, stderr } = await startTrestle([...args, '--json']).ended;
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** A project whose network `staging` is the running one, over HTTP, with one message delivered. */
async function deployedProject() {
  const world = await stage();
  await world.send(5);
  await world.net.settle();
  const { urls, close } = await world.net.serve({ ports: 'any' });
  onTestFinished(close);

  const folder = temporaryFolder();
  const config = join(folder, 'trestle.config.ts');
  writeFileSync(
    config,
    `import { defineConfig } from '@trestle/deploy';
    import defaults from '@trestle/deploy/trestle.config';
    const urls = ${JSON.stringify(urls)};
    const chains = Object.entries(defaults.input.chains).map(([name, chain]) => [name, { ...chain, rpc: urls[name] }]);
    const { token, routerPay, readCall, multiplication } = defaults.input.apps;
    const apps = { token, routerPay, readCall, multiplication };
    export default defineConfig({ ...defaults.input, network: 'staging', chains: Object.fromEntries(chains), apps });`,
  );
  writeFileSync(
    join(folder, 'staging.json'),
    JSON.stringify({ ...world.net.record, network: 'staging' }),
  );
  return { ...world, folder, flags: ['--config', config, '--deployments', folder] };
}

test('the packed explorer runs with no checkout and no Node, under the prefix, and stops on SIGTERM', async () => {
  const { net, server, folder, flags } = await deployedProject();
  const { zip } = await trestle(
    'station',
    'pack',
    ...flags,
    '--dev-url',
    server.url,
    '--out',
    folder,
  );
  expect(basename(zip)).toMatch(/^trestle-explorer_(linux|macos)-(amd64|arm64)\.zip$/);
  const installed = unpack(zip, temporaryFolder());
  const { logo } = JSON.parse(readFileSync(join(installed, 'manifest.json'), 'utf8'));
  expect(readFileSync(join(installed, logo), 'utf8')).toMatch(/^<svg/);
  expect(readFileSync(join(installed, 'main.mjs'), 'utf8').includes(ROOT)).toBe(false);

  const station = await startStation(installed);
  const plugin = station.launch();
  const { url } = await plugin.ready();
  expect(station.registrations).toEqual(Array(3).fill({ id: '4217', url }));

  await using tab = await openPage(browser, station.pluginUrl);
  const { page } = tab;
  await page.goto(station.pluginUrl);
  await page.getByRole('row').filter({ hasText: 'Delivered' }).waitFor();
  expect(await page.getByRole('button', { name: 'Send a transfer' }).count()).toBe(0);
  await page.getByRole('link', { name: 'Network' }).click();
  await page.getByText('Peers match').waitFor();
  await page.getByText('3,000,000 TRS').waitFor();

  await page.getByRole('combobox', { name: 'Network' }).selectOption('trestle-dev');
  await page.getByText('Matches the config').waitFor();
  await page.getByRole('button', { name: 'Send a transfer' }).click();
  await page.getByRole('button', { name: 'Send', exact: true }).click();
  await page.getByText('Sent 10 TRS from massa').waitFor();
  expect(await net.massa.token.totalSupply()).toBe(tokens(999_990));
  expect(tab.faults).toEqual([]);

  plugin.child.kill('SIGTERM');
  expect(await plugin.ended).toEqual({ code: 0, stderr: '' });
});

test('the hello-world plugin is installed, greets through Station, and runs alone when told to', async () => {
  const source = join(ROOT, 'packages/explorer/examples/hello-world');
  const { folder } = await trestle(
    'station',
    'install',
    '--plugin',
    source,
    '--no-node',
    '--plugins',
    temporaryFolder(),
  );
  const station = await startStation(folder);
  const PATH = dirname(process.execPath);
  expect(await station.launch().ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('needs Node 24'),
  });
  expect(await station.launch({ PATH }, []).ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('STANDALONE=1'),
  });

  const { url } = await station.launch({ PATH, STANDALONE: '1' }).ready();
  expect(await (await fetch(`${url}/api/hello`, { method: 'PUT' })).json()).toEqual({
    message: 'Hello, World!',
  });
  expect(station.registrations).toEqual([]);

  await station.launch({ PATH }).ready();
  await using tab = await openPage(browser, station.pluginUrl);
  await tab.page.goto(station.pluginUrl);
  expect(tab.page.url()).toBe(`${station.pluginUrl}web/index.html`);
  await tab.page.getByLabel('Your name').fill('<b>Zoë & co</b>');
  await tab.page.keyboard.press('Enter');
  await tab.page.getByText('Hello, <b>Zoë & co</b>!').waitFor();
  expect(tab.faults).toEqual([]);
});

test('trestle explorer serves a deployed network with no key, and changes nothing', async () => {
  const { flags, server } = await deployedProject();
  const explorer = startTrestle(['explorer', ...flags, '--port', '0', '--json']);
  const taken = startTrestle(['explorer', ...flags, '--port', new URL(server.url).port]);
  const { get, post } = clientOf((await explorer.ready()).url, 'staging');

  await expect
    .poll(async () => (await get('messages')).messages, { timeout: 60_000 })
    .toMatchObject([{ result: 'succeeded' }]);
  expect(await get('topology')).toMatchObject({ checked: 'config', findings: [] });
  expect(await post('advance', { seconds: 60 })).toMatchObject({ status: 404 });
  expect(await taken.ended).toMatchObject({ code: 2, stderr: expect.stringContaining('is taken') });
  explorer.child.kill('SIGTERM');
  expect(await explorer.ended).toMatchObject({ code: 0, stderr: '' });
});

test('trestle explorer takes messages from --url or --database, and answers under --allow-host', async () => {
  const { net, send, flags, folder } = await deployedProject();
  const database = join(folder, 'couriers.sqlite');
  const store = await Store.open({ location: database, owner: 'couriers of staging' });
  const { network } = net.relayer.courier;
  const watcher = new Courier({ network, store, validators: new Map(), accounts: new Map() });
  while (await watcher.tick());
  await store.close();
  // Only the status API will know of this one.
  await send(7);
  await net.settle();
  const status = await serve(statusRoutes(net.relayer.messages), { port: 0 });
  onTestFinished(() => status.close());

  const start = (...args) => startTrestle(['explorer', ...flags, '--port', '0', '--json', ...args]);
  const explorers = [
    start('--url', status.url),
    start('--database', database, '--allow-host', 'explorer.test'),
  ];
  const urls = await Promise.all(explorers.map(async (explorer) => (await explorer.ready()).url));
  const seen = await Promise.all(
    urls.map(async (url) => ({
      messages: (await clientOf(url, 'staging').get('messages')).messages.length,
      notice: (await clientOf(url, 'staging').get('overview')).notice,
      underName: await new Promise((resolve) =>
        httpGet(`${url}/api/staging/overview`, { headers: { host: 'explorer.test' } }, (response) =>
          resolve(response.resume().statusCode),
        ),
      ),
    })),
  );
  expect(seen).toEqual([
    { messages: 2, underName: 403 },
    { messages: 1, underName: 200 },
  ]);
  expect(await start('--database', join(folder, 'none.sqlite')).ended).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('There is no database'),
  });
});
