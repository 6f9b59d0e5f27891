import type { Stream } from './api.ts';

export const MONTH_SECONDS = 2_592_000;

/** What a stream earns between its `asOfSec` and a later time, if its terms stay as they are. */
export function earnedBy(
  { status, payPerMonth, startSec, endSec = Infinity, asOfSec }: Stream,
  timeSec: number,
): bigint {
  if (status !== 'Streaming' && status !== 'Pending') return 0n;
  const earningMs = Math.floor((Math.min(timeSec, endSec) - Math.max(asOfSec, startSec)) * 1000);
  return earningMs > 0
    ? (BigInt(payPerMonth) * BigInt(earningMs)) / BigInt(MONTH_SECONDS * 1000)
    : 0n;
}
