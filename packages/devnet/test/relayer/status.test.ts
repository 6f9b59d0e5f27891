import * as massaProbe from '@trestle/contracts-massa/gateway-probe';
import { bytecode } from '@trestle/contracts-massa/gateway-probe.bytecode';
import { remoteQuery, serve, statusRoutes } from '@trestle/relayer';
import { courierMetrics, monitoringRoutes } from '@trestle/relayer/status/monitoring';
import { expect, test } from 'vitest';
import { z } from 'zod';

import { startRig } from './rig.ts';
import { deployProbe, eventsOf, load, MODE, newest, recipientOn, transfer } from './world.ts';

test("a refunded transfer's timeline names each transaction, and any of them finds it", async () => {
  const net = await load();
  await net.beta.token.pause();
  const { hash } = await transfer(net, 'alpha', 'beta');
  await net.settle();

  const message = await newest(net.relayer.messages);
  expect(eventsOf(message)).toEqual([
    'sent',
    'final',
    'signed',
    'submitted',
    'failed',
    'ack-signed',
    'ack-submitted',
    'refunded',
  ]);
  expect(message).toMatchObject({
    from: { chain: 'alpha', app: 'token' },
    transfer: { amount: '5', recipient: recipientOn(net, 'beta') },
    failure: { kind: 'revert', text: 'DappPaused()' },
    nextStep: expect.stringContaining('It was refunded.'),
  });
  const transactions = new Set(
    message.timeline.flatMap(({ transactionId }) => transactionId ?? []),
  );
  expect([transactions.size, message.timeline[0].transactionId]).toEqual([3, hash]);
  for (const text of transactions)
    expect((await net.relayer.messages.search({ text })).messages).toMatchObject([
      { id: message.id },
    ]);
});

test.each([
  ['burnGas', 'out-of-gas'],
  ['work', 'out-of-gas'],
  ['revert', 'revert'],
])('an EVM handler in mode %s is diagnosed as %s, as it was then', async (mode, kind) => {
  const net = await load();
  const [probe, target] = [await deployProbe(net, 'beta'), await deployProbe(net, 'alpha')];
  await target.contract.setMode(MODE[mode]);
  await probe.send({ to: 'alpha', handler: target.address, destGasLimit: 100_000n });
  await net.settle();
  await target.contract.setMode(MODE.revert);
  expect((await newest(net.relayer.messages)).failure.kind).toBe(kind);
});

test('a revert with no reason is told from running out of gas, which leaves the same empty data', async () => {
  const net = await load();
  const probe = await deployProbe(net, 'beta');
  await probe.send({
    to: 'alpha',
    handler: net.record.chains.alpha.contracts.multiplication.address,
  });
  await net.settle();
  expect((await newest(net.relayer.messages)).failure).toEqual({
    kind: 'revert',
    text: 'the handler reverted with no reason',
    data: '0x',
  });
});

test('a Massa handler that aborts is told from one that runs out of gas', async () => {
  const net = await load();
  const init = massaProbe.init(net.record.chains.massa.gateway.address);
  const handler = net.vm.deploy(bytecode, { args: init.parameter, coins: 10n ** 9n });
  const { name, parameter } = massaProbe.calls.setMode('BurnGas');
  net.vm.call(handler, name, parameter, { coins: 10n ** 9n });
  net.vm.setBalance(handler, 10n ** 9n);
  await (await deployProbe(net, 'alpha')).send({ to: 'massa', handler, destGasLimit: 20_000_000n });
  await net.settle();
  expect((await newest(net.relayer.messages)).failure).toEqual({
    kind: 'out-of-gas',
    text: 'the handler needs more than its 20000000 gas',
    data: expect.any(String),
  });

  await net.massa.token.pause();
  await transfer(net, 'beta', 'massa');
  await net.settle();
  expect((await newest(net.relayer.messages)).failure).toMatchObject({
    kind: 'revert',
    text: expect.stringMatching(/paused/i),
  });
});

test('the API answers as its OpenAPI description says, and changes nothing', async () => {
  const net = await load();
  net.faults.fail({ to: 'beta' });
  net.faults.hold({ to: 'massa' });
  for (const to of ['beta', 'massa']) await transfer(net, 'alpha', to);
  await net.settle();
  const { messages, courier } = net.relayer;
  await using server = await serve([...statusRoutes(messages), ...monitoringRoutes(courier)]);
  const get = (path, options) => fetch(server.url + path, options);

  const { id } = await newest(messages);
  const { paths } = await (await get('/openapi.json')).json();
  expect(Object.keys(paths)).toEqual([
    '/v1/messages',
    '/v1/messages/{id}',
    '/v1/summary',
    '/v1/dapps',
    '/health',
    '/metrics',
  ]);
  for (const [path, { get: operation }] of Object.entries(paths).slice(0, -1)) {
    const response = await get(path.replace('{id}', id));
    const { schema } = operation.responses[response.status].content['application/json'];
    expect([
      response.status,
      z.fromJSONSchema(schema).safeParse(await response.json()).error,
    ]).toEqual([200, undefined]);
  }

  const remote = remoteQuery(server.url);
  expect(await remote.search({ state: 'blocked' })).toEqual(
    await messages.search({ state: 'blocked' }),
  );
  expect([await remote.get(id), await remote.get('1:1')]).toEqual([
    await messages.get(id),
    undefined,
  ]);
  const statuses = await Promise.all([
    get('/v1/messages?limit=201'),
    get('/v1/messages?sate=x'),
    get('/v1/messages/%'),
    get('//'),
    get('/v1/messages', { method: 'POST' }),
  ]);
  expect(statuses.map(({ status }) => status)).toEqual([400, 400, 404, 404, 405]);
});

test('health and metrics show the backlog, its age, balances and a failing chain', async () => {
  const net = await load();
  let isDead = false;
  const intercept = (chain, _, __, forward) =>
    isDead && chain === 'massa' ? Promise.reject(new Error('down')) : forward();
  const rig = await startRig(net, { intercept });
  await using server = await serve(monitoringRoutes(rig.courier, courierMetrics(rig.courier)));
  const health = async () => (await fetch(`${server.url}/health`)).status;
  expect(await health()).toBe(503);

  await transfer(net, 'alpha', 'beta');
  await net.beta.gateway.pause();
  await rig.run();
  expect(await health()).toBe(200);
  isDead = true;
  await rig.wait(90);

  const lines = (await (await fetch(`${server.url}/metrics`)).text()).split('\n');
  expect(await health()).toBe(503);
  expect(lines).toEqual(
    expect.arrayContaining([
      'trestle_backlog_messages{chain="beta",state="waiting"} 1',
      'trestle_oldest_message_age_seconds{chain="beta"} 90',
      `trestle_courier_balance_coins{chain="beta",address="${net.chains.beta.accounts[9].address}"} 10000`,
      'trestle_failing_tasks{chain="massa"} 1',
    ]),
  );
});
