import { streamTerms } from '@trestle/kit';
import { loadNetwork, type Network } from '@trestle/kit/testing';
import { expect, test } from 'vitest';

import config from '../trestle.config.ts';

type Net = Network<typeof config.input>;

const tokens = (whole: number) => BigInt(whole) * 10n ** 18n;
const WEEK_SECONDS = 7n * 86_400n;

/** Streams 3,000 tokens a month for one week, which earns 700, and lets that week pass. */
async function payOneWeek(payTo: (net: Net) => { chainId: string; address: string }) {
  const net = await loadNetwork(config);
  const { token, routerPay } = net.massa;
  await token.transfer(routerPay.address, tokens(10_000));
  const startTime = BigInt(net.nowSec()) + 600n;
  await routerPay.createStream(
    streamTerms({
      recipient: net.chains.massa.accounts[3].address,
      payPerMonth: tokens(3000),
      startTime,
      endTime: startTime + WEEK_SECONDS,
      autoPay: { ...payTo(net), everySeconds: WEEK_SECONDS },
    }),
  );
  await net.advance({ days: 7, hours: 1 });
  return net;
}

test('a salary reaches the EVM chain with nobody calling', async () => {
  const net = await payOneWeek(({ chains: { alpha } }) => ({
    chainId: alpha.id,
    address: alpha.accounts[3].address,
  }));

  expect(await net.alpha.token.balanceOf(net.chains.alpha.accounts[3].address)).toBe(tokens(700));
});

test('a team shares one salary', async () => {
  const net = await payOneWeek(({ massa }) => ({ chainId: '', address: massa.team.address }));

  await net.massa.team.split();

  const members = await net.massa.team.members();
  const balances = await Promise.all(members.map((member) => net.massa.token.balanceOf(member)));
  expect(balances).toEqual([tokens(350), tokens(350)]);
});
