import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DAY, HOUR, startSchedule } from './support/schedule.ts';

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
