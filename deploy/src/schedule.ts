import { type Duration, formatAmount } from '@trestle/protocol';

import type { Handle, Task } from './app.ts';
import { MAS } from './blueprint.ts';
import { amount, duration, NATIVE_DECIMALS } from './fields.ts';

export interface ScheduleOptions {
  /** MAS that a deploy fills the schedule up to, once less than half is left. 5 by default. */
  funds?: string;
  /** `check` fails if the funds last less than this at the present rate. A week by default. */
  runway?: Duration;
}

const WEEK_SECONDS = 604_800;

/** The fields of {@link ScheduleOptions}, for an application's schema. */
export const scheduleOptions = {
  funds: amount(NATIVE_DECIMALS.massa).default(5n * MAS),
  runway: duration.default(WEEK_SECONDS),
};

/** What every contract with a `Scheduler` exports. */
interface Scheduled {
  scheduleStatus(): Promise<{ health: string; fundsNanoMas: bigint; fundedUntil: bigint | null }>;
  topUpSchedule(amountNanoMas: bigint, options?: { coins: bigint }): Promise<unknown>;
}

const inMas = (nanoMas: bigint) => `${formatAmount(nanoMas, NATIVE_DECIMALS.massa)} MAS`;
const inDays = (seconds: number) => `${(seconds / 86_400).toFixed(1)} days`;

/** Funds a contract's schedule, and has `check` watch its health. `funds` is in nanoMAS, `runway` in seconds. */
export async function keepScheduleFunded<Client extends Scheduled>(
  on: Task,
  handle: Handle<Client>,
  { funds, runway = WEEK_SECONDS }: { funds: bigint; runway?: number },
): Promise<void> {
  const self = handle as unknown as Handle<Scheduled>;
  const minimum = (funds + 1n) / 2n;
  await on.ensure('schedule funds', {
    read: async () => (await self.read.scheduleStatus()).fundsNanoMas,
    expected: `at least ${inMas(minimum)}`,
    accept: (left) => left >= minimum,
    show: inMas,
    initial: 0n,
    write: (left = 0n) => self.write.topUpSchedule(funds - left, { coins: funds - left }),
  });
  await on.watch('schedule runway', {
    async read() {
      const [{ fundedUntil }, { latest }] = await Promise.all([
        self.read.scheduleStatus(),
        on.node.head(),
      ]);
      return fundedUntil === null ? Infinity : Math.max(0, Number(fundedUntil) - latest.timeSec);
    },
    expected: `at least ${inDays(runway)}`,
    accept: (seconds) => seconds >= runway,
    show: inDays,
    hint: "Raise the application's funds and deploy, or call topUpSchedule.",
  });
  await on.watch('schedule health', {
    read: async () => (await self.read.scheduleStatus()).health,
    expected: 'Healthy or Idle',
    accept: (health) => health === 'Healthy' || health === 'Idle',
    hint: 'Anyone may call topUpSchedule, restartSchedule and retryJob.',
  });
}
