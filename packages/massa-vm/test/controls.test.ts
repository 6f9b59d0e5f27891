import { describe, expect, onTestFinished, test, vi } from 'vitest';

import { describeSlot, describeTrace, MAS, testAccount } from '../src/index.ts';
import { providerFor } from '../src/provider.ts';
import { runInRealTime } from '../src/real-time.ts';
import { booking, message, say, setUp } from './probe.ts';
import { script } from './script.ts';
import { wat } from './wat.ts';

test('a snapshot restores state, clock, events and schedule, any number of times', () => {
  const { chain, a, b, run } = setUp();
  run(message(b, [say('later')], { start: [50, 0] }));
  const [id, before] = [chain.snapshot(), chain.save()];
  for (const value of ['one', 'two']) {
    run(['set_data', 'k', value]);
    chain.advance({ hours: 1 });
    expect(chain).toEmit('later');
    chain.revert(id);
    expect([chain.save() === before, chain.storage(a, 'k')]).toEqual([true, undefined]);
  }
});

test('a test acts as any address, and a read keeps nothing', () => {
  const { chain, a, b } = setUp();
  for (const from of [b, testAccount(99).address]) {
    expect(chain.call(a, 'run', script(say('x')), { from }).events[0].context.call_stack).toEqual([
      from,
      a,
    ]);
  }
  const before = chain.save();
  expect(chain.read(a, 'run', script(['set_data', 'k', 'v'], say('read'), message(b)))).toEmit(
    'read',
  );
  expect(chain.save() === before).toBe(true);
});

test('a replay gives slots that are not final other outcomes, and can drop an operation', () => {
  const { chain, a, attempt, run, emitted } = setUp({ finality: 'manual' });
  chain.finalize();
  run(['create_sc', ''], say('$'));
  const { operationId } = attempt(['set_data', 'k', 'v']);
  const [[address], slot] = [emitted(), chain.slot];
  expect([!!chain.storage(a, 'k'), !!chain.storage(a, 'k', { final: true })]).toEqual([
    true,
    false,
  ]);
  chain.replay({ drop: [operationId] });
  expect(emitted()).toEqual([expect.stringMatching(/^AS/)]);
  expect([chain.bytecode(address), chain.storage(a, 'k'), chain.slot]).toEqual([
    undefined,
    undefined,
    slot,
  ]);
});

test('in real time the clock runs, and an operation waits for its thread', async () => {
  const { chain, user } = setUp();
  const provider = await providerFor(chain);
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const [stop, startMs, before] = [runInRealTime(chain), chain.timeMs, chain.balanceOf(user)];
  await provider.transfer(chain.accounts[1].address, MAS);
  vi.advanceTimersByTime(15_500);
  expect([chain.timeMs - startMs, chain.balanceOf(user)]).toEqual([15_500, before]);
  vi.advanceTimersByTime(500);
  expect(chain.balanceOf(user)).toBe(before - MAS - MAS / 100n);
  stop();
});

test.each([
  ['not a unit of time', ({ chain }) => chain.advance({ weeks: 1 })],
  ['0 or more', ({ chain }) => chain.advance({ days: -1 })],
  ['cannot go that far', ({ chain }) => chain.advance({ days: 1e12 })],
  ['not a Massa address', ({ chain }) => chain.balanceOf('0x12')],
  ['must be a bigint', ({ chain, a }) => chain.transfer(a, 1)],
  ['no snapshot 9', ({ chain }) => chain.revert(9)],
  ['a block holds 300000', ({ chain, a }) => chain.call(a, 'run', new Uint8Array(300_000))],
  [
    'over the limit of 4294167295',
    ({ chain, a }) => chain.call(a, 'run', '', { maxGas: 4_294_167_296n }),
  ],
  ['at most 255 bytes', ({ chain, a }) => chain.call(a, 'f'.repeat(256))],
])('bad input is named: %s', (reason, act) => {
  const context = setUp();
  expect(() => act(context)).toThrow(reason);
});

describe('debugging', () => {
  test('a trace has the gas, coins, storage cost and transfers of each frame', () => {
    const { a, b, user, attempt } = setUp();
    const { trace, gasUsed } = attempt([
      'call',
      b,
      'run',
      script(['set_data', 'k', 'v'], ['transfer_coins', user, 3]),
      9,
    ]);
    expect(trace).toMatchObject({
      address: a,
      gasUsed: Number(gasUsed),
      storageCost: '0',
      calls: [
        {
          address: b,
          coins: '9',
          storageCost: '600000',
          transfers: [
            { from: a, to: b, amount: '9' },
            { from: b, to: user, amount: '3' },
          ],
        },
      ],
    });
    expect(describeTrace(trace)).toContain(
      `\n  call ${b}.run (gas ${trace.calls[0].gasUsed}, coins 0.000000009 MAS, storage 0.0006 MAS)`,
    );
  });

  test("the slots' transfers account for every change of balance", () => {
    const { chain, a, b, user, run, attempt } = setUp();
    const stranger = testAccount(99).address;
    const balances = () =>
      Object.fromEntries(
        [a, b, user, stranger].map((address) => [address, chain.balanceOf(address)]),
      );
    const expected = balances();
    chain.onSlot(({ transfers }) => {
      for (const { from, to, amount } of transfers) {
        if (from) expected[from] -= BigInt(amount);
        if (to) expected[to] += BigInt(amount);
      }
    });
    run(['set_data', 'k', 'v'], ['transfer_coins', stranger, MAS], booking(b, [], { coins: 1 }));
    run(
      message(b, [], { coins: 2, fee: 3 }),
      message(b, [['abort', '']], { coins: 4 }),
      message(b, [], { coins: 5, trigger: [b, 'never'] }),
    );
    attempt(['transfer_coins', b, 6], ['abort', '']);
    chain.call(a, 'run', script(['delete_data', 'k']), { coins: 7n, fee: 8n });
    chain.advance({ days: 1 });
    expect(balances()).toEqual(expected);
  });

  test("a slot's transfers beyond 10,000 are summed", () => {
    const { chain, a, b, run } = setUp();
    let transfers;
    chain.onSlot((report) => ({ transfers } = report));
    const loop = `(import "massa" "assembly_script_transfer_coins" (func $pay (param i32 i64)))
      (data (i32.const 0) "\\${(2 * b.length).toString(16)}\\00\\00\\00${b.replace(/./g, '$&\\00')}")
      (func (export "f") (local i32) loop i32.const 4 i64.const 1 call $pay
        local.get 0 i32.const 1 i32.add local.tee 0 i32.const 10500 i32.ne br_if 0 end)`;
    run(['set_bytecode', wat(loop)]);
    chain.call(a, 'f');
    expect([transfers.length, transfers.at(-1).amount]).toEqual([10_001, '500']);
  });

  test("the log tells fates and causes, and a contract's text stays text", () => {
    const { chain, a, b, run } = setUp();
    const log = [];
    chain.onSlot((report) => log.push(describeSlot(report, { traces: true })));
    run(
      say('two\nlines\x1b[2J'),
      message(b, [], { name: 'rnu' }),
      message(b, [], { coins: MAS, trigger: [b, 'never'] }),
    );
    chain.advance({ days: 1 });
    for (const text of [
      'event two\\u{a}lines\\u{1b}[2J',
      'failed: the contract has no function "rnu"',
      'waiting-for-trigger',
      `] 1 MAS from the protocol to ${a} (refund)`,
      'expired: its trigger never fired',
    ]) {
      expect(log.join('\n')).toContain(text);
    }
  });
});

describe('matchers', () => {
  test('toEmit looks at the emitter, and skips the events of a failure', () => {
    const { chain, a, b, attempt } = setUp();
    const receipt = attempt(say('paid 5'));
    expect(receipt).toEmit(/^paid \d$/, { from: a });
    expect(receipt.events).not.toEmit('paid', { from: b });
    attempt(say('undone'), ['abort', '']);
    expect(() => expect(chain).toEmit('undone')).toThrow('"undone" (its execution failed)');
    expect(() => expect(5).not.toEmit('x')).toThrow('takes a receipt');
  });

  test('toAbortWith takes a receipt, a function or a promise, and fails when it should', async () => {
    const { run, attempt } = setUp();
    expect(() => run(['abort', 'not yours'])).toAbortWith('not yours');
    await expect((async () => run(['abort', 'not yours']))()).toAbortWith(/yours/);
    expect(() => expect(attempt()).toAbortWith('x')).toThrow('it succeeded');
    expect(() => expect(attempt(['abort', 'one'])).toAbortWith('other')).toThrow(
      'it failed with: one',
    );
    await expect(expect(Promise.resolve(1)).toAbortWith('x')).rejects.toThrow('it succeeded');
    expect(() => expect(undefined).not.toAbortWith('x')).toThrow('takes a receipt');
  });
});
