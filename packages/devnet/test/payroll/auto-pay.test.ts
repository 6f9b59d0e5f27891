import { calls } from '@trestle/contracts-massa/router-pay';
import { MAS } from '@trestle/massa-vm';
import { expect, test } from 'vitest';

import { expectCrowdPaid } from './crowd.ts';
import { ALPHA, BETA, DAY, HOUR, MASSA, Payroll, tokens, WEEK } from './world.ts';

async function weekly({ pool = tokens(100_000), chainId = ALPHA, ...terms } = {}) {
  const pay = await Payroll.load(pool);
  const address = chainId === MASSA ? pay.ada : pay.adaEvm;
  const { id, time } = pay.create({ autoPay: { chainId, address, everySeconds: WEEK }, ...terms });
  return { pay, id, time, net: pay.net, received: () => pay.balanceOn(chainId, address) };
}

test('a salary reaches the EVM chain with nobody calling, on time and not before', async () => {
  const { pay, id, time, net, received } = await weekly();
  await net.advance({ days: 6, hours: 23 });
  expect(await received()).toBe(0n);
  await net.advance({ hours: 1 });
  expect(await received()).toBe(tokens(700));
  expect(await pay.hub.payouts(0n, 0)).toMatchObject([{ time: time + WEEK }]);
  expect((await pay.hub.stream(id)).nextPayday).toBe(time + 2n * WEEK);
});

test('the payee sets, moves and stops auto-pay', async () => {
  const pay = await Payroll.load();
  const { id } = pay.create({ startTime: pay.now + HOUR });
  const set = (chainId: string, everySeconds: bigint) =>
    pay.run(calls.setAutoPay(id, { chainId, address: pay.adaEvm, everySeconds }), pay.ada);
  expect(() => set(BETA, HOUR)).toThrow('at least a day');
  set(ALPHA, DAY);
  set(BETA, 2n * DAY);
  await pay.net.advance({ days: 5 });
  set(BETA, 0n);
  await pay.net.advance({ days: 5 });
  expect([await pay.balanceOn(ALPHA, pay.adaEvm), await pay.balanceOn(BETA, pay.adaEvm)]).toEqual([
    0n,
    tokens(400),
  ]);
});

test('a stream that ends is paid to its last second, and then leaves no job', async () => {
  const { pay, id, time, net, received } = await weekly({ chainId: MASSA });
  pay.run(calls.setEndTime(id, time + 10n * DAY));
  await net.advance({ weeks: 3 });
  expect(await received()).toBe(tokens(1000));
  expect((await pay.hub.stream(id)).nextPayday).toBe(0n);
  // The watch for refunds stays.
  expect((await pay.hub.scheduleStatus()).jobs).toBe(1n);
});

test('it survives the loss of every wake-up', async () => {
  const { pay, net, received } = await weekly();
  net.vm.flood();
  await net.advance({ days: 7, hours: 2 });
  expect(await pay.events('ScheduleRescued')).not.toEqual([]);
  expect(await received()).toBe(tokens(700));
  await net.advance({ days: 7 });
  expect(await received()).toBe(tokens(1400));
});

test('it survives an empty pool, and pays the arrears within a day of a top-up', async () => {
  const { pay, net, received } = await weekly({ pool: tokens(250) });
  await net.advance({ days: 16 });
  expect(await received()).toBe(tokens(250));
  expect((await pay.events('AutoPayDeferred'))[0]).toMatchObject({
    unpaid: tokens(450),
    reason: 'the pool is empty',
  });
  await pay.fund(tokens(5000));
  await net.advance({ days: 1 });
  expect(await received()).toBe(tokens(1400));
  expect(await pay.events('JobFailed')).toEqual([]);
});

test('it survives running out of MAS', async () => {
  const { pay, net, received } = await weekly();
  pay.run(calls.withdrawScheduleFunds(pay.owner, (await pay.hub.scheduleStatus()).fundsNanoMas));
  await net.advance({ days: 15 });
  expect(await received()).toBe(0n);
  await pay.hub.topUpSchedule(5n * MAS);
  await net.advance({ minutes: 1 });
  expect(await received()).toBe(tokens(1400));
});

test('with too little MAS for a payout it waits, and no job aborts', async () => {
  const { pay, net, received } = await weekly();
  await net.advance({ days: 6, hours: 23 });
  const { fundsNanoMas } = await pay.hub.scheduleStatus();
  pay.run(calls.withdrawScheduleFunds(pay.owner, fundsNanoMas - MAS / 8n));
  await net.advance({ minutes: 90 });
  expect(await pay.events('AutoPayDeferred')).toMatchObject([
    { reason: 'the schedule is short of MAS' },
  ]);
  await pay.hub.topUpSchedule(5n * MAS);
  await net.advance({ hours: 1 });
  expect(await received()).toBe(tokens(700));
  expect(await pay.events('JobFailed')).toEqual([]);
});

test('a payee whose payout always fails loses nothing, and holds up nobody', async () => {
  const { pay, id, net } = await weekly({ chainId: BETA });
  await net.beta.routerPay.pause();
  pay.create({ autoPay: { chainId: ALPHA, address: pay.adaEvm, everySeconds: WEEK } });
  await net.advance({ weeks: 3, minutes: 1 });
  expect(await pay.balanceOn(ALPHA, pay.adaEvm)).toBe(tokens(2100));
  expect((await pay.hub.stream(id)).paid).toBe(0n);
  expect(await pay.events('PayoutReturned')).toHaveLength(3);
  expect(await pay.events('JobFailed')).toEqual([]);
});

test.each([
  ['the hub is paused', ({ routerPay }) => routerPay.pause()],
  ['the token is paused', ({ token }) => token.pause()],
  ['the gateway is paused', ({ gateway }) => gateway.pause()],
  ['the chain is not enrolled', ({ routerPay }) => routerPay.setContractOnChain(ALPHA, '')],
  ['the token is not on that chain', ({ token }) => token.setContractOnChain(ALPHA, '')],
  [
    "the token's rate limit is used up",
    ({ token }) => token.setRateLimits(ALPHA, tokens(1), 0n, 86_400),
  ],
])('no job aborts when %s', async (reason, obstruct) => {
  const { pay, net } = await weekly();
  await obstruct(net.massa);
  net.vm.advance({ days: 7, minutes: 5 });
  expect(await pay.events('AutoPayDeferred')).toMatchObject([{ reason }]);
  expect(net.vm.messages().filter(({ fate }) => fate === 'failed')).toEqual([]);
});

test('more refunds at once than a call can take all return by themselves', async () => {
  const pay = await Payroll.load();
  const start = pay.hire(40, () => ALPHA);
  await pay.net.alpha.routerPay.pause();
  await pay.advanceTo(start + WEEK + HOUR);
  expect((await pay.hub.streams(0n, 50)).map(({ paid }) => paid)).toEqual(Array(40).fill(0n));
  expect(await pay.events('PayoutReturned')).toHaveLength(40);
});

test('60 streams due together are all paid, with a few messages in the pool', () =>
  expectCrowdPaid(60));

test('streams that wait on an empty pool share their tries, so that the MAS lasts', async () => {
  const pay = await Payroll.load(0n);
  for (let index = 0n; index < 6n; index++) {
    const startTime = pay.now + (1n + 2n * index) * HOUR;
    const autoPay = { chainId: MASSA, address: pay.ada, everySeconds: HOUR };
    pay.create({ startTime, endTime: startTime + HOUR, autoPay, whitelist: [] });
  }
  const fundsAfter = async (days: number) => {
    pay.net.vm.advance({ days });
    return (await pay.hub.scheduleStatus()).fundsNanoMas;
  };
  // A wake-up's watchdog costs 0.025 MAS.
  expect((await fundsAfter(3)) - (await fundsAfter(2))).toBeLessThan(MAS / 8n);
  await pay.fund(tokens(25));
  await pay.net.advance({ days: 1, minutes: 1 });
  expect((await pay.hub.streams(0n, 0)).map(({ owed }) => owed)).toEqual(Array(6).fill(0n));
});

test.each(['ended', 'was cancelled'])(
  'the payee can still move the payout address of a stream that %s unpaid',
  async (how) => {
    const { pay, id, time, net, received } = await weekly({ pool: 0n });
    pay.run(calls.setEndTime(id, time + DAY));
    net.vm.advance({ days: 7, minutes: 5 });
    if (how !== 'ended') pay.run(calls.cancelStream(id, ''));
    pay.run(calls.setAutoPay(id, { chainId: '', address: pay.ada, everySeconds: 0n }), pay.ada);
    await pay.fund(tokens(100));
    await net.advance({ hours: 2 });
    expect([await received(), await pay.balanceOn(MASSA, pay.ada)]).toEqual([0n, tokens(100)]);
  },
);

test("the token's own address is refused as a payout address, since it would never be paid", async () => {
  const pay = await Payroll.load(0n);
  const address = await pay.net.alpha.token.getAddress();
  expect(() => pay.create({ autoPay: { chainId: ALPHA, address, everySeconds: WEEK } })).toThrow(
    'cannot be the payroll or its token',
  );
});
