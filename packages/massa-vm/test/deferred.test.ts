import { expect, test } from 'vitest';

import { MAS } from '../src/index.ts';
import { advanceTo, booking, say, setUp } from './probe.ts';
import { script } from './script.ts';

const quote = (gas, bytes = 0, slot = [50, 0]) => ['get_deferred_call_quote', ...slot, gas, bytes];
/** What booking 10,000,000 gas burns on a quiet chain. */
const BURNED = 10n * 10_750_000n;

test("a quote is the node's", () => {
  // The figure that upstream's deferred_call_quote scenario expects of a new chain.
  expect(setUp({ deferredBaseFee: 0n }).run(quote(200_000, 1_000))).toEqual(['136600000']);
  // 0.2075 MAS and the deposit; then a whole slot, which adds all of the overbooking penalty.
  expect(setUp().run(quote(20e6), quote(999_250_000))).toEqual([
    '244100000',
    `${10e9 + 36_600_000 + 100_000}`,
  ]);
});

test('a slot is unavailable when past, over 7 days ahead or full', () => {
  const { chain, b, run, attempt } = setUp();
  const { period, thread } = chain.slot;
  const isFree = (...steps) => run(...steps).map((price) => price !== '0');
  const ahead = (periods, threads) => quote(1, 0, [period + 1 + periods, thread + threads]);
  const step = thread < 31 ? [0, 1] : [1, -31];
  expect(
    isFree(ahead(0, 0), ahead(...step), ahead(37_800, 0), ahead(37_800 + step[0], step[1])),
  ).toEqual([false, true, true, false]);
  expect(isFree(quote(999_250_001), quote(1, 10_000_001))).toEqual([false, false]);
  run(booking(b, [], { gas: 600e6 }));
  expect(attempt(booking(b, [], { gas: 600e6 }))).toAbortWith('its slot has 399250000 left');
  expect(attempt(quote(1, 0, [50, 32]))).toAbortWith('thread');
});

test('a call runs in its slot whatever the pool does, and its deposit comes back', () => {
  const { chain, a, b, run } = setUp();
  const steps = [say('due')];
  const [id, exists] = run(booking(b, steps, { coins: 7 }), ['deferred_call_exists', '$']);
  const deposit = 100_000n * BigInt(366 + script(...steps).length);
  expect([exists, chain.balanceOf(a)]).toEqual(['true', 100n * MAS - 7n - BURNED - deposit]);
  chain.flood();
  chain.congest({ days: 1 });
  chain.advance({ hours: 1 });
  expect(chain.events()).toMatchObject([
    {
      data: 'due',
      context: { slot: { period: 50, thread: 0 }, call_stack: [a, b], deferred_call_id: id },
    },
  ]);
  expect([chain.balanceOf(a), chain.balanceOf(b)]).toEqual([
    100n * MAS - 7n - BURNED,
    100n * MAS + 7n,
  ]);
  expect(run(['deferred_call_exists', id])).toEqual(['false']);
});

test('only its registrant cancels it, once: the coins return at once and the deposit at the slot', () => {
  const { chain, a, b, run, attempt, fates } = setUp();
  const [id] = run(booking(b, [], { coins: 7 }));
  expect(chain.tryCall(b, 'run', script(['deferred_call_cancel', id]))).toAbortWith(
    'only the caller',
  );
  expect(run(['deferred_call_cancel', id], ['deferred_call_exists', id])[1]).toBe('false');
  expect(chain.balanceOf(a)).toBe(100n * MAS - BURNED - 36_600_000n);
  expect(attempt(['deferred_call_cancel', id])).toAbortWith('already cancelled');
  expect(run(quote(999_250_000))).toEqual(['0']);
  advanceTo(chain, 50, 0);
  expect([chain.balanceOf(a), fates()]).toEqual([100n * MAS - BURNED, ['cancelled']]);
  expect(attempt(['deferred_call_cancel', id])).toAbortWith('does not exist');
  expect(attempt(['deferred_call_exists', 'junk'])).toAbortWith('not the id of a deferred call');
});

test('under 1,350,000 gas is booked and then fails, with the coins back', () => {
  const { chain, b, run, fates } = setUp();
  run(booking(b, [], { gas: 1_349_999, coins: 7 }), booking(b, [], { gas: 1_350_000 }));
  advanceTo(chain, 50, 0);
  expect([fates(), chain.balanceOf(b)]).toEqual([['failed', 'ran'], 100n * MAS]);
});
