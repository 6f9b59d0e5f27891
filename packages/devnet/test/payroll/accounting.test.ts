import { calls, init, RouterPayClient } from '@trestle/contracts-massa/router-pay';
import { bytecode } from '@trestle/contracts-massa/router-pay.bytecode';
import { bytecode as tokenCode } from '@trestle/contracts-massa/token.bytecode';
import * as mrc20 from '@trestle/contracts-massa/token';
import { streamTerms } from '@trestle/deploy';
import { expect, test } from 'vitest';

import { ALPHA, DAY, MASSA, massaAddress, MONTH, Payroll, tokens } from './world.ts';

/** A hub of its own, for a plain MRC20 that the employer deposits. */
async function withMrc20(decimals: number) {
  const {
    net,
    owner,
    hub: { contract },
  } = await Payroll.load(0n);
  const unit = 10n ** BigInt(decimals);
  const token = await mrc20.TokenClient.deploy(
    contract.provider,
    tokenCode,
    mrc20.init('Plain', 'PLN', decimals, 1000n * unit),
  );
  const hub = await RouterPayClient.deploy(
    contract.provider,
    bytecode,
    init(token.address, net.massa.gateway.address, owner),
  );
  await token.increaseAllowance(hub.address, 1000n * unit);
  await hub.deposit(1000n * unit);
  return { pay: new Payroll(net, hub), token, unit };
}

test.each([
  [6, 1],
  [9, 1],
  [18, 1],
  [6, 1000],
  [9, 37],
  [18, 37],
])(
  'a month at 1,000 pays exactly 1,000, at %i decimals in %i withdrawals',
  async (decimals, withdrawals) => {
    const { pay, token, unit } = await withMrc20(decimals);
    const startTime = pay.now + 100n;
    const { id } = pay.create({
      payPerMonth: 1000n * unit,
      startTime,
      endTime: startTime + MONTH,
      whitelist: [],
    });
    for (let done = 1n; done <= withdrawals; done++) {
      pay.net.vm.advanceTo(Number(startTime + (MONTH * done) / BigInt(withdrawals)) * 1000);
      pay.withdraw(id);
    }
    expect(await token.balanceOf(pay.ada)).toBe(1000n * unit);
    expect(await pay.hub.poolStatus()).toMatchObject({
      balance: 0n,
      totalDebt: 0n,
      runsDryAt: null,
    });
  },
);

test('a plain MRC20 is auto-paid on Massa, and refused for other chains', async () => {
  const { pay, token, unit } = await withMrc20(6);
  await pay.hub.topUpSchedule(5n * 10n ** 9n);
  await pay.hub.setContractOnChain(ALPHA, await pay.net.alpha.routerPay.getAddress());
  const autoPay = { chainId: '', address: pay.ada, everySeconds: DAY };
  const { id } = pay.create({ payPerMonth: 30n * unit, whitelist: [], autoPay });
  await pay.net.advance({ days: 3, minutes: 1 });
  expect(await token.balanceOf(pay.ada)).toBe(3n * unit);
  expect(() => pay.withdraw(id, { chainId: ALPHA })).toThrow('paid out on Massa alone');
});

test('a rate under one unit a second is paid in full', async () => {
  const pay = await Payroll.load();
  const { id } = pay.create({ payPerMonth: 3n });
  await pay.net.advance({ days: 15 });
  expect(pay.withdraw(id).result).toBe(1n);
  await pay.net.advance({ days: 15 });
  expect(pay.withdraw(id).result).toBe(2n);
});

test('pause, resume, a new rate and an end all keep what was earned', async () => {
  const pay = await Payroll.load();
  const after = async (days: number, call) => (await pay.net.advance({ days }), pay.run(call).time);
  const { id, time: started } = pay.create({ payPerMonth: 7n * MONTH });
  const paused = await after(2, calls.pauseStream(id));
  expect((await pay.hub.stream(id)).status).toBe('Paused');
  const resumed = await after(5, calls.resumeStream(id));
  const raised = await after(1, calls.changeRate(id, 11n * MONTH));
  await after(1, calls.setEndTime(id, raised + 3n * DAY));
  await pay.net.advance({ days: 30 });

  const owed = 7n * (paused - started + raised - resumed) + 11n * 3n * DAY;
  expect(await pay.hub.stream(id)).toMatchObject({ status: 'Ended', owed });
  expect(() => pay.run(calls.setEndTime(id, 0n))).toThrow('the stream is over');
  expect(pay.withdraw(id, { max: 5n }).result).toBe(5n);
  expect(pay.withdraw(id, { max: 2n * owed }).result).toBe(owed - 5n);
});

test('when the pool runs dry the debt remains, and is paid after a top-up', async () => {
  const pay = await Payroll.load(tokens(1000));
  const startTime = pay.now + DAY;
  const { id } = pay.create({ startTime, endTime: startTime + MONTH });
  pay.create({
    startTime: startTime + 2n * DAY,
    endTime: startTime + 5n * DAY,
    recipient: pay.owner,
  });
  expect(await pay.hub.poolStatus()).toMatchObject({
    payPerMonth: 0n,
    runsDryAt: startTime + 7n * DAY + 1n,
  });

  await pay.net.advance({ days: 40 });
  const dry = await pay.hub.poolStatus();
  expect(dry).toMatchObject({ totalDebt: tokens(3300), surplus: 0n, runsDryAt: dry.asOf });
  expect(pay.withdraw(id).result).toBe(tokens(1000));
  expect(() => pay.withdraw(id)).toThrow('the pool is empty');
  await pay.fund(tokens(5000));
  expect(pay.withdraw(id).result).toBe(tokens(2000));
});

test('a payee who makes every payout fail, and an empty pool, cannot block a cancel', async () => {
  const pay = await Payroll.load(0n);
  await pay.net.alpha.routerPay.pause();
  const { id, time } = pay.create({
    payPerMonth: MONTH,
    autoPay: { chainId: ALPHA, address: pay.adaEvm, everySeconds: DAY },
  });
  await pay.net.advance({ days: 2 });
  const owed = pay.run(calls.cancelStream(id, 'Left')).time - time;
  await pay.net.advance({ days: 2 });

  expect(await pay.events('StreamCancelled')).toEqual([{ streamId: id, owed, remarks: 'Left' }]);
  expect(() => pay.run(calls.cancelStream(id, ''))).toThrow('already cancelled');
  await pay.fund(owed);
  expect(pay.withdraw(id).result).toBe(owed);
});

test('only the owner runs the payroll, and only the payee steers a stream', async () => {
  const pay = await Payroll.load();
  const { id } = pay.create();
  const terms = streamTerms({ recipient: pay.ada, payPerMonth: 1n });
  for (const call of [
    calls.createStream(terms),
    calls.createStreams([terms]),
    calls.pauseStream(id),
    calls.resumeStream(id),
    calls.changeRate(id, 1n),
    calls.setEndTime(id, 0n),
    calls.cancelStream(id, ''),
    calls.withdrawFunds(pay.ada, 1n),
    calls.withdrawScheduleFunds(pay.ada, 1n),
    calls.configureSchedule(1n, 60n),
    calls.mapChainType(ALPHA, 0n),
    calls.setContractOnChain(ALPHA, ''),
  ]) {
    expect(() => pay.run(call, pay.ada), call.name).toThrow('not the owner');
  }
  const own = { chainId: '', address: pay.owner, everySeconds: DAY };
  expect(() => pay.run(calls.setAutoPay(id, own))).toThrow('only the payee');
  for (const name of ['iReceive', 'payDue', 'takeRefunds'])
    expect(() => pay.net.vm.call(pay.hub.address, name, new Uint8Array())).toThrow(
      /Only the .* can call/,
    );
  expect(() => pay.run(calls.updateWhitelist(id, '', pay.owner, true))).toThrow('only the payee');
  expect(() => pay.withdraw(id, { from: pay.owner })).toThrow('not whitelisted');
  expect(() => pay.run(calls.mapChainType(MASSA, 1n))).toThrow('only an EVM chain');
});

test('bad terms are refused, and a reference is used once', async () => {
  const pay = await Payroll.load();
  const { id } = pay.create({ reference: 'ada' });
  const cases = [
    [{ reference: 'ada' }, 'this reference exists'],
    [{ payPerMonth: 0n }, 'monthly pay'],
    [{ payPerMonth: 2n ** 128n }, 'monthly pay'],
    [{ startTime: pay.now - 1n }, 'in the past'],
    [{ startTime: pay.now * 1000n }, 'not milliseconds'],
    [{ endTime: pay.now }, 'the end must be'],
    [{ remarks: 'é'.repeat(129) }, '256 bytes'],
    [{ recipient: pay.hub.address }, 'cannot be the payroll'],
    [{ whitelist: [{ chainId: '5', address: pay.adaEvm }] }, 'not enrolled'],
    [
      {
        whitelist: Array.from({ length: 17 }, (_, n) => ({
          chainId: '',
          address: massaAddress(`${n}`),
        })),
      },
      'at most 16',
    ],
    [{ autoPay: { chainId: '5', address: pay.adaEvm, everySeconds: DAY } }, 'not enrolled'],
    [{ autoPay: { chainId: '', address: pay.ada, everySeconds: 59n } }, 'the interval'],
  ] as const;
  for (const [terms, reason] of cases) expect(() => pay.create(terms)).toThrow(reason);
  expect([
    await pay.hub.streamIdOf('ada'),
    await pay.hub.streamIdOf('bob'),
    await pay.hub.streamCount(),
  ]).toEqual([id, null, 1n]);
});

test('a pause of the hub never keeps a payee from salary on Massa', async () => {
  const pay = await Payroll.load();
  const { id } = pay.create();
  await pay.net.advance({ days: 1 });
  await pay.hub.pause();
  expect(() => pay.withdraw(id, { chainId: ALPHA })).toThrow('the hub is paused');
  expect(pay.withdraw(id, { max: 5n }).result).toBe(5n);
});

test("MAS that is sent to the hub by a plain transfer can be taken out, with the schedule's", async () => {
  const { net, hub, owner } = await Payroll.load(0n);
  net.vm.transfer(hub.address, 7n * 10n ** 9n);
  await hub.withdrawScheduleFunds(owner, net.vm.balanceOf(hub.address));
  expect(net.vm.balanceOf(hub.address)).toBe(0n);
});
