import { ReactorEcho__factory } from '@trestle/contracts-evm';
import { MAS } from '@trestle/deploy';
import { deployFixture } from '@trestle/massa-codegen/testing';
import { getBytes, hexlify, parseEther } from 'ethers';
import { expect, test } from 'vitest';

import { coder } from './host.ts';
import { loadWorld } from './world.ts';

const CHAIN = 'chain_message';
const MASSA_ECHO = `${import.meta.dirname}/../../../../contracts-massa/test/assembly/reactor-echo.ts`;

const massaEcho = (net) =>
  deployFixture(net.massa.reactor.contract.provider, MASSA_ECHO, [3n * MAS], { coins: 4n * MAS });

test.each(['alpha', 'beta'])('a handler on %s can send, and gets its change', async (chain) => {
  const { net, send, received, addressOf } = await loadWorld();
  const { reactor } = net[chain];
  await reactor.setFee(`0x${'00'.repeat(20)}`, net.chains.massa.id, 700n);
  const { target } = await new ReactorEcho__factory(reactor.runner).deploy(reactor.target, {
    value: parseEther('1'),
  });
  await send('massa', chain, CHAIN, '0x01', { destination: target });
  await net.settle();

  expect(await received('massa', await reactor.lastMessageId(target))).toMatchObject({
    sourceAddress: target.toLowerCase(),
    payload: '0x01',
  });
  const { node } = net.chains[chain];
  expect(await node.balanceOf(target)).toBe(parseEther('1') - 700n);
  expect(await node.balanceOf(addressOf(chain, 'reactor'))).toBe(700n);
});

test('a handler on Massa can send, and the Reactor keeps exactly its fee', async () => {
  const { net, send, received } = await loadWorld();
  const { reactor } = net.massa;
  const echo = await massaEcho(net);
  await reactor.setFee(null, net.chains.alpha.id, MAS);
  const held = () => net.chains.massa.node.balanceOf(reactor.address);
  const before = await held();
  await send('alpha', 'massa', CHAIN, '0x01', { destination: echo.address });
  await net.settle();

  const reply = hexlify(await reactor.lastMessageId(echo.address));
  expect(await received('alpha', reply)).toMatchObject({ payload: '0x01' });
  expect(await held()).toBe(before + MAS);
});

test('a handler on Massa that runs out of gas ends its message, and spoils no other', async () => {
  const { net, send, received } = await loadWorld();
  const echo = await massaEcho(net);
  const spinning = await send('alpha', 'massa', CHAIN, '0x', { destination: echo.address });
  const next = await send('alpha', 'massa', CHAIN, '0x02');
  await net.settle();

  const { messages } = await net.relayer.messages.search({});
  expect(messages.map(({ state, result }) => `${state} ${result}`).sort()).toEqual([
    'settled failed',
    'settled succeeded',
  ]);
  expect(await net.massa.reactor.isCompleted(getBytes(spinning))).toBe(false);
  expect(await received('massa', next)).toBeDefined();
  expect(hexlify((await net.massa.reactor.currentMessage()).id)).toBe(`0x${'00'.repeat(32)}`);
});

test('a handler on Massa has its gas even after the proof of the most random numbers', async () => {
  const { net, send } = await loadWorld();
  const echo = await massaEcho(net);
  const count = coder.encode(['uint256'], [100]);
  await send('alpha', 'massa', 'generate_random_numbers', count, { destination: echo.address });
  await net.settle();
  expect(await echo.gasAtStart()).toBeGreaterThanOrEqual(300_000_000n);
});
