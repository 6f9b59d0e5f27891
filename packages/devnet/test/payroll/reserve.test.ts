// All streams share one pool, so an owner could pay itself with the salary of others.
import { calls } from '@trestle/contracts-massa/router-pay';
import { expect, test } from 'vitest';

import { DAY, Payroll, tokens } from './world.ts';

const VAST = 2n ** 127n;

/** Ada has earned 700 of the pool's 1,000 tokens. */
async function earned(pay: Payroll) {
  const startTime = pay.now + 100n;
  const { id } = pay.create({ startTime, endTime: startTime + 7n * DAY });
  await pay.net.advance({ days: 8 });
  return id;
}

const ownStream = (pay: Payroll, payPerMonth: bigint, startTime = 0n) =>
  pay.create({ recipient: pay.owner, payPerMonth, startTime, whitelist: [] }).id;

test.each(['a new stream', 'a raise', 'a resumed stream'])(
  'with %s of its own, the owner gets the surplus and no earned salary',
  async (means) => {
    const pay = await Payroll.load(tokens(1000));
    let own = ownStream(pay, means === 'a raise' ? 1n : VAST, pay.now + 50n);
    if (means !== 'a raise') pay.run(calls.pauseStream(own));
    const id = await earned(pay);
    if (means === 'a new stream') own = ownStream(pay, VAST);
    else pay.run(means === 'a raise' ? calls.changeRate(own, VAST) : calls.resumeStream(own));
    await pay.net.advance({ minutes: 1 });

    const take = () => pay.withdraw(own, { from: pay.owner, to: pay.owner }).result;
    expect(take()).toBe(tokens(300));
    // Further changes neither promote the owner's stream nor demote Ada's.
    pay.run(calls.changeRate(own, VAST + 1n));
    pay.run(calls.cancelStream(id, ''));
    pay.run(calls.cancelStream(own, ''));
    await pay.net.advance({ minutes: 1 });
    expect(await pay.hub.stream(id)).toMatchObject({ paid: tokens(700) });
    expect(take).toThrow('the pool is empty');
  },
);

test('taking the surplus first, so that the pool runs dry, does not free what was earned', async () => {
  const pay = await Payroll.load(tokens(1000));
  const id = await earned(pay);
  const own = ownStream(pay, VAST, pay.now + 2n * DAY);
  const later = pay.create({ startTime: pay.now + 100n, endTime: pay.now + 100n + DAY }).id;
  await pay.net.advance({ days: 1, hours: 1 });
  pay.run(calls.withdrawFunds(pay.owner, tokens(200)));
  await pay.net.advance({ days: 1 });

  expect(() => pay.withdraw(own, { from: pay.owner, to: pay.owner })).toThrow('reserved');
  expect([pay.withdraw(id).result, pay.withdraw(later).result]).toEqual([tokens(700), tokens(100)]);
});
