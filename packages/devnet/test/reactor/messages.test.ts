import { calls } from '@trestle/contracts-massa/reactor-example';
import { defineConfig, delayModule, reactor } from '@trestle/deploy';
import defaults from '@trestle/deploy/trestle.config';
import { parseMessageId } from '@trestle/protocol';
import { getBytes, id, parseEther, SigningKey, ZeroAddress } from 'ethers';
import { describe, expect, test } from 'vitest';

import { startNetwork } from '../../src/index.ts';
import { coder } from './host.ts';
import { configWith, loadWorld, NAMES } from './world.ts';

const CHAIN = 'chain_message';

test('bytes go from every chain to every chain, itself included', async () => {
  const { net, send, received, addressOf } = await loadWorld();
  const sent = [];
  for (const from of NAMES) {
    for (const to of NAMES) {
      const payload = `0x${'00ff'.repeat(sent.length * 9)}`;
      sent.push({ from, to, payload, id: await send(from, to, CHAIN, payload) });
    }
  }
  await net.settle();
  for (const { from, to, payload, id } of sent) {
    expect(await received(to, id)).toEqual({
      sourceName: from,
      sourceAddress: addressOf(from),
      action: CHAIN,
      payload,
      waitedForFinality: true,
    });
  }
});

test('a handler that runs out of gas, or on Massa of coins, ends its message', async () => {
  const { net, send, received } = await loadWorld();
  // The example stores what it gets, and the largest payload takes more than it is given.
  const ids = {};
  for (const to of NAMES) ids[to] = await send('massa', to, CHAIN, `0x${'ab'.repeat(8_192)}`);
  await net.settle();

  for (const to of ['alpha', 'beta']) {
    const { reactor: gateway } = net[to];
    const events = await gateway.queryFilter(gateway.filters.MessageCompleted(ids[to]));
    expect(events.map(({ args }) => [args.success, args.reason])).toEqual([[false, '0x']]);
  }
  for (const to of NAMES) expect(await received(to, ids[to])).toBeUndefined();
  const { messages } = await net.relayer.messages.search({});
  expect(messages.map(({ state }) => state)).toEqual(Array(3).fill('settled'));
});

test('on Massa too, only a message that does not wait is relayed under an id made from its content', async () => {
  const { net, send } = await loadWorld();
  await send('massa', 'alpha', CHAIN, '0x', { waitForFinality: false });
  await send('massa', 'beta', CHAIN, '0x');
  await net.settle();
  const { messages } = await net.relayer.messages.search({});
  const isEarly = (one) => parseMessageId(one.id).requestId >= 2n ** 63n;
  expect(messages.map((one) => `${one.to.chain} ${isEarly(one)} ${one.result}`).sort()).toEqual([
    'alpha true succeeded',
    'beta false succeeded',
  ]);
});

describe('a reorg', () => {
  const from = 'alpha';

  test('drops a message that waited, and the one that takes the nonce of one that did not is still delivered', async () => {
    const { net, send, received } = await loadWorld();
    const early = { waitForFinality: false };
    let hasty, patient;
    await net.faults.reorg(from, async () => {
      hasty = await send(from, 'beta', CHAIN, '0x01', early);
      patient = await send(from, 'beta', CHAIN, '0x02');
      await net.runFor({ seconds: 20 });
    });
    const successor = await send(from, 'beta', CHAIN, '0x03', early);
    await net.settle();

    expect(await received('beta', hasty)).toMatchObject({
      payload: '0x01',
      waitedForFinality: false,
    });
    expect(await received('beta', patient)).toBeUndefined();
    expect(await received('beta', successor)).toMatchObject({ payload: '0x03' });
  });

  test('that moves a message to another nonce does not run it twice', async () => {
    const { net, send, received, addressOf } = await loadWorld();
    const to = 'massa';
    const again = () => send(from, to, CHAIN, '0x01', { waitForFinality: false });
    let first;
    await net.faults.reorg(from, async () => {
      first = await again();
      await net.runFor({ seconds: 20 });
    });
    await net[from].reactor.send(
      ZeroAddress,
      'beta',
      addressOf('beta'),
      CHAIN,
      getBytes('0x'),
      true,
    );
    expect(await again()).toBe(first);
    await net.settle();

    const { messages } = await net.relayer.messages.search({});
    expect(
      messages
        .filter((one) => one.to.chain === to)
        .map(({ result }) => result)
        .sort(),
    ).toEqual(['failed', 'succeeded']);
    expect(await received(to, first)).toBeDefined();
  });

  test('of Massa is no different', async () => {
    await using net = await startNetwork(configWith(), { massaFinality: 'manual' });
    await net.settle();
    const inbox = net.record.chains.massa.contracts.inbox.address;
    // Straight to the engine: what goes through a client is final at once.
    function send(payload, waitForFinality) {
      const { name, parameter } = calls.request(
        'beta',
        net.beta.inbox.target,
        CHAIN,
        getBytes(payload),
        waitForFinality,
      );
      net.vm.call(inbox, name, parameter, { coins: 10n ** 9n, maxGas: 1_000_000_000n });
    }
    const { reactor: gateway } = net.beta;
    async function arrived() {
      while (await net.relayer.tick());
      const events = await gateway.queryFilter(gateway.filters.MessageCompleted());
      const messages = await Promise.all(
        events.map(({ args }) => net.beta.inbox.received(args[0])),
      );
      return messages.map(({ payload }) => payload);
    }

    send('0x01', false);
    send('0x02', true);
    expect(await arrived()).toEqual(['0x01']);

    net.vm.replay({ drop: 'all' });
    send('0x03', false);
    send('0x04', true);
    expect(await arrived()).toEqual(['0x01', '0x03']);

    net.vm.finalize();
    expect(await arrived()).toEqual(['0x01', '0x03', '0x04']);
  });
});

test("a message that does not wait for finality still waits for its route's security module", async () => {
  const { net, send, received } = await loadWorld();
  const { input } = configWith();
  const delay = delayModule({ delay: { hours: 1 }, chains: ['alpha'] });
  await net.deploy(
    defineConfig({
      ...input,
      apps: { ...input.apps, delay, reactor: reactor({ securityModule: 'delay' }) },
    }),
  );
  const id = await send('alpha', 'alpha', CHAIN, '0x01', { waitForFinality: false });
  await net.runFor({ seconds: 1 });
  expect(await received('alpha', id)).toBeUndefined();
  await net.faults.hold();
  await net.advance({ hours: 1 });
  await net.faults.release();
  await net.settle();
  expect(await received('alpha', id)).toMatchObject({ payload: '0x01' });
});

test('the config sets fees and gas; senders pay the quote in coins or tokens, and the owner collects', async () => {
  const { net, addressOf, send, received } = await loadWorld();
  const fees = [
    { from: 'alpha', amount: '0.001' },
    { from: 'alpha', to: 'massa', amount: '0.002' },
    { from: 'massa', amount: '0.5' },
    { from: 'massa', to: 'alpha', token: 'token', amount: '3' },
  ];
  await net.deploy(configWith({ fees, gas: { alpha: 3_000_000 } }));
  const quotes = await Promise.all(
    ['beta', 'massa'].map((to) => net.alpha.reactor.getSendFee(ZeroAddress, to)),
  );
  expect(quotes).toEqual([parseEther('0.001'), parseEther('0.002')]);

  const { reactor: gateway, token } = net.massa;
  const held = async () => [
    await net.chains.massa.node.balanceOf(gateway.address),
    await token.balanceOf(gateway.address),
  ];
  const pay = (paymentToken, to, options) =>
    gateway.send(paymentToken, to, addressOf(to), CHAIN, getBytes('0x'), true, options);
  const [coinsBefore] = await held();
  expect(await gateway.getSendFee(null, 'alpha')).toBe(500_000_000n);
  await expect(pay(null, 'alpha', { coins: 499_999_999n })).rejects.toThrow();
  await expect(pay(token.address, 'alpha')).rejects.toThrow(/allowance/);
  await token.increaseAllowance(gateway.address, parseEther('10'));
  await expect(pay(token.address, 'beta')).rejects.toThrow('the token is not accepted');
  await pay(token.address, 'alpha');
  await pay(null, 'alpha', { coins: 5_000_000_000n });
  expect(await held()).toEqual([coinsBefore + 500_000_000n, parseEther('3')]);

  const owner = net.chains.massa.accounts[0].address;
  await gateway.withdrawFees(null, owner, 500_000_000n);
  await gateway.withdrawFees(token.address, owner, parseEther('3'));
  expect(await held()).toEqual([coinsBefore, 0n]);

  // Storing this takes more than the usual 2,000,000 gas.
  const large = await send('alpha', 'alpha', CHAIN, `0x${'ab'.repeat(3_200)}`);
  await net.settle();
  expect(await received('alpha', large)).toBeDefined();
});

test('the Massa gateway refuses bad messages, and strangers', async () => {
  const { net, send, addressOf } = await loadWorld();
  const destination = addressOf('alpha');
  const count = (n) => coder.encode(['uint256'], [n]);
  await expect(send('massa', 'gamma', CHAIN, '0x', { destination })).rejects.toThrow(
    'no chain has this name',
  );
  await expect(send('massa', 'massa', CHAIN, '0x', { destination })).rejects.toThrow(
    'starts with AS',
  );
  await expect(send('massa', 'alpha', 'cross_chain', '0x')).rejects.toThrow('the actions are');
  await expect(send('massa', 'alpha', CHAIN, `0x${'00'.repeat(8_193)}`)).rejects.toThrow(
    'longer than 8,192',
  );
  for (const payload of [count(0), count(101), count(2n ** 64n + 1n), '0x01'])
    await expect(send('massa', 'alpha', 'generate_random_numbers', payload)).rejects.toThrow(
      'count from 1 to 100',
    );
  await expect(net.massa.reactor.setRandomnessKey(getBytes(count(1)))).rejects.toThrow(
    'set already',
  );
  await expect(net.massa.reactor.setChainName('5', 'alpha')).rejects.toThrow(
    'belongs to one chain',
  );

  const { reactor: gateway, inbox } = (await net.as(1)).massa;
  for (const call of [
    () => gateway.setChainName('5', 'x'),
    () => gateway.setFee(null, '5', 1n),
    () => gateway.setRandomnessKey(getBytes(count(1))),
    () => gateway.withdrawFees(null, inbox.address, 0n),
    () => inbox.request('alpha', destination, CHAIN, getBytes('0x'), true),
  ])
    await expect(call()).rejects.toThrow('not the owner');
});

test('a deploy cannot change the randomness key', async () => {
  const { net } = await loadWorld();
  const randomnessKey = new SigningKey(id('another')).compressedPublicKey;
  await expect(net.deploy(configWith({ randomnessKey }))).rejects.toThrow('cannot be changed');
});

test.each([
  [{ randomnessKey: id('a secret') }, 'never the secret key'],
  [{ gas: { alpha: 6_500_001 } }, 'Give at most 6500000'],
  [{ fees: [{ from: 'alfa', amount: '1' }] }, 'alfa'],
  [{ fees: [{ from: 'massa', amount: '0.0000000001' }] }, 'decimal'],
  [{ fees: [{ from: 'alpha', token: 'readCall', amount: '1' }] }, 'not an xerc20'],
  [
    { fees: [{ from: 'alpha', token: `0x${'11'.repeat(20)}`, amount: '1' }] },
    "Give the token's decimals",
  ],
])('the config %j is refused', (options, message) => {
  expect(() => configWith(options)).toThrow(message);
});

test('a chain that is not local must name a price', () => {
  const chains = { sepolia: { id: '11155111', rpc: 'https://node.invalid' } };
  const define = (fees) =>
    defineConfig({
      ...defaults.input,
      network: 'test',
      chains,
      apps: { reactor: reactor({ fees }) },
    });
  expect(() => define([])).toThrow("at your courier's cost");
  expect(define([{ from: 'sepolia', amount: '0' }]).apps.reactor.kind).toBe('reactor');
});
