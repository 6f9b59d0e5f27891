import { useState } from 'react';

import type { Payroll } from '../../api.ts';
import { formatTime, formatUnits, ratioOf } from '../../format.ts';

const HEIGHT = 240;
const MARGIN = { top: 26, right: 12, bottom: 28, left: 72 };
const MIN_TICK_GAP = 150;

/** A round step of 1, 2 or 5 times a power of ten that cuts `most` into at most five parts. */
function stepFor(most: bigint): bigint {
  const power = 10n ** BigInt(Math.max(0, String(most).length - 2));
  return power * ([1n, 2n, 5n, 10n].find((times) => times * power * 5n > most) ?? 20n);
}

/** The pool against the debt that will have built up, if nothing is added or paid out. */
export function PoolPlot({ forecast, balance, asOfSec, runsDrySec, decimals, symbol }: Payroll) {
  const [width, setWidth] = useState(0);
  const measure = (element: HTMLElement | null) => {
    const observer = new ResizeObserver(([entry]) =>
      setWidth(Math.floor(entry?.contentRect.width ?? 0)),
    );
    if (element) observer.observe(element);
    return () => observer.disconnect();
  };

  const last = forecast.at(-1) ?? { timeSec: asOfSec + 1, debt: '0' };
  const most = [BigInt(balance), BigInt(last.debt), 10n ** BigInt(decimals)].reduce((a, b) =>
    a > b ? a : b,
  );
  const step = stepFor(most);
  const levels = Array.from(
    { length: Number(most / step) + 2 },
    (_, index) => step * BigInt(index),
  );
  const [right, bottom, spanSec] = [
    width - MARGIN.right,
    HEIGHT - MARGIN.bottom,
    last.timeSec - asOfSec,
  ];
  const x = (timeSec: number) =>
    MARGIN.left + ((timeSec - asOfSec) / spanSec) * (right - MARGIN.left);
  const y = (amount: bigint | string) =>
    bottom - ratioOf(amount, levels.at(-1) ?? 0n) * (bottom - MARGIN.top);
  const gaps = Math.max(1, Math.floor((right - MARGIN.left) / MIN_TICK_GAP));
  const ticks = Array.from({ length: gaps + 1 }, (_, index) => asOfSec + (spanSec * index) / gaps);
  const labelOf = (timeSec: number) =>
    spanSec > gaps * 86_400 ? formatTime(timeSec, 'day') : formatTime(timeSec).slice(5, 16);
  const line = forecast.map(({ timeSec, debt }) => `${x(timeSec)},${y(debt)}`).join(' ');
  const drySec = runsDrySec !== undefined && runsDrySec > asOfSec ? runsDrySec : undefined;
  const summary = `The pool holds ${formatUnits(balance, decimals)} ${symbol}. The debt reaches ${formatUnits(last.debt, decimals)} on ${formatTime(last.timeSec, 'day')}.`;

  return (
    <div className="plot" ref={measure}>
      {width > 0 && (
        <svg width={width} height={HEIGHT} role="img" aria-label={summary}>
          {levels.map((level) => (
            <g key={level}>
              <line className="grid" x1={MARGIN.left} x2={right} y1={y(level)} y2={y(level)} />
              <text x={MARGIN.left - 10} y={y(level) + 4} textAnchor="end">
                {formatUnits(level, decimals)}
              </text>
            </g>
          ))}
          {ticks.map((timeSec, index) => (
            <text
              key={index}
              x={x(timeSec)}
              y={HEIGHT - 6}
              textAnchor={index === 0 ? 'start' : index === gaps ? 'end' : 'middle'}
            >
              {index === 0 ? 'now' : labelOf(timeSec)}
            </text>
          ))}
          <polygon
            className="debt-area"
            points={`${MARGIN.left},${bottom} ${line} ${right},${bottom}`}
          />
          <polyline className="debt" points={line} />
          <line className="pool" x1={MARGIN.left} x2={right} y1={y(balance)} y2={y(balance)} />
          {drySec !== undefined && (
            <g className="dry">
              <line x1={x(drySec)} x2={x(drySec)} y1={4} y2={bottom} />
              <circle cx={x(drySec)} cy={y(balance)} r={4.5} />
              <text x={x(drySec) - 8} y={14} textAnchor="end">
                Runs dry {formatTime(drySec, 'day')}
              </text>
            </g>
          )}
        </svg>
      )}
    </div>
  );
}
