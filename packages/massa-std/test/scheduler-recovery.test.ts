import { encodeCall } from '@trestle/massa-codegen/client';
import { MAS } from '@trestle/massa-vm';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CUSTODY, DAY, HOUR, MINUTE, startSchedule } from './support/schedule.ts';

const upTo = (count) => Array.from({ length: count }, (_, index) => index);

describe('a failing job', () => {
  test.each(['Abort', 'BurnGas'])('that does %s holds the others up for under a minute', (how) => {
    const s = startSchedule();
    s.contract.behave(3, how);
    s.add({ count: 30, at: HOUR });
    s.advanceTo(HOUR + MINUTE);
    expect(s.tags()).toEqual(upTo(30).filter((tag) => tag !== 3));
    expect(s.contract.scheduleStatus()).toMatchObject({ health: 'Failing', failingJobs: 1n });
  });

  test('among 1,000 due together each week keeps none of them from running', () => {
    const s = startSchedule();
    s.contract.behave(500, 'Abort');
    for (let tag = 0; tag < 1000; tag += 100) s.add({ tag, count: 100, at: HOUR, every: 7n * DAY });
    s.advanceTo(7n * DAY + HOUR + 2n * MINUTE);
    const others = upTo(1000).filter((tag) => tag !== 500);
    expect(s.tags()).toEqual([...others, ...others]);
    expect(s.contract.otherBalance()).toBe(CUSTODY);
  });

  test('that only emits more than it declared is run alone, and not blamed', () => {
    const s = startSchedule();
    s.contract.behave(2, 'Chatter');
    s.add({ count: 10, at: HOUR });
    s.advanceTo(HOUR + MINUTE);
    expect([s.tags(), s.contract.events('JobFailed')]).toEqual([upTo(10), []]);
  });

  test.each(['BestEffort', 'Certain'])(
    'is parked after seven attempts, until retried: %s',
    (timing) => {
      const s = startSchedule();
      s.contract.behave(0, 'Abort');
      const id = s.add({ at: HOUR, timing });
      s.advanceTo(10n * DAY);
      expect(s.contract.scheduledJob(id)).toMatchObject({ failures: 7, nextRunAt: null });
      expect(s.health()).toBe('Failing');

      s.contract.behave(0, 'Work');
      s.stranger.retryJob(id);
      s.advanceTo(20n * DAY);
      expect([s.tags(), s.health(), s.contract.otherBalance()]).toEqual([[0], 'Idle', CUSTODY]);
    },
  );

  test('cannot be parked early by a stranger who retries it again and again', () => {
    const s = startSchedule();
    s.contract.behave(0, 'Abort');
    const id = s.add({ at: HOUR });
    s.advanceTo(HOUR + MINUTE);
    for (let attempt = 0; attempt < 10; attempt++) {
      s.stranger.retryJob(id);
      s.chain.advance({ seconds: 20 });
    }
    s.contract.behave(0, 'Work');
    s.advanceTo(2n * HOUR);
    expect(s.tags()).toEqual([0]);
  });

  test('that repeats is never parked, and resumes on its own grid', () => {
    const s = startSchedule();
    s.contract.behave(0, 'Abort');
    s.add({ at: DAY, every: DAY });
    s.advanceTo(4n * DAY + 12n * HOUR);
    s.contract.behave(0, 'Work');
    s.advanceTo(6n * DAY);
    expect(s.runs()).toMatchObject([
      { due: DAY, missed: 4n },
      { due: 6n * DAY, missed: 0n, lateSeconds: 0 },
    ]);
    expect(s.health()).toBe('Healthy');
  });
});

describe('a lost wake-up', () => {
  const losses = {
    evicted: (chain) => chain.flood(),
    expired: (chain) => chain.congest({ minutes: 10 }),
  };

  test.each(Object.keys(losses))('that was %s is made good with no outside call', (fate) => {
    const s = startSchedule();
    s.add({ at: 5n * MINUTE, every: 30n * MINUTE });
    s.advanceTo(4n * MINUTE);
    losses[fate](s.chain);
    s.advanceTo(8n * MINUTE);
    expect([s.runs(), s.health()]).toEqual([[], 'Overdue']);

    s.advanceTo(3n * HOUR);
    expect(s.chain.messages().map((message) => message.fate)).toContain(fate);
    expect(s.runs().map(({ due }) => due / MINUTE)).toEqual([5n, 35n, 65n, 95n, 125n, 155n]);
    expect(s.runs()[0].lateSeconds).toBeLessThanOrEqual(300);
    expect([s.health(), s.contract.events('JobFailed')]).toEqual(['Healthy', []]);
  });

  test('is made good when the job is further off than a deferred call can be booked', () => {
    const s = startSchedule();
    s.add({ at: 20n * DAY });
    s.chain.flood();
    s.advanceTo(21n * DAY);
    expect(s.tags()).toEqual([0]);
    expect(s.runs()[0].lateSeconds).toBeLessThanOrEqual(300);
  });

  test('does not stop the jobs even if the pool stays full', () => {
    const s = startSchedule();
    s.add({ count: 30, at: 5n * MINUTE });
    s.chain.flood({ periods: 1000 });
    s.advanceTo(HOUR);
    expect(s.tags()).toEqual(upTo(30));
    expect(s.contract.events('ScheduleRescued').length).toBeGreaterThan(1);
  });

  test.each([5n, 50n, 110n])(
    'is made good, with no blame, though a stranger restarts %i seconds before each watchdog',
    (lead) => {
      const s = startSchedule();
      s.add({ count: 2, at: 5n * MINUTE });
      s.chain.flood({ periods: 10_000 });
      for (let round = 0; round < 3 && s.health() !== 'Idle'; round++) {
        const watchdogAt = s.contract.scheduleStatus().watchdogAt - s.start;
        s.advanceTo(watchdogAt - lead - 16n);
        s.stranger.restartSchedule();
        s.advanceTo(watchdogAt + 5n);
      }
      expect([s.tags(), s.contract.events('JobFailed')]).toEqual([[0, 1], []]);
    },
  );

  test('is not blamed on its job by a watchdog that comes before the check is given up', () => {
    const s = startSchedule();
    s.add({ at: 5n * MINUTE });
    const watchdogAt = s.contract.scheduleStatus().watchdogAt - s.start;
    s.advanceTo(watchdogAt - 80n);
    s.chain.flood({ periods: 10_000 });
    s.add({ tag: 1, at: watchdogAt - 60n });
    s.advanceTo(watchdogAt + 10n * MINUTE);
    expect([s.tags(), s.contract.events('JobFailed')]).toEqual([[0, 1], []]);
  });

  test('that a stranger replaced, and that then arrives, runs nothing twice and forks nothing', () => {
    const s = startSchedule();
    s.add({ at: 100n, every: 10n * MINUTE });
    s.chain.congest({ seconds: 170 });
    s.advanceTo(130n);
    s.stranger.restartSchedule();
    s.stranger.restartSchedule();
    const [late] = s.chain.messages();
    expect(late.fate).toBe('passed-over');

    s.advanceTo(HOUR);
    expect(s.chain.messages()[0].fate).toBe('ran');
    expect(s.runs().map(({ due }) => due)).toEqual(upTo(6).map((n) => BigInt(100 + 600 * n)));
    expect(s.pooled()).toHaveLength(1);
  });
});

test('a wake-up delivered a second time sends nothing and runs nothing', () => {
  const s = startSchedule();
  s.add({ at: MINUTE, every: MINUTE });
  s.advanceTo(3n * MINUTE - 15n);
  const delivered = s.chain.messages().filter(({ fate }) => fate === 'ran');
  expect(s.pooled().map((message) => message.function)).toContain('scheduleRun');

  // Messages are numbered from 1, in the order they were sent.
  const sent = s.chain.messages().filter(({ kind }) => kind === 'message');
  for (const message of delivered) {
    const { address, abi } = s.contract;
    const serial = BigInt(sent.findIndex(({ id }) => id === message.id) + 1);
    const { name, parameter } = encodeCall(abi, message.function, [serial]);
    const { trace } = s.chain.read(address, name, parameter, { from: address });
    expect([trace.transfers, trace.calls]).toEqual([[], []]);
  }
  expect(delivered.map((message) => message.function)).toContain('scheduleRun');
});

describe('the funds', () => {
  test('end with the jobs intact and other MAS untouched, and anyone can top them up', () => {
    const s = startSchedule(MAS / 2n);
    s.add({ at: HOUR, every: HOUR });
    expect(s.health()).toBe('Unguarded');
    s.advanceTo(10n * DAY + MINUTE);
    expect([s.health(), s.contract.otherBalance()]).toEqual(['OutOfFunds', CUSTODY]);
    expect(s.contract.events('ScheduleOutOfFunds')).toHaveLength(1);

    s.stranger.topUpSchedule(10n * MAS);
    s.advanceTo(10n * DAY + HOUR);
    expect(s.runs().reduce((sum, { missed }) => sum + 1n + missed, 0n)).toBe(241n);
    expect(s.health()).toBe('Healthy');
  });

  test('must be there before anything runs', () => {
    const s = startSchedule(0n);
    s.add({ at: MINUTE });
    s.advanceTo(HOUR);
    expect([s.tags(), s.health()]).toEqual([[], 'OutOfFunds']);
    expect(() => s.stranger.restartSchedule()).toThrow('call topUpSchedule');
  });

  test.each([
    ['BestEffort', HOUR, 4n],
    ['BestEffort', 7n * DAY, 3n],
    ['Certain', DAY, 8n],
  ])('last about as long as forecast: %s, every %i seconds', (timing, every, mas) => {
    const s = startSchedule(mas * MAS);
    s.add({ at: every, every, timing });
    const atFirst = s.contract.scheduleStatus().fundedUntil - s.start;
    s.advanceTo(10n * every);
    const { fundsNanoMas, costPerDayNanoMas } = s.contract.scheduleStatus();
    s.advanceTo(20n * every);
    const spentPerDay =
      ((fundsNanoMas - s.contract.scheduleStatus().fundsNanoMas) * DAY) / (10n * every);

    const ratios = [Number(costPerDayNanoMas), Number(mas * MAS * DAY) / Number(atFirst)].map(
      (forecast) => forecast / Number(spentPerDay),
    );
    for (const ratio of ratios) expect(Math.abs(ratio - 1)).toBeLessThan(0.25);
  });

  test('pay for what a handler stores or sends, unless it is declared exempt', () => {
    const s = startSchedule(5n * MAS);
    const payee = s.chain.accounts[2].address;
    const before = s.chain.balanceOf(payee);
    s.contract.behave(0, 'Store');
    s.add({ at: MINUTE });
    s.contract.addPayout(payee, MAS, false);
    s.contract.addPayout(payee, 2n * MAS, true);
    s.advanceTo(HOUR);
    expect(s.chain.balanceOf(payee) - before).toBe(3n * MAS);
    expect(s.contract.otherBalance()).toBe(CUSTODY - 2n * MAS);
  });

  test.each([
    ['the funds, out of other MAS', 6n * MAS, false],
    ['other MAS, out of the funds', 8n * MAS, true],
  ])('a handler cannot spend more than %s', (_, amount, isExempt) => {
    const s = startSchedule(5n * MAS);
    const id = s.contract.addPayout(s.chain.accounts[2].address, amount, isExempt);
    s.advanceTo(2n * MINUTE);
    expect([s.contract.scheduledJob(id).failures, s.contract.otherBalance()]).toEqual([1, CUSTODY]);
  });

  test('cannot be taken as other MAS by attaching coins that are then refunded', () => {
    const s = startSchedule(900n * MAS);
    s.contract.topUpSchedule(900n * MAS);
    const payee = s.chain.accounts[2].address;
    const before = s.chain.balanceOf(payee);
    // Each call of the fixture attaches 1,000 MAS.
    s.contract.sweep(payee);
    expect(s.chain.balanceOf(payee) - before).toBe(CUSTODY);
    expect(s.chain.balanceOf(s.contract.address)).toBe(1800n * MAS);
  });

  test('can be withdrawn, and no more than them', () => {
    const s = startSchedule(5n * MAS);
    const payee = s.chain.accounts[2].address;
    s.add({ at: HOUR });
    expect(() => s.contract.withdraw(payee, 5n * MAS + 1n)).toThrow('more than the funds');
    s.contract.withdraw(payee, 5n * MAS);
    expect(s.health()).toBe('OutOfFunds');
    s.advanceTo(DAY);
    expect([s.tags(), s.health()]).toEqual([[], 'OutOfFunds']);
    expect(s.contract.otherBalance()).toBeGreaterThanOrEqual(CUSTODY);
  });
});

test('whatever the network does, each occurrence is accounted for once, never early', async () => {
  const seconds = fc.constantFrom(1n, 15n, 40n, 130n, 400n, HOUR);
  const step = fc.record({
    action: fc.constantFrom(...'add add add cancel break flood congest squeeze restart'.split(' ')),
    delay: seconds,
    every: fc.constantFrom(0n, 0n, 25n * MINUTE),
    timing: fc.constantFrom('BestEffort', 'BestEffort', 'Certain'),
    pick: fc.nat(),
    wait: seconds,
  });

  const property = fc.property(fc.array(step, { minLength: 8, maxLength: 14 }), (steps) => {
    const s = startSchedule(900n * MAS);
    const jobs = [];
    const broken = new Set();
    for (const { action, delay, every, timing, pick, wait } of steps) {
      const job = jobs[pick % jobs.length];
      if (action === 'add') {
        const [tag, at] = [jobs.length, s.now() - s.start + delay];
        jobs.push({ tag, at, every, id: s.add({ tag, at, every, timing }) });
      } else if (action === 'cancel' && job) {
        if (s.contract.cancel(job.id)) job.runsAtCancel = s.tags().filter((t) => t === job.tag);
      } else if (action === 'break' && job) {
        s.contract.behave(job.tag, 'Abort');
        broken.add(job.tag);
      } else if (action === 'flood') s.chain.flood({ periods: 1 + Number(delay / 16n) });
      else if (action === 'congest') s.chain.congest({ seconds: Number(delay) });
      else if (action === 'squeeze') s.chain.congest({ seconds: Number(delay), messageGas: 95e6 });
      else if (action === 'restart') s.stranger.restartSchedule();
      s.chain.advance({ seconds: Number(wait) });
    }
    for (const tag of broken) s.contract.behave(tag, 'Work');
    const otherMas = s.contract.otherBalance();
    s.chain.advance({ hours: 16 });

    const runs = s.runs();
    for (const { tag, at, every, runsAtCancel } of jobs) {
      const own = runs.filter((run) => run.tag === tag);
      let next = at;
      for (const { due, missed, lateSeconds } of own) {
        expect([due, lateSeconds >= 0]).toEqual([next, true]);
        next += (1n + missed) * every;
      }
      if (runsAtCancel) expect(own).toHaveLength(runsAtCancel.length);
      else if (every === 0n) expect(own).toHaveLength(1);
      else expect(next + MINUTE).toBeGreaterThan(s.now() - s.start);
    }
    expect(s.health()).toMatch(/Healthy|Idle/);
    expect(s.pooled().length).toBeLessThanOrEqual(3);
    expect(s.contract.otherBalance()).toBeGreaterThanOrEqual(CUSTODY);
    expect(s.contract.otherBalance()).toBeLessThanOrEqual(otherMas);
    const failed = s.chain.messages().filter(({ fate }) => fate === 'failed');
    expect(failed.filter(({ error }) => !error.includes('told to abort'))).toEqual([]);
  });
  await fc.assert(property, { seed: 4, numRuns: 40 });
});
