import { formatUnits, MaxUint256 } from 'ethers';

import { InputError, quoted } from './errors.ts';

const MAX_AMOUNT_LENGTH = 200;

/**
 * Reads an amount as people type it, exactly. Thousands may be set off by `_`, a space or an
 * apostrophe, and by commas where those cannot be a decimal comma: `1,500` is refused.
 *
 * @example parseAmount('1,500.25', 6) // 1_500_250_000n
 */
export function parseAmount(text: string, decimals: number): bigint {
  const refuse = (reason: string, hint: string) =>
    new InputError(`The amount ${quoted(text)} ${reason}.`, { hint });
  const plainHint = 'Write digits with a point for decimals, such as 1500.25.';
  if (text.length > MAX_AMOUNT_LENGTH) throw refuse('is too long', plainHint);

  const trimmed = text.trim();
  if (/^\d+,\d+$/.test(trimmed)) {
    throw refuse('is ambiguous: the comma may mark decimals or thousands', plainHint);
  }
  const match = /^(\d*|[1-9]\d{0,2}([,_'’\s])\d{3}(?:\2\d{3})*)(?:\.(\d*))?$/.exec(trimmed);
  if (!match || !/\d/.test(trimmed)) throw refuse('is not a number of zero or more', plainHint);

  const whole = (match[1] ?? '').replace(/\D/g, '');
  const fraction = (match[3] ?? '').replace(/0+$/, '');
  if (fraction.length > decimals) {
    throw refuse(`has more than ${decimals} decimals`, 'Round it to what the token can hold.');
  }
  const amount = BigInt(whole + fraction.padEnd(decimals, '0'));
  if (amount > MaxUint256) throw refuse('does not fit in 256 bits', 'Use a smaller amount.');
  return amount;
}

/** @example formatAmount(1_500_250_000n, 6) // '1500.25' */
export function formatAmount(amount: bigint, decimals: number): string {
  return formatUnits(amount, decimals).replace(/\.0$/, '');
}
