// Each test is a way in which Router's PayStream tutorial loses money or locks it.
import { calls } from '@trestle/contracts-massa/router-pay';
import { encodeRecipient } from '@trestle/protocol/transfer';
import { AbiCoder, getBytes } from 'ethers';
import { expect, test } from 'vitest';

import { ALPHA, BETA, DAY, MASSA, MONTH, Payroll, tokens } from './world.ts';

/** A stream that has earned 700 tokens, and will earn no more. */
async function earned(pool?: bigint) {
  const pay = await Payroll.load(pool);
  const startTime = pay.now + 100n;
  const { id } = pay.create({ startTime, endTime: startTime + 7n * DAY });
  await pay.net.advance({ days: 8 });
  return { pay, id, net: pay.net };
}

test('a failed payout leaves nothing on its chain, and returns to the stream once', async () => {
  const { pay, id, net } = await earned();
  await net.beta.routerPay.pause();
  pay.withdraw(id, { chainId: BETA });
  expect(await pay.hub.accumulatedAmount(id)).toBe(0n);
  await net.advance({ minutes: 1 });
  await net.beta.routerPay.unpause();
  await net.faults.repeat();
  await net.advance({ minutes: 1 });
  pay.run(calls.collectRefunds());

  expect(await pay.balanceOn(BETA, pay.adaEvm)).toBe(0n);
  expect(await pay.events('PayoutReturned')).toEqual([
    { streamId: id, payoutId: 1n, amount: tokens(700) },
  ]);
  expect(pay.withdraw(id).result).toBe(tokens(700));
});

test.each([false, true])(
  'a cancel while a payout is on its way pays once (it fails: %s)',
  async (fails) => {
    const pay = await Payroll.load();
    const { id, time } = pay.create({ payPerMonth: MONTH });
    await pay.net.advance({ days: 1 });
    pay.net.faults.hold();
    const underWay = pay.withdraw(id, { chainId: ALPHA }).result;
    await pay.net.advance({ days: 1 });
    const total = pay.run(calls.cancelStream(id, '')).time - time;
    await pay.net.advance({ minutes: 1 });
    expect(await pay.balanceOn(MASSA, pay.ada)).toBe(total - underWay);

    if (fails) await pay.net.alpha.routerPay.pause();
    await pay.net.faults.release();
    await pay.net.advance({ minutes: 1 });
    expect(await pay.hub.stream(id)).toMatchObject({
      status: 'Cancelled',
      owed: fails ? underWay : 0n,
    });
    if (fails) pay.withdraw(id);
    expect((await pay.balanceOn(MASSA, pay.ada)) + (await pay.balanceOn(ALPHA, pay.adaEvm))).toBe(
      total,
    );
    expect((await pay.hub.poolStatus()).totalDebt).toBe(0n);
  },
);

test('a stream that has not started can be queried and cancelled', async () => {
  const pay = await Payroll.load();
  const { id } = pay.create({ startTime: pay.now + DAY });
  expect(await pay.hub.stream(id)).toMatchObject({ status: 'Pending', owed: 0n });
  expect(() => pay.withdraw(id)).toThrow('nothing is owed');
  pay.run(calls.cancelStream(id, ''));
  await pay.net.advance({ days: 2 });
  expect(await pay.hub.poolStatus()).toMatchObject({ totalDebt: 0n, runsDryAt: null });
});

test('a payout that is never acknowledged locks nothing, and a refusal is visible', async () => {
  const { pay, id, net } = await earned();
  net.faults.hold({ from: 'massa' });
  pay.withdraw(id, { chainId: ALPHA, max: tokens(100) });
  expect(await pay.ask('alpha', id)).toBe(tokens(600));
  expect(await pay.ask('alpha', id)).toBe('nothing is owed');
});

test('a checksummed whitelist entry works and can be removed, and Massa addresses keep their case', async () => {
  const { pay, id } = await earned();
  expect(pay.adaEvm).not.toBe(pay.adaEvm.toLowerCase());
  expect(await pay.ask('alpha', id, { max: 5n })).toBe(5n);
  expect(await pay.balanceOn(MASSA, pay.ada)).toBe(5n);

  pay.run(calls.updateWhitelist(id, ALPHA, pay.adaEvm, false), pay.ada);
  pay.run(calls.updateWhitelist(id, '', pay.owner, true), pay.ada);
  expect(() => pay.run(calls.updateWhitelist(id, BETA, pay.adaEvm, true), pay.ada)).toThrow(
    'already whitelisted',
  );
  expect(() => pay.run(calls.updateWhitelist(id, '', pay.ada, false), pay.ada)).toThrow(
    'the payee, who always is',
  );
  expect(await pay.hub.whitelistOf(id)).toEqual([
    { chainId: MASSA, address: pay.ada },
    { chainId: BETA, address: pay.adaEvm.toLowerCase() },
    { chainId: MASSA, address: pay.owner },
  ]);
  expect(pay.withdraw(id, { from: pay.owner, max: 1n }).result).toBe(1n);
});

test('the right to ask holds on one chain, recipients are checked, and zero is never sent', async () => {
  const { pay, id } = await earned();
  pay.run(calls.updateWhitelist(id, BETA, pay.adaEvm, false), pay.ada);
  expect(await pay.ask('beta', id)).toMatch('not whitelisted');
  expect(await pay.hub.isWhitelisted(id, ALPHA, pay.adaEvm)).toBe(true);

  expect(() => pay.withdraw(id, { chainId: ALPHA, to: pay.ada })).toThrow('40 hex digits');
  expect(() => pay.withdraw(id, { chainId: ALPHA, to: pay.adaEvm.replace('C', 'c') })).toThrow(
    'checksum',
  );
  pay.withdraw(id);
  expect(() => pay.withdraw(id, { chainId: ALPHA })).toThrow('nothing is owed');
});

test('the owner cannot take earned salary, and ownership can move', async () => {
  const { pay } = await earned(tokens(1000));
  expect(() => pay.run(calls.withdrawFunds(pay.owner, tokens(300) + 1n))).toThrow('earned salary');
  pay.run(calls.transferOwnership(pay.ada));
  pay.run(calls.acceptOwnership(), pay.ada);
  pay.run(calls.withdrawFunds(pay.ada, tokens(300)), pay.ada);
  expect(await pay.hub.poolStatus()).toMatchObject({ balance: tokens(700), surplus: 0n });
});

test('refunds that the hub has not noticed are not surplus, however many', async () => {
  const { pay, id, net } = await earned(tokens(700));
  pay.run(calls.withdrawScheduleFunds(pay.owner, (await pay.hub.scheduleStatus()).fundsNanoMas));
  await net.alpha.routerPay.pause();
  for (let sent = 0; sent < 20; sent++) pay.withdraw(id, { chainId: ALPHA, max: tokens(35) });
  await net.advance({ minutes: 1 });

  expect(await pay.hub.accumulatedAmount(id)).toBe(0n);
  expect(await pay.hub.poolStatus()).toMatchObject({ balance: tokens(700), surplus: 0n });
  expect(() => pay.run(calls.withdrawFunds(pay.owner, 1n))).toThrow('call collectRefunds');
  pay.run(calls.collectRefunds(), pay.ada);
  expect(() => pay.run(calls.withdrawFunds(pay.owner, 1n))).toThrow('earned salary');
  expect(pay.withdraw(id).result).toBe(tokens(700));
});

test.each(['alpha', 'beta'] as const)(
  "a request pays the gateway's fee on %s, and the contract keeps no coins",
  async (chain) => {
    const { pay, id, net } = await earned();
    await net[chain].gateway.setBridgeFees(5n);
    await (await net.as(1))[chain].routerPay.withdrawFund('', pay.ada, 0n, id, { value: 5n });
    await net.settle();
    expect(await pay.balanceOn(MASSA, pay.ada)).toBe(tokens(700));
    expect(await net.chains[chain].node.balanceOf(await net[chain].routerPay.getAddress())).toBe(
      0n,
    );
  },
);

test("salary is announced only from the hub's chain, not by a peer elsewhere", async () => {
  const { net, adaEvm } = await Payroll.load();
  const employer = net.chains.beta.accounts[0].address;
  await net.alpha.routerPay.setContractOnChain(BETA, employer);
  const counter = encodeRecipient(ALPHA, await net.alpha.routerPay.getAddress());
  const data = getBytes(AbiCoder.defaultAbiCoder().encode(['address', 'uint64'], [adaEvm, 0]));
  const before = await net.beta.token.balanceOf(employer);
  await net.beta.token.transferCrossChainWithData(5n, ALPHA, counter, data);
  await net.settle();

  expect(
    await net.alpha.routerPay.queryFilter(net.alpha.routerPay.filters.RouterPayReceive()),
  ).toEqual([]);
  expect(await net.beta.token.balanceOf(employer)).toBe(before);
});

test('pages have ids, ten entries by default, and a cap', async () => {
  const pay = await Payroll.load();
  for (let made = 0; made < 52; made++) pay.create({ remarks: 'x'.repeat(256), whitelist: [] });
  const ids = (page) => page.map(({ id }) => Number(id));
  expect(ids(await pay.hub.streams(3n, 0))).toEqual([3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
  expect(await pay.hub.streams(0n, 50)).toHaveLength(50);
  expect(await pay.hub.streams(2n ** 64n - 1n, 50)).toEqual([]);
  expect(ids(await pay.hub.streamsOf(pay.ada, 50, 50))).toEqual([50, 51]);
  expect(await pay.hub.streamIdsOf(pay.owner, 0, 0)).toEqual([]);
  await expect(pay.hub.streams(0n, 51)).rejects.toThrow('at most 50');
});
