// Dates and intervals as spreadsheets and people write them.
import { InputError, quoted } from '@trestle/protocol';

import { narrowed } from './sheet.ts';

export type DateOrder = 'dmy' | 'mdy';

const MAX_LENGTH = 60;
const DATE_HINT = 'Write it as 2030-01-31, or 2030-01-31T09:00Z.';
const TIME =
  /(?:T|,? +)(\d{1,2}):(\d\d)(?::(\d\d)(?:\.0+)?)? ?([AP]M)? ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;
const LANGUAGES = 'en en-GB de fr es it pt nl sv da nb pl tr ru uk'.split(' ');

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];
/** Largest first. A month is the 30 days of `pay_per_month`. */
const UNITS = [
  { name: 'month', seconds: 30 * DAY, spelling: /^(months?|monthly|mo)$/ },
  { name: 'week', seconds: 7 * DAY, spelling: /^(weeks?|weekly|wk?)$/ },
  { name: 'day', seconds: DAY, spelling: /^(days?|daily|d)$/ },
  { name: 'hour', seconds: HOUR, spelling: /^(hours?|hourly|hr?)$/ },
  { name: 'minute', seconds: MINUTE, spelling: /^(minutes?|min)$/ },
  { name: 'second', seconds: 1, spelling: /^(seconds?|sec|s)$/ },
];

/** Unix seconds. A date alone is its midnight in UTC. */
export function readDate(cell: string, order?: DateOrder): number {
  const refuse = (reason: string, hint = DATE_HINT) =>
    new InputError(`${quoted(cell)} ${reason}.`, { hint });
  if (cell.length > MAX_LENGTH) throw refuse('is not a date');
  const text = narrowed(cell);
  if (/^[1-7]\d{9}$/.test(text)) return Number(text);
  if (/^\d{5}([.,]\d+)?$/.test(text)) {
    throw refuse(
      "is a spreadsheet's day number, which may count from 1900 or 1904",
      'Format the column as a date, and save again.',
    );
  }

  const time = TIME.exec(text);
  const parts = text.slice(0, time?.index).replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  const readings = readingsOf(parts, order);
  if (readings === 'short year')
    throw refuse(
      'is ambiguous: its year has two digits',
      `${DATE_HINT} Or give --date-order dmy or mdy.`,
    );
  const [midnight, other] = new Set(readings.flatMap((reading) => midnightOf(...reading) ?? []));
  if (midnight === undefined) throw refuse('is not a date from 1970 to 2199');
  if (other !== undefined) {
    throw refuse(
      `is ambiguous: it may be ${formatDate(midnight)} or ${formatDate(other)}`,
      `${DATE_HINT} Or give --date-order dmy or mdy.`,
    );
  }
  if (!time) return midnight;

  const [, hours = '', minutes = '', seconds = '0', half, zone] = time;
  const hour = half ? (Number(hours) % 12) + (half.toUpperCase() === 'PM' ? 12 : 0) : Number(hours);
  const [, sign, zoneHours = '0', zoneMinutes = '0'] =
    /^([+-])(\d\d):?(\d\d)?$/.exec(zone ?? '') ?? [];
  if (
    Number(hours) > (half ? 12 : 23) ||
    Number(zoneHours) > 14 ||
    [minutes, seconds, zoneMinutes].some((part) => Number(part) > 59)
  ) {
    throw refuse('has no such time of day');
  }
  const sinceMidnight = hour * HOUR + Number(minutes) * MINUTE + Number(seconds);
  // Spreadsheets add 00:00 to a date that has no time.
  if (sinceMidnight !== 0 && !zone)
    throw refuse(
      'is ambiguous: its time has no zone',
      'End it with Z for UTC, or an offset such as +02:00.',
    );
  return (
    midnight +
    sinceMidnight -
    (sign === '-' ? -1 : 1) * (Number(zoneHours) * HOUR + Number(zoneMinutes) * MINUTE)
  );
}

/** @example formatDate(1_896_048_000) // '2030-01-31' */
export function formatDate(unixSeconds: number | bigint): string {
  return new Date(Number(unixSeconds) * 1000)
    .toISOString()
    .replace(/(T00:00:00.000Z|\.000(?=Z))/, '');
}

/** Seconds, from text such as `weekly`, `2 weeks` or `14d`. */
export function readInterval(cell: string): number {
  const text = cell
    .slice(0, MAX_LENGTH)
    .toLowerCase()
    .replace(/^every\s+/, '')
    .replace(/^fortnight(ly)?$/, '2 weeks');
  const [, count = '1', word = ''] = /^(\d+)?\s*([a-z]+)$/.exec(text) ?? [];
  const unit = UNITS.find(({ spelling }) => spelling.test(word));
  if (!unit) {
    throw new InputError(`${quoted(cell)} is not an interval with a clear unit.`, {
      hint: 'Write daily, weekly, monthly, or a count such as 2 weeks.',
    });
  }
  const seconds = Number(count) * unit.seconds;
  if (seconds < MINUTE || seconds > 366 * DAY)
    throw new InputError(`${quoted(cell)} is not from a minute to 366 days.`);
  return seconds;
}

/** @example formatInterval(1_209_600) // '2 weeks' */
export function formatInterval(seconds: number): string {
  const unit = UNITS.find((one) => seconds % one.seconds === 0) ?? { name: 'second', seconds: 1 };
  const count = seconds / unit.seconds;
  return count === 1 ? unit.name : `${count} ${unit.name}s`;
}

type Reading = [year: number, month: number, day: number];

/** Every way in which the text could be a date. */
function readingsOf(text: string, order?: DateOrder): Reading[] | 'short year' {
  const parts = text
    .toLowerCase()
    .replace(/(?<=\d)(st|nd|rd|th)\b|\bde\b|[年月日년월일]/g, ' ')
    .split(/[\s./,-]+/)
    .filter(Boolean);
  const numbers = parts.filter((part) => /^\d+$/.test(part));
  const words = parts.filter((part) => !/^\d+$/.test(part));
  const months = words.length === 1 ? monthsNamed(words[0] ?? '') : [];
  if (parts.length !== 3 || (words.length > 0 && months.length === 0)) return [];

  const [first = 0, second = 0, third = 0] = numbers.map(Number);
  if (numbers[0]?.length === 4) {
    return words.length > 0
      ? months.map((month) => [first, month, second])
      : [[first, second, third]];
  }
  const yearText = numbers.at(-1) ?? '';
  if (yearText.length === 2 && !order) return 'short year';
  const year = Number(yearText) + (yearText.length === 2 ? 2000 : 0);
  if (words.length > 0) return months.map((month) => [year, month, first]);
  const byOrder: Record<DateOrder, Reading> = {
    dmy: [year, second, first],
    mdy: [year, first, second],
  };
  return order ? [byOrder[order]] : Object.values(byOrder);
}

function midnightOf(year: number, month: number, day: number): number | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && year >= 1970 && year < 2200 ? date.getTime() / 1000 : undefined;
}

let monthNames: Map<string, Set<number>> | undefined;

function monthsNamed(word: string): number[] {
  monthNames ??= listMonthNames();
  return [...(monthNames.get(word) ?? [])];
}

function listMonthNames(): Map<string, Set<number>> {
  const names = new Map<string, Set<number>>();
  for (const language of LANGUAGES) {
    for (const style of ['long', 'short'] as const) {
      const format = new Intl.DateTimeFormat(language, {
        day: 'numeric',
        month: style,
        timeZone: 'UTC',
      });
      for (let month = 1; month <= 12; month++) {
        const part = format
          .formatToParts(Date.UTC(2030, month - 1))
          .find(({ type }) => type === 'month');
        const name = part?.value.toLowerCase().replace('.', '') ?? '';
        names.set(name, (names.get(name) ?? new Set<number>()).add(month));
      }
    }
  }
  return names;
}
