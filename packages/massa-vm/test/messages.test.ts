import { describe, expect, test } from 'vitest';

import { MAS, testAccount } from '../src/index.ts';
import { advanceTo, booking, message, say, setUp } from './probe.ts';
import { encode, script } from './script.ts';

const LATER = { start: [50, 0] };

describe('emission', () => {
  test.each([
    ['start thread', { start: [0, 32] }],
    ['end thread', { end: [1_000, 32] }],
    ['lower than the minimum instance cost', { gas: 2_099_999 }],
    ['earlier than the validity start', { start: [50, 1], end: [50, 0] }],
    ['earlier than the current slot', { end: [1, 0] }],
    ['Function name is too large', { name: 'f'.repeat(256) }],
    ['more for the coins of a message', { coins: 101n * MAS }],
    ['more for the fee of a message', { coins: 100n * MAS, fee: 1 }],
    ['negative', { fee: 2n ** 63n }],
    ['address parsing error', { trigger: ['junk', ''] }],
    ['key is too long', { trigger: [testAccount(0).address, 'k'.repeat(256)] }],
  ])('is refused: %s', (reason, options) => {
    const { b, attempt, fates } = setUp();
    expect(attempt(message(b, [], options))).toAbortWith(reason);
    expect(fates()).toEqual([]);
  });

  test('needs a contract address and 40,000,000 gas, and is undone by a later failure', () => {
    const { chain, a, b, user, attempt, fates } = setUp();
    expect(attempt(message(user))).toAbortWith('not a smart contract address');
    expect(chain.tryCall(a, 'run', script(message(b)), { maxGas: 40_000_000n })).toAbortWith(
      'send_message costs 40000000',
    );
    expect(attempt(message(b), ['abort', 'no'])).toAbortWith('error: no');
    expect(fates()).toEqual([]);
  });
});

describe('execution', () => {
  test('a message runs once at its start, as its emitter, with its coins; the fee is burned', () => {
    const { chain, a, b, run, fates } = setUp();
    run(message(b, [say('hi')], { start: [50, 3], coins: 7, fee: 5 }));
    advanceTo(chain, 50, 2);
    expect(fates()).toEqual(['pending']);
    chain.advance({ days: 1 });
    expect(chain.events()).toMatchObject([
      {
        data: 'hi',
        context: {
          slot: { period: 50, thread: 3 },
          call_stack: [a, b],
          origin_operation_id: null,
          block: null,
        },
      },
    ]);
    expect([chain.balanceOf(a), chain.balanceOf(b)]).toEqual([100n * MAS - 12n, 100n * MAS + 7n]);
  });

  test('the window includes its end', () => {
    const { chain, b, run, fates } = setUp();
    run(message(b, [], { start: [50, 3], end: [50, 3] }));
    chain.advance({ hours: 1 });
    expect(fates()).toEqual(['ran']);
  });

  test('a slot runs deferred calls, then operations, then one batch of messages', () => {
    const { chain, b, run, emitted } = setUp();
    const slot = [50, chain.accounts[0].thread];
    run(
      message(b, [say('old message'), message(b, [say('next slot')])], {
        start: slot,
        gas: 60_000_000,
      }),
      booking(b, [say('deferred')], { slot }),
    );
    advanceTo(chain, 50, slot[1] - 1);
    // With all of the block's gas declared, the messages still have their own budget.
    run(say('operation'), message(b, [say('new message')]));
    expect(emitted()).toEqual(['deferred', 'operation', 'old message', 'new message']);
    chain.advance({ slots: 1 });
    expect(emitted().at(-1)).toBe('next slot');
  });

  test('the best fee per gas goes first, then the oldest', () => {
    const { chain, b, run, emitted } = setUp();
    const bid = (label, fee, gas) => message(b, [say(label)], { ...LATER, fee, gas });
    run(
      bid('free', 0, 10e6),
      bid('first tie', 10, 10e6),
      bid('large fee, poor ratio', 19, 20e6),
      bid('second tie', 20, 20e6),
    );
    run(bid('third tie', 10, 10e6), bid('best', 11, 10e6));
    chain.advance({ hours: 1 });
    expect(emitted()).toEqual([
      'best',
      'first tie',
      'second tie',
      'third tie',
      'large fee, poor ratio',
      'free',
    ]);
  });

  test('one that does not fit the budget is passed over for a smaller one, and runs later', () => {
    const { chain, b, run, fates } = setUp();
    run(...[3e9, 3e9, 5_294_967_295 - 3_002e6].map((gas) => message(b, [], { ...LATER, gas })));
    advanceTo(chain, 50, 0);
    expect(fates()).toEqual(['ran', 'passed-over', 'ran']);
    chain.advance({ slots: 1 });
    expect(fates()).toEqual(['ran', 'ran', 'ran']);
  });

  test("gas declared by the slot's operations and deferred calls is out of the budget", () => {
    const { chain, b, run, fates } = setUp();
    run(message(b, [], { gas: 999_000_001 }), message(b, [], { gas: 999_000_000 }));
    expect(fates()).toEqual(['passed-over', 'ran']);
    run(booking(b), message(b, [], { ...LATER, gas: 5_293_967_295 - 10_750_000 + 1 }));
    advanceTo(chain, 50, 0);
    expect(fates().slice(2)).toEqual(['ran', 'passed-over']);
  });

  test.each([
    ['a misspelt handler', [], { name: 'rnu' }, 'no function "rnu"; it exports main, run'],
    ['an abort', [['abort', 'refused']], {}, 'refused'],
    ['too little gas', [['create_sc', '']], {}, 'out of gas'],
  ])('%s fails it for good, says why and returns the coins', (_, steps, options, reason) => {
    const { chain, a, b, run } = setUp();
    run(message(b, steps, { ...options, coins: 7, fee: 5 }));
    chain.advance({ hours: 1 });
    expect(chain.messages()).toMatchObject([
      { fate: 'failed', error: expect.stringContaining(reason) },
    ]);
    expect(chain.events()).toMatchObject([
      { data: expect.stringContaining('Asynchronous Message'), context: { is_error: true } },
    ]);
    expect([chain.balanceOf(a), chain.balanceOf(b)]).toEqual([100n * MAS - 5n, 100n * MAS]);
  });

  test('a message meets the code that an earlier one of its batch left', () => {
    const { b, run, fates } = setUp();
    run(message(b, [['set_bytecode', 'junk']], { gas: 800e6 }), message(b));
    expect(fates()).toEqual(['ran', 'failed']);
  });

  test('a contract keeps itself running for a week', () => {
    const { chain, a, fates } = setUp();
    chain.call(a, 'tick', encode(a, 225));
    chain.advance({ days: 7 });
    expect(fates()).toEqual([...Array(168).fill('ran'), 'pending']);
  });
});

describe('triggers', () => {
  test('a key trigger needs a write of that key that stands, and runs a slot later', () => {
    const { chain, a, b, run, attempt, fates } = setUp();
    chain.setStorage(a, 'k', 'same');
    run(message(b, [], { trigger: [a, 'k'] }));
    run(['set_data', 'other', '']);
    attempt(['set_data', 'k', 'undone'], ['abort', '']);
    expect(fates()).toEqual(['waiting-for-trigger']);
    run(['set_data', 'k', 'same']);
    expect(fates()).toEqual(['pending']);
    chain.advance({ slots: 1 });
    expect(fates()).toEqual(['ran']);
  });

  test('an address trigger fires on a transfer of 0, and stays armed until the start', () => {
    const { chain, b, run, fates } = setUp();
    run(message(b, [], { ...LATER, trigger: [b, ''] }));
    expect(fates()).toEqual(['waiting-for-trigger']);
    run(['transfer_coins', b, 0]);
    advanceTo(chain, 49, 31);
    expect(fates()).toEqual(['pending']);
    chain.advance({ slots: 1 });
    expect(fates()).toEqual(['ran']);
  });

  test('a write earlier in the emission slot counts', () => {
    const { a, b, run, fates } = setUp();
    run(['set_data', 'k', ''], message(b, [], { trigger: [a, 'k'] }));
    expect(fates()).toEqual(['pending']);
  });
});

describe('loss', () => {
  test('expiry comes a slot after the end, refunds the coins, emits nothing and arms nothing', () => {
    const { chain, a, b, run, fates } = setUp();
    run(message(b, [], { end: [50, 0], coins: 7, trigger: [b, 'never'] }));
    chain.call(b, 'run', script(message(b, [], { trigger: [a, ''] })));
    advanceTo(chain, 50, 0);
    expect(chain.balanceOf(a)).toBe(100n * MAS - 7n);
    chain.advance({ slots: 1 });
    expect(fates()).toEqual(['expired', 'waiting-for-trigger']);
    expect([chain.balanceOf(a), chain.events(), chain.messages()[0].error]).toEqual([
      100n * MAS,
      [],
      'its trigger never fired',
    ]);
  });

  test('beyond 500 the cheapest and newest is evicted, with its coins back and no event', () => {
    const { chain, a, b, run, fates } = setUp();
    run(...[0, 0, 1].map((fee) => message(b, [], { ...LATER, fee, coins: 7 })));
    chain.flood({ count: 497 });
    expect(fates()).toEqual(['pending', 'pending', 'pending']);
    chain.flood({ count: 1 });
    expect(fates()).toEqual(['pending', 'evicted', 'pending']);
    expect([chain.balanceOf(a), chain.events()]).toEqual([100n * MAS - 15n, []]);
  });

  test('congestion delays a message, or outlasts it', () => {
    const { chain, b, run } = setUp();
    chain.congest({ periods: 100 });
    run(message(b), message(b, [], { end: [50, 0] }));
    chain.advance({ days: 1 });
    expect(chain.messages()).toMatchObject([
      { fate: 'ran', slot: { period: expect.toSatisfy((period) => period > 100) } },
      { fate: 'expired', error: 'no slot in its window had 11000000 gas left' },
    ]);
  });
});
