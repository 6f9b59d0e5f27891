import { readFileSync } from 'node:fs';
import { compileContract } from '@trestle/massa-codegen/compile';
import { expect, test } from 'vitest';
import { CUSTODY, DAY, HOUR, startSchedule } from './support/schedule.ts';

// Never regenerate this file: it stands for the storage of contracts that are already deployed.
const formatOne = JSON.parse(
  readFileSync(new URL('./schedule-format-1.json', import.meta.url), 'utf8'),
);

test('a schedule stored in format 1 can be read and resumed', () => {
  const s = startSchedule();
  s.chain.advanceTo(formatOne.timeMs);
  for (const [key, value] of Object.entries(formatOne.entries)) {
    s.chain.setStorage(s.contract.address, Buffer.from(key, 'hex'), Buffer.from(value, 'hex'));
  }
  expect(s.contract.scheduleStatus()).toMatchObject({ jobs: 4n, failingJobs: 1n });
  expect(s.contract.scheduledJob(2n)).toMatchObject({ handler: 'work', everySeconds: DAY });

  s.chain.advance({ hours: 2 });
  s.stranger.restartSchedule();
  s.advanceTo(10n * DAY + HOUR);
  expect(s.tags()).toEqual([0, ...Array(9).fill(1), 2, 1]);
});

test('a schedule stored in a later format is refused', () => {
  const s = startSchedule();
  s.chain.setStorage(s.contract.address, Buffer.from('schedule.format'), Uint8Array.of(2));
  expect(() => s.contract.scheduleStatus()).toThrow('written by a newer version');
});

test('after an upgrade, the messages and deferred calls already sent run the new code', async () => {
  const successor = await compileContract(`${import.meta.dirname}/assembly/scheduled-successor.ts`);
  const s = startSchedule();
  s.add({ tag: 1, at: 200n, every: HOUR });
  s.add({ tag: 2, at: 2n * HOUR, timing: 'Certain' });
  s.advanceTo(HOUR + 184n);
  s.chain.congest({ seconds: 16 });
  expect(s.pooled().map((message) => message.function)).toContain('scheduleRun');

  s.contract.upgrade(successor.bytecode, new Uint8Array());
  const otherMas = s.contract.otherBalance();
  s.advanceTo(3n * HOUR);

  expect(s.tags()).toEqual([1, 101, 109, 102, 101]);
  expect(s.runs()[3]).toMatchObject({ due: 2n * HOUR, lateSeconds: 0 });
  expect([s.health(), s.contract.events('JobFailed')]).toEqual(['Healthy', []]);
  expect([otherMas >= CUSTODY, s.contract.otherBalance()]).toEqual([true, otherMas]);
});
