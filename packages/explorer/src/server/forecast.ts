import { earnedBy, MONTH_SECONDS } from '../accrual.ts';
import type { Payroll, Stream } from '../api.ts';

type Pool = Pick<Payroll, 'asOfSec' | 'balance' | 'debt' | 'payPerMonth' | 'runsDrySec'>;

const DEFAULT_SPAN_SECONDS = 3 * MONTH_SECONDS;
/** The plot goes on a little past the day that the pool runs dry. */
const OVERRUN = 1.15;

/** The debt's course. Without the streams it is a straight line, whose two ends the hub has given. */
export function forecastOf(pool: Pool, streams?: readonly Stream[]): Payroll['forecast'] {
  const { asOfSec, runsDrySec = asOfSec } = pool;
  const point = (timeSec: number, growth: bigint) => ({
    timeSec,
    debt: String(BigInt(pool.debt) + growth),
  });
  const willRunDry = runsDrySec > asOfSec;
  const lastSec =
    asOfSec + (willRunDry ? Math.ceil((runsDrySec - asOfSec) * OVERRUN) : DEFAULT_SPAN_SECONDS);

  if (!streams) {
    const room = BigInt(pool.balance) - BigInt(pool.debt);
    if (willRunDry) return [point(asOfSec, 0n), point(runsDrySec, room)];
    const atPresentRate =
      (BigInt(pool.payPerMonth) * BigInt(DEFAULT_SPAN_SECONDS)) / BigInt(MONTH_SECONDS);
    const neverRunsDry = pool.runsDrySec === undefined;
    return [
      point(asOfSec, 0n),
      point(lastSec, neverRunsDry && atPresentRate > room ? room : atPresentRate),
    ];
  }
  const bends = streams
    .flatMap(({ startSec, endSec = startSec }) => [startSec, endSec])
    .filter((timeSec) => timeSec > asOfSec && timeSec < lastSec);
  return [...new Set([asOfSec, ...bends, runsDrySec, lastSec])]
    .sort((a, b) => a - b)
    .map((timeSec) =>
      point(
        timeSec,
        streams.reduce((sum, stream) => sum + earnedBy(stream, timeSec), 0n),
      ),
    );
}
