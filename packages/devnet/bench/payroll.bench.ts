import { calls } from '@trestle/contracts-massa/router-pay';
import { MAS } from '@trestle/massa-vm';

import {
  ALPHA,
  BETA,
  evmAddress,
  HOUR,
  MASSA,
  Payroll,
  tokens,
  WEEK,
} from '../test/payroll/world.ts';

const FUNDS = 2000n * MAS;

async function hire(count: number, weeks: number, chainIdOf: (index: number) => string) {
  const pay = await Payroll.load(0n);
  await pay.net.massa.token.mint(pay.hub.address, tokens(700 * count * weeks));
  pay.run(calls.topUpSchedule(FUNDS), pay.owner, FUNDS + MAS);
  return { pay, start: pay.hire(count, chainIdOf) };
}

async function requirePayouts(pay: Payroll, expected: number): Promise<void> {
  const made = await pay.hub.payoutCount();
  if (made !== BigInt(expected)) throw new Error(`The hub made ${made} payouts, not ${expected}.`);
}

/** All that the hub's wake-ups use in a week, for each payout. The first week, which creates balances, is left out. */
async function costPerPayout(count: number, chainId: string) {
  const { pay, start } = await hire(count, 2, () => chainId);
  const { vm } = pay.net;
  const passWeek = async (week: bigint) => {
    vm.advanceTo(Number(start + week * WEEK + HOUR) * 1000);
    return (await pay.hub.scheduleStatus()).fundsNanoMas;
  };
  const before = await passWeek(1n);
  let gas = 0;
  const stop = vm.onSlot(({ executions }) => {
    for (const { sender, trace } of executions)
      if (sender === pay.hub.address) gas += trace.gasUsed;
  });
  const after = await passWeek(2n);
  stop();
  await requirePayouts(pay, 2 * count);
  return { gas: gas / count, mas: Number(before - after) / Number(MAS) / count };
}

/** A third of the staff on each chain, with every transfer signed, relayed and delivered. */
async function secondsForYear(): Promise<number> {
  const { pay, start } = await hire(100, 52, (index) => [MASSA, ALPHA, BETA][index % 3] ?? MASSA);
  const began = performance.now();
  await pay.advanceTo(start + 52n * WEEK + HOUR);
  const seconds = (performance.now() - began) / 1000;
  await requirePayouts(pay, 5200);
  const received = await pay.balanceOn(BETA, evmAddress('staff 98'));
  if (received !== tokens(52 * 700)) throw new Error(`A year's pay came to ${received}.`);
  return seconds;
}

export default async function measure() {
  const hundred = await costPerPayout(100, ALPHA);
  const thousand = await costPerPayout(1000, ALPHA);
  const onMassa = await costPerPayout(100, MASSA);
  const alone = await costPerPayout(1, ALPHA);
  return [
    {
      name: 'payroll-gas-growth',
      value: thousand.gas,
      baseline: hundred.gas,
      unit: 'gas a payout, 1,000 streams against 100',
    },
    { name: 'payroll-payment-to-evm', value: hundred.mas, unit: 'MAS, among 100' },
    { name: 'payroll-payment-on-massa', value: onMassa.mas, unit: 'MAS, among 100' },
    { name: 'payroll-payment-alone', value: alone.mas, unit: 'MAS, one stream to an EVM chain' },
    { name: 'payroll-year', value: await secondsForYear(), unit: 's for 52 weeks of 100 people' },
  ];
}
