import { calls } from '@trestle/contracts-massa/router-pay';
import { MAS } from '@trestle/massa-vm';
import { expect } from 'vitest';

import { ALPHA, BETA, evmAddress, MASSA, massaAddress, Payroll, tokens, WEEK } from './world.ts';

const chainIdOf = (index: number) => [MASSA, ALPHA, BETA][index % 3];

/** The local chain enforces Massa's limits on gas and events, so a batch over them would fail. */
export async function expectCrowdPaid(count: number) {
  const pay = await Payroll.load(tokens(700 * count));
  const { vm } = pay.net;
  pay.run(calls.topUpSchedule(200n * MAS), pay.owner, 201n * MAS);
  const payday = pay.hire(count, chainIdOf) + WEEK;

  const waiting = new Set<string>();
  let mostWaiting = 0;
  const stop = vm.onSlot(({ scheduled }) => {
    for (const { id, kind, fate } of scheduled) {
      if (kind === 'message' && (fate === 'pending' || fate === 'waiting-for-trigger'))
        waiting.add(id);
      else waiting.delete(id);
    }
    mostWaiting = Math.max(mostWaiting, waiting.size);
  });
  await pay.advanceTo(payday + 600n).finally(stop);

  for (let index = 0; index < count; index++) {
    const address = (chainIdOf(index) === MASSA ? massaAddress : evmAddress)(`staff ${index}`);
    expect(await pay.balanceOn(chainIdOf(index), address)).toBe(tokens(700));
  }
  expect(vm.messages().filter(({ fate }) => fate === 'failed' || fate === 'evicted')).toEqual([]);
  expect(mostWaiting).toBeGreaterThan(0);
  expect(mostWaiting).toBeLessThanOrEqual(5);
}
