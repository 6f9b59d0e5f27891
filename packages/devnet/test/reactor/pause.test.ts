import { digestOf, handlingOf } from '@trestle/relayer/policy';
import { expect, test } from 'vitest';

import { startValidator } from '../relayer/rig.ts';
import { coder, plain, startHost } from './host.ts';
import { loadWorld, NAMES } from './world.ts';

test('messages wait for a paused Reactor, and hold up no other dapp', async () => {
  const { net, send, received } = await loadWorld();
  const ids = {};
  net.faults.hold();
  for (const to of NAMES) ids[to] = await send('alpha', to, 'chain_message', '0x01');
  for (const to of NAMES) await net[to].reactor.pause();
  const ada = net.chains.beta.accounts[1].address;
  await net.massa.token.transferCrossChain(5n, net.chains.beta.id, ada);
  await net.faults.release();
  await net.runFor({ minutes: 1 });

  expect(await net.beta.token.balanceOf(ada)).toBe(5n);
  const { messages } = await net.relayer.messages.search({});
  expect(messages.flatMap(({ stuck }) => stuck?.cause ?? [])).toEqual(Array(3).fill('paused'));

  for (const to of NAMES) await net[to].reactor.unpause();
  await net.settle();
  for (const to of NAMES) expect(await received(to, ids[to])).toMatchObject({ payload: '0x01' });
});

test('the response to a GET outlasts a long pause', async () => {
  const { net, send, received, operate } = await loadWorld();
  const { origin } = await startHost((_, response) => response.end('steady'));
  await operate({ allow: [origin] });
  await net.beta.reactor.pause();
  const id = await send('alpha', 'beta', 'web_message', plain('GET', origin));
  await net.runFor({ minutes: 6 });
  await net.beta.reactor.unpause();
  await net.runFor({ minutes: 6 });
  const { payload } = await received('beta', id);
  expect(coder.decode(['uint256', 'string'], payload).join(' ')).toBe('200 steady');
});

test('nobody can get signatures with which to destroy a message under a pause', async () => {
  const { net, send } = await loadWorld();
  await net.beta.reactor.pause();
  await send('alpha', 'beta', 'chain_message', '0x01');
  await net.runFor({ seconds: 1 });
  const validator = await startValidator(net, 0);
  while (await validator.tick());
  const [{ id, request }] = await net.relayer.store.messages.select('SELECT * FROM messages');
  const { gateway, delivery } = handlingOf(validator.network, request);
  const sign = () =>
    validator.sign({
      type: 'deliveries',
      gateway: gateway.key,
      items: [{ id, digest: digestOf(delivery) }],
    });

  expect(await sign()).toEqual({
    refusals: [{ id, reason: 'the receiving contract on beta is paused' }],
  });
  await net.beta.reactor.unpause();
  expect(await sign()).toHaveProperty('signature');
});
