import { encodeCall, storageEntry } from '@trestle/massa-codegen/client';
import { MAS } from '@trestle/massa-vm';
import { describe, expect, test } from 'vitest';
import { CUSTODY, DAY, HOUR, MINUTE, deployScheduled, startSchedule } from './support/schedule.ts';

const onTime = (tag, due) => ({ tag, due, missed: 0n, lateSeconds: 0 });

describe.each(['BestEffort', 'Certain'])('with timing %s', (timing) => {
  test.each([100n, DAY, 8n * DAY, 100n * DAY])('a job runs once, %i seconds later', (at) => {
    const s = startSchedule();
    const id = s.add({ at, timing });
    expect(s.contract.scheduledJob(id).nextRunAt).toBe(s.start + at);

    s.advanceTo(at + 30n * DAY);
    expect(s.runs()).toEqual([onTime(0, at)]);
    expect([s.health(), s.contract.scheduledJob(id)]).toEqual(['Idle', null]);
    expect(s.chain.nextWorkTimeMs()).toBeUndefined();
  });

  test('an interval that fits no period does not drift', () => {
    const s = startSchedule();
    s.add({ at: 100n, every: 37n, timing });
    s.advanceTo(100n + 29n * 37n);
    expect(s.runs()).toEqual(Array.from({ length: 30 }, (_, n) => onTime(0, BigInt(100 + 37 * n))));
  });

  test('a cancelled job never runs, though its wake-up is on its way', () => {
    const s = startSchedule();
    const id = s.add({ at: 200n, timing });
    s.add({ tag: 1, at: 300n, timing });
    s.advanceTo(182n);
    expect(s.contract.cancel(id)).toBe(true);
    s.advanceTo(DAY);
    expect(s.runs()).toEqual([onTime(1, 300n)]);
    expect(s.contract.cancel(id)).toBe(false);
  });

  test('a handler can cancel its own job, and add another', () => {
    const s = startSchedule();
    s.contract.behave(0, 'CancelItself');
    s.contract.behave(5, 'AddJob');
    s.add({ at: 200n, every: MINUTE, timing });
    s.add({ tag: 5, at: 400n, timing });
    s.advanceTo(DAY);
    expect(s.runs()).toEqual([onTime(0, 200n), onTime(5, 400n), onTime(6, 500n)]);
  });
});

test('a time in the past runs at once', () => {
  const s = startSchedule();
  s.contract.add(0, 1, 0n, 0n, 'BestEffort');
  s.chain.advance({ slots: 1 });
  expect(s.tags()).toEqual([0]);
});

test('a certain job keeps its slot while no message can run', () => {
  const s = startSchedule();
  s.add({ at: 10n * MINUTE, every: 10n * MINUTE, timing: 'Certain' });
  s.chain.congest({ hours: 2 });
  s.advanceTo(HOUR);
  expect(s.runs()).toEqual([1n, 2n, 3n, 4n, 5n, 6n].map((n) => onTime(0, n * 10n * MINUTE)));
});

test('a certain occurrence whose slot is full runs best effort, and the next is booked again', () => {
  const s = startSchedule();
  const rival = deployScheduled(s.chain);
  const fill = () => rival.add(0, 1, s.start + 2n * HOUR, 0n, 'Certain');
  // 72 calls of 13,750,000 gas leave no room for another in 1,000,000,000.
  rival.add(0, 72, s.start + 2n * HOUR, 0n, 'Certain');
  expect(fill).toThrow('slot is fully booked');

  s.add({ at: HOUR, every: HOUR, timing: 'Certain' });
  s.advanceTo(3n * HOUR);

  expect(s.runs()).toEqual([1n, 2n, 3n].map((n) => onTime(0, n * HOUR)));
  const booked = s.chain
    .messages()
    .filter((call) => call.target === s.contract.address && call.function === 'scheduleBooked');
  expect(booked.map(({ fate }) => fate)).toEqual(['ran', 'ran', 'pending']);
  expect([s.health(), s.contract.otherBalance()]).toEqual(['Healthy', CUSTODY]);
});

describe('configure', () => {
  test("sets the messages' fee, which decides whether they outlast a flood", () => {
    const ranOnTime = [undefined, 2_000_000n].map((fee) => {
      const s = startSchedule();
      if (fee) s.contract.configure(fee, HOUR);
      s.add({ at: 5n * MINUTE });
      // 1,000,000 nanoMAS for each million gas.
      s.chain.flood({ fee: 2_100_000n, periods: 100 });
      s.advanceTo(6n * MINUTE);
      return s.tags();
    });
    expect(ranOnTime).toEqual([[], [0]]);
  });

  test.each([10n * MINUTE, 2n * HOUR])('spaces the watchdogs %i seconds apart', (gap) => {
    const s = startSchedule();
    s.contract.configure(10_000n, gap);
    s.add({ at: 2n * MINUTE, every: 2n * MINUTE });
    const watchdogAt = () => s.contract.scheduleStatus().watchdogAt - s.start;

    const first = watchdogAt();
    s.advanceTo(first + 1n);
    expect(watchdogAt()).toBe(first + gap);
  });
});

test('jobs that each jump the queue run in order, and leave few messages in the pool', () => {
  const s = startSchedule();
  for (let tag = 30; tag > 0; tag--) s.add({ tag, at: BigInt(tag) * DAY });
  expect(s.pooled().length).toBeLessThanOrEqual(10);
  s.advanceTo(31n * DAY);
  expect(s.runs()).toEqual(
    Array.from({ length: 30 }, (_, n) => onTime(n + 1, BigInt(n + 1) * DAY)),
  );
});

test('the next run is the earliest of all jobs, whatever their timing', () => {
  const s = startSchedule();
  const next = () => s.contract.scheduleStatus().nextRunAt - s.start;
  s.add({ count: 2, at: 10n * DAY, timing: 'Certain' });
  expect(next()).toBe(10n * DAY);
  s.add({ at: 9n * DAY });
  expect(next()).toBe(9n * DAY);
  s.add({ at: HOUR + 10n });
  s.add({ at: HOUR, timing: 'Certain' });
  expect(next()).toBe(HOUR);
});

test('1,000 jobs due together share few messages, at the gas per job of 100', () => {
  const [few, many] = [100, 1000].map((count) => {
    const s = startSchedule();
    for (let tag = 0; tag < count; tag += 100) s.add({ tag, count: 100, at: HOUR, every: DAY });
    let [gas, mostPooled] = [0, 0];
    s.chain.onSlot(({ executions }) => {
      for (const { trace } of executions) gas += trace.gasUsed;
      mostPooled = Math.max(mostPooled, s.pooled().length);
    });
    s.advanceTo(HOUR + MINUTE);

    expect(s.tags()).toEqual(Array.from({ length: count }, (_, tag) => tag));
    expect(mostPooled).toBeLessThanOrEqual(3);
    return gas / count;
  });
  expect(many / few).toBeLessThanOrEqual(1.1);
});

describe('on change', () => {
  function startWatching(key) {
    const s = startSchedule();
    const other = deployScheduled(s.chain);
    const bytes =
      key === undefined ? new Uint8Array() : storageEntry(other.abi, 'values', [key]).key;
    const id = s.contract.watch(0, other.address, bytes);
    const runsAfter = (action) => {
      const before = s.runs().length;
      action();
      s.chain.advance({ seconds: 20 });
      return s.runs().length - before;
    };
    return { ...s, other, id, runsAfter };
  }

  test('of a key, a job runs for each new value and for nothing else', () => {
    const { chain, contract, other, id, runsAfter } = startWatching(1);
    expect(runsAfter(() => other.setValue(1, 10n))).toBe(1);
    expect(runsAfter(() => other.setValue(1, 10n))).toBe(0);
    expect(runsAfter(() => other.setValue(2, 10n))).toBe(0);
    expect(runsAfter(() => chain.advance({ hours: 5 }))).toBe(0);
    expect(runsAfter(() => other.setValue(1, 11n))).toBe(1);
    contract.cancel(id);
    expect(runsAfter(() => other.setValue(1, 12n))).toBe(0);
  });

  test('of an address, a job runs for any write', () => {
    const { chain, other, runsAfter } = startWatching();
    expect(runsAfter(() => other.setValue(2, 10n))).toBe(1);
    expect(runsAfter(() => chain.transfer(other.address, 5n))).toBe(1);
    expect(runsAfter(() => chain.advance({ hours: 3 }))).toBe(0);
  });

  test('a change is noticed although its trigger was evicted', () => {
    const { chain, other, runsAfter } = startWatching(1);
    chain.flood({ periods: 1 });
    chain.advance({ minutes: 1 });
    expect(runsAfter(() => other.setValue(1, 10n))).toBe(0);
    expect(runsAfter(() => chain.advance({ minutes: 70 }))).toBe(1);
    expect(runsAfter(() => other.setValue(1, 11n))).toBe(1);
  });

  test('a change is not forgotten when its handler aborts', () => {
    const { chain, contract, other, runsAfter } = startWatching(1);
    contract.behave(0, 'Abort');
    expect(runsAfter(() => other.setValue(1, 10n))).toBe(0);
    contract.behave(0, 'Work');
    expect(runsAfter(() => chain.advance({ minutes: 5 }))).toBe(1);
  });
});

describe('refuses', () => {
  const s = startSchedule();
  const { contract, start } = s;
  const [{ address: account }] = s.chain.accounts;

  test.each([
    ['maxGas under 2,100,000', () => contract.addSized(2_099_999n, 1, start)],
    ['maxGas over 850,000,000', () => contract.addSized(850_000_001n, 1, start)],
    ['at most 24 events', () => contract.addSized(5_000_000n, 25, start)],
    ['not milliseconds', () => contract.addSized(5_000_000n, 1, start * 1000n)],
    ['over 10 years', () => s.add({ at: 0n, every: 3651n * DAY })],
    ['at most 255 bytes', () => contract.watch(0, account, new Uint8Array(256))],
    ['name a key', () => contract.watch(0, contract.address, new Uint8Array())],
    ['slot is fully booked', () => s.add({ count: 80, at: HOUR, timing: 'Certain' })],
    ['60 seconds to 7 days', () => contract.configure(1n, 59n)],
    ['no such job', () => contract.retryJob(99n)],
    ['Only the contract itself', () => contract.scheduleRun(1n)],
    ['Only the contract itself', () => contract.work(0)],
  ])('%s', (message, action) => {
    expect(action).toThrow(message);
  });

  test('a ninth watch', () => {
    const watch = () => contract.watch(0, account, Uint8Array.of(1));
    for (let count = 0; count < 8; count++) watch();
    expect(watch).toThrow('at most 8 watches');
  });
});

test.each([2_100_000n, 850_000_000n])('a task of %i gas is accepted and runs', (maxGas) => {
  const s = startSchedule();
  s.contract.addSized(maxGas, 24, s.start + HOUR);
  s.advanceTo(HOUR);
  expect(s.runs()).toEqual([onTime(0, HOUR)]);
});

test('gas estimated while a wake-up is on its way is still enough once it has gone', () => {
  const { chain, contract, start, ...s } = startSchedule();
  s.add({ at: MINUTE });
  const call = encodeCall(contract.abi, 'add', [1, 1, start + 2n * MINUTE, 0n, 'BestEffort']);
  const { gasNeeded } = chain.read(contract.address, 'add', call.parameter, { coins: MAS });

  s.advanceTo(2n * MINUTE);
  chain.call(contract.address, 'add', call.parameter, {
    coins: MAS,
    maxGas: (gasNeeded * 12n) / 10n,
  });
  s.advanceTo(3n * MINUTE);
  expect(s.tags()).toEqual([0, 1]);
});
