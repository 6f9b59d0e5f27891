const UNITS = [
  ['d', 86_400],
  ['h', 3_600],
  ['min', 60],
  ['s', 1],
] as const;

export function formatCount(count: number | bigint): string {
  return count.toLocaleString('en-US');
}

/** Cut to `places`, never rounded up, and never shown as 0 unless it is. `padded` keeps a moving figure's width. */
export function formatUnits(
  amount: bigint | string,
  decimals: number,
  places = 4,
  padded = false,
): string {
  const digits = String(amount).padStart(decimals + 1, '0');
  const whole = BigInt(digits.slice(0, digits.length - decimals));
  const fraction = digits.slice(digits.length - decimals).slice(0, places);
  const shown = padded ? fraction : fraction.replace(/0+$/, '');
  if (!padded && whole === 0n && shown === '' && BigInt(amount) > 0n)
    return places === 0 ? '< 1' : `< 0.${'1'.padStart(places, '0')}`;
  return formatCount(whole) + (shown && `.${shown}`);
}

/** @example formatSpan(90_000) // '1 d 1 h' */
export function formatSpan(seconds: number): string {
  const index = UNITS.findIndex(([, size]) => seconds >= size);
  const [[unit, size] = ['s', 1], next] = index < 0 ? [] : UNITS.slice(index);
  const count = Math.floor(seconds / size);
  const rest = next && count < 10 ? Math.floor((seconds % size) / next[1]) : 0;
  return `${formatCount(count)} ${unit}${rest > 0 ? ` ${rest} ${next?.[0]}` : ''}`;
}

export function formatRelative(timeSec: number, nowSec: number): string {
  const seconds = Math.round(timeSec - nowSec);
  if (Math.abs(seconds) < 5) return 'now';
  return seconds > 0 ? `in ${formatSpan(seconds)}` : `${formatSpan(-seconds)} ago`;
}

/** In UTC, as the chains and the logs have it. A contract can name a time that no calendar reaches. */
export function formatTime(timeSec: number, precision: 'day' | 'second' = 'second'): string {
  const iso = /^(\d{4}-\d\d-\d\d)T(.{8})/.exec(new Date(timeSec * 1000).toJSON() ?? '');
  if (!iso) return 'the far future';
  return precision === 'day' ? `${iso[1]}` : `${iso[1]} ${iso[2]} UTC`;
}

export function shortened(text: string): string {
  return text.length > 18 ? `${text.slice(0, 8)}…${text.slice(-6)}` : text;
}

/** `part` of `whole` as a number, for drawing. */
export function ratioOf(part: bigint | string, whole: bigint): number {
  return whole === 0n ? 0 : Number((BigInt(part) * 100_000n) / whole) / 100_000;
}
