import { appendFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

import { defineConfig, folderStore } from '@trestle/deploy';
import { localEvmKey, localMassaKey } from '@trestle/deploy/local-keys';
import defaultConfig from '@trestle/deploy/trestle.config';
import { expect, onTestFinished, test } from 'vitest';

import { serveRpc } from '../../src/rpc-server.ts';
import { createProject } from './processes.ts';
import { CHAINS, isBroadcast, onBroadcast, startWorld } from './world.ts';

/** Between them and the gateways they have every kind of step. */
const { token, scheduledSender } = defaultConfig.input.apps;
const SMALL_APPS = { token, scheduledSender };

async function serveWorld(changes = {}, appNames?: string[]) {
  const world = await startWorld(defaultConfig);
  const urls = {};
  for (const [name, proxy] of Object.entries(world.proxies)) {
    const server = await serveRpc(proxy);
    onTestFinished(server.close);
    urls[name] = server.url;
  }
  return { world, project: createProject(urls, changes, appNames) };
}

test('a deploy gets SIGKILL before and after every broadcast, and still sends everything once', async () => {
  const owner = { evm: localEvmKey(5).address, massa: (await localMassaKey(5)).address };
  const config = defineConfig({ ...defaultConfig.input, apps: SMALL_APPS, owner });
  const undisturbed = await startWorld(config);
  const { sent } = await undisturbed.deploy(config);

  const { world, project } = await serveWorld({ owner }, Object.keys(SMALL_APPS));
  const sightings = new Map<string, number>();
  let running;
  for (const name of Object.keys(config.chains)) {
    world.faults[name] = async (method, params, forward) => {
      if (!isBroadcast(method)) return forward();
      const id = params[0][0].signature ?? params[0];
      const [seen, { child, ended }] = [sightings.get(id) ?? 0, running];
      sightings.set(id, seen + 1);
      if (seen > 0) await forward();
      // Lets the other chains reach their own next step, so that one kill serves several.
      await sleep(150);
      child.kill('SIGKILL');
      await ended;
    };
  }

  const journal = join(project.deployments, '.journal/local.jsonl');
  for (let kills = 0; ; kills++) {
    running = project.start('deploy');
    const { code, signal, stderr } = await running.ended;
    if (signal !== 'SIGKILL') {
      expect(code, stderr).toBe(0);
      break;
    }
    expect(kills).toBeLessThan(2 * sent);
    // It throws if a kill has left half a record.
    folderStore(project.deployments).readRecord('local');
    if (kills % 2) appendFileSync(journal, '{"type":"signed","key":"to');
  }

  expect([...sightings.values()]).toEqual(Array(sent).fill(2));
  expect(await world.executed()).toEqual(await undisturbed.executed());
  expect(existsSync(journal)).toBe(false);
  const { findings } = JSON.parse((await project.start('check').ended).stdout);
  expect(findings).toEqual(await undisturbed.check(config));
});

test('of two processes that deploy at once, the second is refused', async () => {
  const { world, project } = await serveWorld();
  let second;
  world.faults.alpha = onBroadcast(2, async (_, __, forward) => {
    second = await project.start('deploy').ended;
    return forward();
  });
  expect(await project.start('deploy').ended).toMatchObject({ code: 0 });
  expect(second).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Another deploy of local is running'),
  });
  expect(await project.start('check').ended).toMatchObject({ code: 0 });
});

test('the default config deploys to trestle dev --no-deploy', async () => {
  const anyPorts = Object.fromEntries(Object.entries(CHAINS).map(([name, { rpc }]) => [name, rpc]));
  const { chains } = JSON.parse(
    await createProject(anyPorts).start('dev', '--no-deploy', '--port', '0').lineLike(/^{/),
  );
  const project = createProject(Object.fromEntries(chains.map(({ name, url }) => [name, url])));
  const run = async (...args: string[]) => {
    const { code, stdout, stderr } = await project.start(...args).ended;
    expect(code, stdout + stderr).toBe(0);
    return JSON.parse(stdout);
  };
  const planned = (await run('plan')).chains.flatMap(({ steps }) => steps);
  expect(await run('deploy')).toMatchObject({ sent: planned.length });
  expect(await run('deploy')).toMatchObject({ sent: 0 });
  expect([await run('check'), await run('verify')]).toMatchObject([{ ok: true }, { ok: true }]);
  expect(await run('query', 'massa.multiplication', 'getResult', '21')).toEqual({ result: '42' });
});
