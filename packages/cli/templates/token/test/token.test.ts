import { encodeRecipient } from '@trestle/kit/protocol';
import { loadNetwork } from '@trestle/kit/testing';
import { expect, test } from 'vitest';

import config from '../trestle.config.ts';

const SUPPLY = 1_000_000n * 10n ** 18n;

test('tokens go to the EVM chain and back', async () => {
  const net = await loadNetwork(config);
  const { massa, alpha } = net.chains;
  const friend = massa.accounts[1].address;

  await net.massa.token.transferCrossChain(50n, alpha.id, alpha.accounts[0].address);
  await net.settle();
  await net.alpha.token.transferCrossChain(20n, massa.id, encodeRecipient(massa.id, friend));
  await net.settle();

  expect(await net.alpha.token.totalSupply()).toBe(30n);
  expect(await net.massa.token.balanceOf(friend)).toBe(20n);
});

test('a transfer that fails is refunded', async () => {
  const net = await loadNetwork(config);
  const { massa, alpha } = net.chains;
  await net.alpha.token.pause();

  await net.massa.token.transferCrossChain(50n, alpha.id, alpha.accounts[0].address);
  expect(await net.massa.token.totalSupply()).toBe(SUPPLY - 50n);
  await net.settle();

  expect(await net.massa.token.balanceOf(massa.accounts[0].address)).toBe(SUPPLY);
});

test('holders burn their own tokens on either chain', async () => {
  const net = await loadNetwork(config);
  const { alpha } = net.chains;
  await net.massa.token.transferCrossChain(50n, alpha.id, alpha.accounts[0].address);
  await net.settle();

  await net.massa.token.burn(1n);
  await net.alpha.token.burn(2n);

  expect(await net.massa.token.totalSupply()).toBe(SUPPLY - 51n);
  expect(await net.alpha.token.totalSupply()).toBe(48n);
});
