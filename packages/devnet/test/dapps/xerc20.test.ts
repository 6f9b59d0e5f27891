import { TransferReceiver__factory, TrestleGateway__factory } from '@trestle/contracts-evm';
import { defineConfig, lockbox, xerc20 } from '@trestle/deploy';
import { deployFixture } from '@trestle/massa-codegen/testing';
import { AbiCoder, keccak256, toUtf8Bytes } from 'ethers';
import { describe, expect, test } from 'vitest';

import { driftOf } from '../drift.ts';
import {
  accountOn,
  addressOf,
  config,
  PAIRS,
  RING,
  start,
  stateOf,
  supplies,
  transfer,
} from './network.ts';

const AMOUNT = 5n * 10n ** 18n + 1n;
const MASSA_RECEIVER = `${import.meta.dirname}/../../../../contracts-massa/test/assembly/token-client.ts`;

test.each(PAIRS)('trap 1: tokens move from %s to %s', async (from, to) => {
  const net = await start();
  const before = await net[from].token.totalSupply();

  await transfer(net, from, to, AMOUNT);
  await net.settle();

  expect(await net[to].token.balanceOf(accountOn(net, to, 1))).toBe(AMOUNT);
  expect(await net[from].token.totalSupply()).toBe(before - AMOUNT);
});

describe.each(RING)('trap 2: from %s to %s', (from, to) => {
  const idOf = (net, chain) => net.chains[chain].id;
  const noCode =
    to === 'massa'
      ? 'AS12U4TZfNK7qoLyEERBBRDMu8nm5MKoRzPXDXans4v9wdATZedz9'
      : `0x${'de'.repeat(20)}`;
  const causes = {
    'a pause': (net) => net[to].token.pause(),
    'a missing peer': (net) => net[to].token.setContractOnChain(idOf(net, from), ''),
    'a peer with no code': (net) => net[from].token.setContractOnChain(idOf(net, to), noCode),
    'a rate limit': (net) => net[to].token.setRateLimits(idOf(net, from), 0n, AMOUNT - 1n, 3600),
  };

  async function expectRefund(net, id, before) {
    await net.settle();
    expect(await stateOf(net[from].token, id)).toBe('Refunded');
    expect(await supplies(net)).toEqual(before);
  }

  test.each(Object.keys(causes))('%s ends in a refund', async (cause) => {
    const net = await start();
    const before = await supplies(net);
    await causes[cause](net);
    await expectRefund(net, await transfer(net, from, to, AMOUNT), before);
  });

  test('a veto ends in a refund, while the next transfer waits and arrives', async () => {
    const net = await start();
    await net[from].token.setRoute(idOf(net, to), 0n, 0n, addressOf(net[to].delay));
    const vetoed = await transfer(net, from, to, AMOUNT);
    await transfer(net, from, to, 7n);
    await net[to].delay.veto(idOf(net, from), vetoed);
    const received = () => net[to].token.balanceOf(accountOn(net, to, 1));

    await net.settle();
    expect(await received()).toBe(0n);
    await net.advance({ minutes: 15 });
    expect(await received()).toBe(7n);
    expect(await stateOf(net[from].token, vetoed)).toBe('Refunded');
  });

  test('the refund comes once, though the source is paused and rewired and the ack repeated', async () => {
    const net = await start();
    const before = await supplies(net);
    net.faults.fail();
    const id = await transfer(net, from, to, AMOUNT);
    await net[from].token.pause();
    await net[from].token.setContractOnChain(idOf(net, to), '');

    await expectRefund(net, id, before);
    await net.faults.repeat();
    await expectRefund(net, id, before);
  });

  test('a delivery is confirmed if the owner asks', async () => {
    const net = await start();
    const unconfirmed = await transfer(net, from, to, 1n);
    await net[from].token.setConfirmsDelivery(idOf(net, to), true);
    const confirmed = await transfer(net, from, to, 1n);
    await net.settle();
    expect([
      await stateOf(net[from].token, unconfirmed),
      await stateOf(net[from].token, confirmed),
    ]).toEqual(['Sent', 'Delivered']);
  });
});

test.each(['alpha', 'beta'])(
  'a receiver on %s gets data from Massa, or fails and causes a refund',
  async (to) => {
    const net = await start();
    const receiver = await new TransferReceiver__factory(net[to].token.runner).deploy();
    const send = (text) =>
      transfer(net, 'massa', to, 9n, { recipient: receiver.target, data: toUtf8Bytes(text) });

    const failing = [await send('revert')];
    // Router's Gateway gives a handler all the gas that the transaction has.
    if (to === 'alpha') failing.push(await send('burn gas'));
    await send('invoice');
    await net.settle();

    const call = AbiCoder.defaultAbiCoder().encode(
      ['address', 'string', 'string', 'uint256', 'bytes'],
      [
        net[to].token.target,
        net.chains.massa.id,
        accountOn(net, 'massa', 0),
        9n,
        toUtf8Bytes('invoice'),
      ],
    );
    expect(await receiver.lastCall()).toBe(keccak256(call));
    expect(await net[to].token.balanceOf(receiver.target)).toBe(9n);
    for (const id of failing) expect(await stateOf(net.massa.token, id)).toBe('Refunded');
  },
);

test.each(['alpha', 'beta'])(
  'a receiver on Massa gets data from %s, or fails and causes a refund',
  async (from) => {
    const net = await start();
    const provider = net.massa.token.contract.provider;
    const receiver = await deployFixture(provider, MASSA_RECEIVER, [net.massa.token.address]);
    const before = await net[from].token.totalSupply();
    const send = (data) => transfer(net, from, 'massa', 9n, { recipient: receiver.address, data });

    const refused = await send(new Uint8Array());
    await send(toUtf8Bytes('invoice'));
    await net.settle();

    expect(await receiver.lastCall()).toEqual({
      caller: net.massa.token.address,
      srcChainId: net.chains[from].id,
      sender: accountOn(net, from, 0).toLowerCase(),
      amount: 9n,
      data: toUtf8Bytes('invoice'),
    });
    expect(await net.massa.token.balanceOf(receiver.address)).toBe(9n);
    expect(await stateOf(net[from].token, refused)).toBe('Refunded');
    expect(await net[from].token.totalSupply()).toBe(before - 9n);
  },
);

test("weakness iv: on Router's Gateway, a transfer whose destination fails loses no token", async () => {
  const net = await start();
  const balanceOn = (chain) => net[chain].token.balanceOf(accountOn(net, chain, 0));
  const before = [await balanceOn('alpha'), await balanceOn('beta'), await supplies(net)];
  await net.massa.token.pause();
  await net.beta.token.setContractOnChain(net.chains.alpha.id, '');
  await transfer(net, 'beta', 'massa', AMOUNT);
  await transfer(net, 'alpha', 'beta', AMOUNT);
  expect([await balanceOn('alpha'), await balanceOn('beta')]).toEqual([
    before[0] - AMOUNT,
    before[1] - AMOUNT,
  ]);

  await net.settle();
  expect([await balanceOn('alpha'), await balanceOn('beta'), await supplies(net)]).toEqual(before);
});

test.each(['massa', 'alpha'])(
  "a veto on %s takes a transfer's id also after its source has changed gateways",
  async (chain) => {
    const { delay } = (await start())[chain];
    await delay.veto('1', 2n ** 48n + 7n);
    const vetoed = [7n, 2n ** 48n + 7n, 8n].map((id) => delay.isVetoed('1', id));
    expect(await Promise.all(vetoed)).toEqual([true, true, false]);
  },
);

test('a transfer that runs out of gas is refunded', async () => {
  const net = await start();
  await net.massa.token.setRoute(net.chains.alpha.id, 25_000n, 0n, '');
  const id = await transfer(net, 'massa', 'alpha', AMOUNT);
  await net.settle();
  expect(await stateOf(net.massa.token, id)).toBe('Refunded');
});

test("a refund comes through Router's Gateway after the token has moved to TrestleGateway", async () => {
  const base = await start();
  const before = await supplies(base);
  await base.massa.token.pause();
  base.faults.holdAcks();
  const earlier = await transfer(base, 'beta', 'massa', AMOUNT);
  await base.settle();

  const { chains } = config.input;
  const moved = defineConfig({
    ...config.input,
    chains: { ...chains, beta: { ...chains.beta, gateway: 'trestle' } },
  });
  const net = await base.deploy(moved, { replace: ['beta.gateway'] });
  net.faults.fail();
  const later = await transfer(net, 'beta', 'massa', 1n);
  expect([earlier >> 48n, later >> 48n]).toEqual([0n, 1n]);
  expect(await stateOf(net.beta.token, earlier)).toBe('Sent');

  await net.faults.release();
  await net.settle();
  expect(await supplies(net)).toEqual(before);
});

test('a lockbox takes an existing token to Massa and back, and leaves the dust behind', async () => {
  const base = await start();
  const existing = base.alpha.token;
  const apps = {
    ...config.input.apps,
    wrapped: xerc20({ name: 'Wrapped', symbol: 'W', decimals: 6, chains: ['massa'] }),
    box: lockbox({ chain: 'alpha', token: existing.target, decimals: 18, peer: 'wrapped' }),
  };
  const net = await base.deploy(defineConfig({ ...config.input, apps }));
  await net.alpha.token.approve(net.alpha.box.target, AMOUNT);

  await transfer(net, 'alpha', 'massa', AMOUNT, {
    app: 'box',
    recipient: accountOn(net, 'massa', 0),
  });
  await net.settle();
  expect([await net.alpha.box.locked(), await net.massa.wrapped.totalSupply()]).toEqual([
    AMOUNT - 1n,
    5_000_000n,
  ]);

  await transfer(net, 'massa', 'alpha', 5_000_000n, { app: 'wrapped' });
  await net.settle();
  expect(await existing.balanceOf(accountOn(net, 'alpha', 1))).toBe(AMOUNT - 1n);
  expect([await net.alpha.box.locked(), await net.massa.wrapped.totalSupply()]).toEqual([0n, 0n]);
  await expect(net.massa.wrapped.mint(accountOn(net, 'massa', 0), 2n)).rejects.toThrow('cap');
});

test('a lockbox is not joined to a token that its owner has minted', async () => {
  const base = await start();
  const wrapped = xerc20({ name: 'Wrapped', symbol: 'W', chains: ['beta'] });
  const withApps = (apps) =>
    defineConfig({ ...config.input, apps: { ...config.input.apps, wrapped, ...apps } });
  const net = await base.deploy(withApps({}));
  await net.beta.wrapped.mint(accountOn(net, 'beta', 0), 5n);

  const token = net.alpha.token.target;
  const box = lockbox({ chain: 'alpha', token, decimals: 18, peer: 'wrapped' });
  await expect(net.deploy(withApps({ box }))).rejects.toThrow('minted');
  expect(await net.beta.wrapped.ourContractOnChains(net.chains.alpha.id)).toBe('');
});

test('check reports what an owner mints once a lockbox backs the token', async () => {
  const base = await start();
  const apps = {
    ...config.input.apps,
    wrapped: xerc20({ name: 'Wrapped', symbol: 'W', chains: ['beta'], cap: '1' }),
    box: lockbox({ chain: 'alpha', token: base.alpha.token.target, decimals: 18, peer: 'wrapped' }),
  };
  const net = await base.deploy(defineConfig({ ...config.input, apps }));
  expect(await driftOf(net)).toEqual([]);

  await net.beta.wrapped.mint(accountOn(net, 'beta', 0), 5n);
  expect(await driftOf(net)).toMatchObject([
    { chain: 'beta', contract: 'wrapped', field: 'minted' },
  ]);
});

test('a gateway whose request ids would repeat is not adopted in place of another', async () => {
  const net = await start();
  const owner = net.alpha.token.runner;
  const adopt = async (firstId, kind = 'trestle') => {
    const { chains } = config.input;
    const next = await new TrestleGateway__factory(owner).deploy(owner, config.valset, firstId);
    const alpha = { ...chains.alpha, gateway: { kind, address: next.target, startHeight: 0 } };
    await net.deploy(defineConfig({ ...config.input, chains: { ...chains, alpha } }));
    return next.target;
  };
  await expect(adopt(1n)).rejects.toThrow('request ids would repeat');
  await expect(adopt(2n ** 40n + 1n, 'router')).rejects.toThrow('request ids would repeat');

  const adopted = await adopt(2n ** 40n + 1n);
  expect(await net.alpha.token.gatewayContract()).toBe(adopted);
});

test('the scheduled sender pays an EVM account three times, with nobody calling', async () => {
  const net = await start();
  const { token, scheduledSender } = net.massa;
  const recipient = accountOn(net, 'beta', 1);
  await token.transfer(scheduledSender.address, 100n);
  await scheduledSender.start(net.chains.beta.id, recipient, 10n, 3600n, 3);

  const balances = [];
  for (const minutes of [30, 35, 60, 60, 60]) {
    await net.advance({ minutes });
    balances.push(await net.beta.token.balanceOf(recipient));
  }
  expect(balances).toEqual([0n, 10n, 20n, 30n, 30n]);
});
