import { InputError, parseAmount, quoted } from '@trestle/protocol';

import { narrowed } from './sheet.ts';

export type DecimalMark = '.' | ',';

/** By the value of `--decimal`. */
export const DECIMAL_MARKS = { point: '.', comma: ',' } as const;

export interface AmountFormat {
  decimals: number;
  /** May stand before or after the number. */
  symbol?: string;
  /** Without one, an amount that reads differently with the two marks is refused. */
  decimalMark?: DecimalMark;
}

const MAX_LENGTH = 100;
/** In threes, or as in India. */
const GROUPED = /^[1-9]\d{0,2}([.,_' ])\d{3}(\1\d{3})*$|^[1-9]\d?(,\d\d)+,\d{3}$/;

/**
 * Reads an amount as a spreadsheet in any locale shows it.
 *
 * @example readAmount('1.500,25', { decimals: 2 }) // 150_025n
 */
export function readAmount(cell: string, { decimals, symbol, decimalMark }: AmountFormat): bigint {
  const refuse = (reason: string, hint: string) =>
    new InputError(`${quoted(cell)} ${reason}.`, { hint });
  if (cell.length > MAX_LENGTH)
    throw refuse('is too long for an amount', 'Write a number, such as 1500.25.');
  const text = withoutSymbol(narrowed(cell).replaceAll('’', "'"), symbol);
  if (/^[\d.,]+e[+-]?\d+$/i.test(text)) {
    throw refuse(
      'is in scientific notation, which may have lost digits',
      'Format the column as a number, and save again.',
    );
  }
  if (/\p{Sc}/u.test(text))
    throw refuse(
      'is in a currency, and salaries are in tokens',
      'Write the number of tokens alone.',
    );

  const marks: DecimalMark[] = decimalMark ? [decimalMark] : ['.', ','];
  const readings = new Set(marks.flatMap((mark) => plainNumber(text, mark) ?? []));
  const [reading, other] = readings;
  if (reading === undefined) {
    throw refuse(
      'is not an amount',
      `Write a number above zero, such as 1500${decimalMark ?? '.'}25.`,
    );
  }
  if (other !== undefined) {
    throw refuse(
      `is ambiguous: it may be ${reading} or ${other}`,
      'Write it without a thousands mark, or give --decimal point or --decimal comma.',
    );
  }
  return parseAmount(reading, decimals);
}

function withoutSymbol(text: string, symbol = ''): string {
  const [upper, mark] = [text.toUpperCase(), symbol.toUpperCase()];
  if (!/^\D+$/.test(mark)) return text;
  if (upper.endsWith(mark)) return text.slice(0, -mark.length).trim();
  return upper.startsWith(mark) ? text.slice(mark.length).trim() : text;
}

/** The number with a point and no groups, if `mark` can be its decimal mark. */
function plainNumber(text: string, mark: DecimalMark): string | undefined {
  const [whole = '', fraction = '', ...rest] = text.replace(/^\+/, '').split(mark);
  const isNumber =
    rest.length === 0 && /^\d*$/.test(fraction) && (/^\d*$/.test(whole) || GROUPED.test(whole));
  if (!isNumber || whole + fraction === '') return undefined;
  const digits = fraction.replace(/0+$/, '');
  return `${whole.replace(/\D/g, '') || '0'}${digits && `.${digits}`}`;
}
