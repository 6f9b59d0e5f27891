import { once } from 'node:events';
import { createServer } from 'node:http';

import { defineConfig, localValidators, reactor, reactorExample } from '@trestle/deploy';
import { localValidatorKey } from '@trestle/deploy/local-keys';
import { startNetwork } from '@trestle/devnet';
import { AbiCoder, id, SigningKey } from 'ethers';
import { expect, onTestFinished, test } from 'vitest';

import { stageProject } from './relay/stage.ts';
import { startTrestle } from './support/trestle.ts';

const coder = AbiCoder.defaultAbiCoder();
const RANDOMNESS_SECRET = id("this test's randomness key");
const API_KEY = 'only-the-operator-knows';

test('validators in processes of their own serve a GET, one POST and random numbers', async () => {
  const posts = [];
  const host = createServer(({ method, headers }, response) => {
    if (method === 'POST') posts.push(headers.authorization);
    response.end(`${method} ${headers.authorization}`);
  }).listen(0, '127.0.0.1');
  await once(host, 'listening');
  onTestFinished(() => host.close().closeAllConnections());
  const origin = `http://127.0.0.1:${host.address().port}`;

  const validators = localValidators(2);
  const apps = {
    reactor: reactor({ randomnessKey: new SigningKey(RANDOMNESS_SECRET).publicKey }),
    inbox: reactorExample({ reactor: 'reactor' }),
  };
  const chainAt = (rpc) => ({ alpha: { id: '31337', rpc } });
  await using net = await startNetwork(
    defineConfig({ network: 'local', chains: chainAt(origin), validators, apps }),
  );
  const project = stageProject(net.record);
  const settings = {
    operator: validators[1],
    allow: [origin],
    secrets: { API: { env: 'API_KEY', host: origin } },
  };
  project.write({
    chains: chainAt((await net.serve()).urls.alpha),
    validators,
    relayer: { pollMs: 200, reactor: settings },
  });

  const urls = [];
  const start = (command, env) =>
    startTrestle([command, '--port', '0', ...urls, ...project.flags], { env });
  const startValidator = async (index, env) => {
    const validator = start('validator', {
      TRESTLE_VALIDATOR_KEY: localValidatorKey(index).secretKey,
      ...env,
    });
    const { address, url } = await validator.ready();
    urls.push('--validator', `${address}=${url}`);
    return validator;
  };
  const operator = await startValidator(1, { API_KEY, TRESTLE_RANDOMNESS_KEY: RANDOMNESS_SECRET });
  await startValidator(0);
  await start('relay').ready();

  const { inbox } = net.alpha;
  const resultOf = async (action, payload, types) => {
    await inbox.request('alpha', await inbox.getAddress(), action, payload, false);
    const messageId = await net.alpha.reactor.lastMessageId(inbox);
    await expect
      .poll(async () => (await inbox.received(messageId)).action, {
        timeout: 120_000,
        interval: 200,
      })
      .toBe(action);
    return coder.decode(types, (await inbox.received(messageId)).payload).toArray(true);
  };
  const web = (method) => coder.encode(['string', 'string', 'string'], [method, origin, '']);
  const post = coder.encode(
    ['bytes', 'string[]', 'string[]'],
    [web('POST'), ['header.Authorization'], ['{{secret.API}}']],
  );

  expect(await resultOf('web_message', web('GET'), ['uint256', 'string'])).toEqual([
    200n,
    'GET undefined',
  ]);
  expect(await resultOf('web_message', post, ['uint256', 'string'])).toEqual([
    200n,
    'POST [secret]',
  ]);
  expect(posts).toEqual([API_KEY]);
  const [numbers] = await resultOf('generate_random_numbers', coder.encode(['uint256'], [2]), [
    'uint256[]',
  ]);
  expect(new Set(numbers).size).toBe(2);

  operator.child.kill('SIGTERM');
  const { stdout, stderr } = await operator.ended;
  for (const secret of [API_KEY, RANDOMNESS_SECRET.slice(2)])
    expect(stdout + stderr).not.toContain(secret);
});
