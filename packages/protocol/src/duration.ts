import { InputError } from './errors.ts';

const UNIT_SECONDS = { weeks: 604_800, days: 86_400, hours: 3_600, minutes: 60, seconds: 1 };

export type Duration = Partial<Record<keyof typeof UNIT_SECONDS, number>>;

/** @example toSeconds({ days: 1, hours: 12 }) // 129_600 */
export function toSeconds(duration: Duration): number {
  const units = new Map(Object.entries(UNIT_SECONDS));
  let total = 0;
  for (const [unit, count] of Object.entries(duration)) total += count * (units.get(unit) ?? NaN);
  if (!Number.isSafeInteger(total) || total < 0) {
    throw new InputError(`${JSON.stringify(duration)} is not a duration in whole seconds.`, {
      hint: `Give counts of zero or more for any of ${[...units.keys()].join(', ')}.`,
    });
  }
  return total;
}
