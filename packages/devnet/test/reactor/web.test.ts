import { expect, onTestFinished, test, vi } from 'vitest';

import { coder, plain, startHost, withHeaders } from './host.ts';
import { relayerSettingsOf } from '../../src/relayer-options.ts';
import { configWith, loadWorld } from './world.ts';

async function webWorld(respond, settingsFor = (origin) => ({ allow: [origin] })) {
  const [world, host] = [await loadWorld(), await startHost(respond)];
  await world.operate(settingsFor(host.origin));
  return {
    ...world,
    ...host,
    ask: (from, to, payload, options) => world.send(from, to, 'web_message', payload, options),
    async resultOf(chain, id) {
      const message = await world.received(chain, id);
      return message && coder.decode(['uint256', 'string'], message.payload).join(' ');
    },
  };
}

test('by default no host is reached, and the refusal is the result', async () => {
  const { net, ask, resultOf, origin, hits } = await webWorld(
    (_, response) => response.end(),
    () => undefined,
  );
  const ids = [];
  for (const payload of [plain('GET', origin), plain('POST', origin), '0x'])
    ids.push(await ask('alpha', 'alpha', payload));
  await net.settle();
  expect(await Promise.all(ids.map((id) => resultOf('alpha', id)))).toEqual([
    '0 the host is not on the allow-list',
    '0 the host is not on the allow-list',
    '0 the payload is not abi.encode(method, url, body), alone or with headers',
  ]);
  expect(hits).toEqual([]);
});

test('a GET delivers the status and body, with headers in either form and a secret kept back', async () => {
  vi.stubEnv('PRICES_KEY', ' hunter2hunter2\r\n');
  onTestFinished(() => vi.unstubAllEnvs());
  const { net, ask, resultOf, origin, hits } = await webWorld(
    ({ headers }, response) =>
      response.writeHead(418).end(`${headers['x-pair']} ${headers['x-key']}`),
    (host) => ({ allow: [host], secrets: { KEY: { env: 'PRICES_KEY', host } } }),
  );
  const headers = { 'X-Pair': 'MAS', 'X-Key': '{{secret.KEY}}' };
  const toMassa = await ask(
    'alpha',
    'massa',
    withHeaders(plain('GET', origin), headers, 'string[2]'),
  );
  const toBeta = await ask('massa', 'beta', withHeaders(plain('get', origin), headers));
  await net.settle();

  expect([await resultOf('massa', toMassa), await resultOf('beta', toBeta)]).toEqual(
    Array(2).fill('418 MAS [secret]'),
  );
  expect(new Set(hits.map((hit) => hit.headers['x-key']))).toEqual(new Set(['hunter2hunter2']));
});

test('two of three validators are enough, and with no such agreement that is the result', async () => {
  let oddOnes = 1;
  const { net, ask, resultOf, origin } = await webWorld(({ url }, response, count) =>
    response.end(url === '/clock' || oddOnes-- > 0 ? `tick ${count}` : 'steady'),
  );
  const [mostly, never] = [
    await ask('alpha', 'alpha', plain('GET', origin)),
    await ask('alpha', 'alpha', plain('GET', `${origin}/clock`)),
  ];
  await net.runFor({ seconds: 100 });
  expect([await resultOf('alpha', mostly), await resultOf('alpha', never)]).toEqual([
    '200 steady',
    undefined,
  ]);
  await net.runFor({ minutes: 3 });
  expect(await resultOf('alpha', never)).toBe('0 validators did not agree on a response');
});

test('a POST that does not wait is made once, though a reorg sends it again and every validator restarts', async () => {
  const { net, ask, resultOf, operate, origin, hits, addressOf } = await webWorld(
    (_, response, count) => response.writeHead(201).end(`order ${count}`),
  );
  const post = () =>
    ask('alpha', 'beta', plain('POST', `${origin}/orders`, '{"n":1}'), { waitForFinality: false });
  let id;
  await net.faults.reorg('alpha', async () => {
    id = await post();
    await net.runFor({ seconds: 5 });
    expect(await resultOf('beta', id)).toBe('201 order 1');
  });
  await operate({ allow: [origin] });
  await net.alpha.reactor.send(
    `0x${'00'.repeat(20)}`,
    'beta',
    addressOf('beta'),
    'chain_message',
    '0x',
    true,
  );
  await post();
  await net.settle();

  expect((await net.relayer.messages.search({})).messages.map(({ state }) => state)).toEqual(
    Array(3).fill('settled'),
  );
  expect(hits).toMatchObject([
    { method: 'POST', url: '/orders', body: '{"n":1}', headers: { 'idempotency-key': id } },
  ]);
});

test('no other validator makes the POST of an operator that is down, and after an hour the sender is told', async () => {
  const { net, ask, resultOf, origin, hits } = await webWorld((_, response) => response.end());
  net.faults.stopValidator(0);
  const id = await ask('alpha', 'alpha', plain('POST', origin));
  await net.runFor({ minutes: 66 });
  await net.faults.startValidator(0);
  await net.settle();
  expect(await resultOf('alpha', id)).toMatch(/^0 the POST's outcome is unknown/);
  expect(hits).toEqual([]);
});

test.each([
  [{ allow: ['*.example.com'] }, 'no wildcard'],
  [{ operator: `0x${'11'.repeat(20)}` }, "one of the config's validators"],
  [{ secrets: { KEY: { env: 'KEY', host: 'example.com' } } }, 'Add this host to allow'],
  [
    { allow: ['example.com'], secrets: { KEY: { env: 'sk-live-123', host: 'example.com' } } },
    'Never write the secret here',
  ],
])('the settings %j are refused', (settings, message) => {
  expect(() => relayerSettingsOf(configWith({}, { reactor: settings }))).toThrow(message);
});
