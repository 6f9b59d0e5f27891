import { ScheduledSenderClient } from '@trestle/contracts-massa/scheduled-sender';
import { messageOf } from '@trestle/protocol';

import type { Schedule } from '../api.ts';
import { contractsOf, type Source } from './source.ts';

const timeOf = (seconds: bigint | null) => (seconds === null ? undefined : Number(seconds));

export function readSchedules(source: Source): Promise<Schedule[]> {
  const reads = contractsOf(source).flatMap(({ scheduled, node, chain, app, address }) => {
    if (!scheduled || node.kind !== 'massa') return [];
    // Every contract with a Scheduler exports the same `scheduleStatus`, so one client reads them all.
    return new ScheduledSenderClient(node.provider, address).scheduleStatus().then(
      (found): Schedule => ({
        chain,
        app,
        address,
        status: {
          health: found.health,
          jobs: Number(found.jobs),
          failingJobs: Number(found.failingJobs),
          nextRunSec: timeOf(found.nextRunAt),
          watchdogSec: timeOf(found.watchdogAt),
          fundsNanoMas: String(found.fundsNanoMas),
          costPerDayNanoMas: String(found.costPerDayNanoMas),
          fundedUntilSec: timeOf(found.fundedUntil),
        },
      }),
      (error: unknown): Schedule => ({ chain, app, address, error: messageOf(error) }),
    );
  });
  return Promise.all(reads);
}
