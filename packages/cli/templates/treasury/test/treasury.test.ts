import { loadNetwork } from '@trestle/kit/testing';
import { expect, test } from 'vitest';

import config from '../trestle.config.ts';

const dollars = (whole: number) => BigInt(whole) * 10n ** 6n;
const INVOICE = 7n;

async function withInvoicePaid() {
  const net = await loadNetwork(config);
  await net.alpha.dollar.approve(await net.alpha.checkout.getAddress(), dollars(1000));
  await net.alpha.checkout.pay(INVOICE, dollars(1000));
  return net;
}

test('a payment lands in the vault', async () => {
  const net = await withInvoicePaid();

  expect(await net.alpha.checkout.paid(INVOICE)).toBe(dollars(1000));
  expect(await net.alpha.treasury.reserve()).toBe(dollars(1000));
});

test('the hub pays out of the vault by itself, once the timelock has passed', async () => {
  const net = await withInvoicePaid();
  const { id, accounts } = net.chains.alpha;
  const supplier = accounts[1].address;

  await net.massa.treasury.release(id, supplier, dollars(250), 1n);
  await net.advance({ minutes: 50 });
  expect(await net.alpha.dollar.balanceOf(supplier)).toBe(0n);
  await net.advance({ minutes: 20 });

  expect(await net.alpha.dollar.balanceOf(supplier)).toBe(dollars(250));
});
