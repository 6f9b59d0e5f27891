import { calls } from '@trestle/contracts-massa/router-pay';
import { expect, test } from 'vitest';

import { ALPHA, BETA, MASSA, Payroll, tokens } from './world.ts';

test('a payee asks on any chain and is paid on any chain', async () => {
  const pay = await Payroll.load();
  const { id } = pay.create();
  await pay.net.advance({ days: 1 });
  for (const [chainId, to] of [
    [MASSA, pay.ada],
    [ALPHA, pay.adaEvm],
    [BETA, pay.adaEvm],
  ]) {
    pay.withdraw(id, { chainId, to, max: 1n });
    expect(await pay.ask('alpha', id, { chainId, to, max: 20n })).toBe(20n);
    expect(await pay.ask('beta', id, { chainId, to, max: 300n })).toBe(300n);
    expect(await pay.balanceOn(chainId, to)).toBe(321n);
  }

  const { routerPay } = pay.net.beta;
  const received = await routerPay.queryFilter(routerPay.filters.RouterPayReceive());
  expect(received.map(({ args }) => [...args])).toEqual(
    [1n, 20n, 300n].map((amount) => [MASSA, amount, pay.adaEvm.toLowerCase()]),
  );
  const [newest, ...older] = await pay.hub.payoutsOf(id, 0n, 3);
  expect(newest).toMatchObject({ id: 9n, amount: 300n, to: { chainId: BETA }, returned: false });
  expect(await pay.hub.payoutsOf(id, newest.id, 2)).toEqual(older);
  expect(await pay.hub.payouts(newest.id, 2)).toEqual(older);
});

test('a refusal comes back with its reason, and pays nothing', async () => {
  const pay = await Payroll.load(0n);
  const { token, gateway } = pay.net.massa;
  const { id } = pay.create();
  const { id: future } = pay.create({ startTime: pay.now + 1_000_000n });
  const toAlpha = (more = {}) => pay.ask('alpha', id, { chainId: ALPHA, ...more });

  expect(await pay.ask('beta', id)).toBe('the pool is empty');
  await pay.fund(tokens(1000));
  expect(await pay.ask('alpha', 99n)).toBe('no such stream');
  expect(await pay.ask('alpha', future)).toBe('nothing is owed');
  expect(await toAlpha({ account: 2 })).toMatch('not whitelisted');
  expect(await toAlpha({ chainId: '5' })).toBe('the chain is not enrolled');
  expect(await toAlpha({ chainId: '', to: pay.ada.toLowerCase() })).toMatch('not a Massa address');
  expect(await toAlpha({ to: await pay.net.alpha.routerPay.getAddress() })).toMatch(
    'cannot be the payroll',
  );
  await token.setRateLimits(ALPHA, 0n, 0n, 60);
  expect(await toAlpha()).toMatch('rate limit');
  await gateway.setHandlerCoins(50_000_000n);
  expect(await toAlpha()).toMatch('handlerCoins');
  await token.pause();
  expect(await toAlpha()).toBe('the token is paused');
  await token.setContractOnChain(ALPHA, '');
  expect(await toAlpha()).toBe('the token is not on that chain');
  pay.run(calls.mapChainType(ALPHA, 0n));
  expect(await toAlpha()).toMatch('no requests from this chain');
  await pay.hub.pause();
  expect(await toAlpha()).toBe('the hub is paused');
  expect(await pay.hub.payoutCount()).toBe(0n);
});

test("cross-chain metadata is the token's route, and governs payouts", async () => {
  const pay = await Payroll.load();
  const { id } = pay.create();
  await pay.net.advance({ days: 1 });
  await pay.net.massa.token.setRoute(ALPHA, 60_000n, 0n, '');
  expect(await pay.hub.crossChainMetadata(ALPHA)).toMatchObject({ destGasLimit: 60_000n });
  pay.withdraw(id, { chainId: ALPHA });
  await pay.net.advance({ minutes: 1 });
  expect(await pay.hub.payouts(0n, 0)).toMatchObject([{ returned: true }]);
});
