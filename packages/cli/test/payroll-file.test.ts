import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';

import { readAmount } from '../src/payroll/amount.ts';
import { toCsv } from '../src/payroll/csv.ts';
import { readStaff, referenceOf } from '../src/payroll/staff.ts';
import { readDate, readInterval } from '../src/payroll/time.ts';
import { temporaryFolder } from './support/trestle.ts';

const SAMPLE = readFileSync(join(import.meta.dirname, '../samples/staff.csv'), 'utf8');
const CELLS: string[][] = parse(SAMPLE);
const [ADA, BOB] = [CELLS[1][0], CELLS[2][0]];
const EVM = CELLS[1][4];

function read(content: string | Buffer, format = {}) {
  const file = join(temporaryFolder(), 'staff.csv');
  writeFileSync(file, content);
  return readStaff(file, { decimals: 18, ...format });
}

const joined = (delimiter: string, edit = (cell: string) => cell) =>
  CELLS.map((row) => row.map(edit).join(delimiter)).join('\r\n');
const references = (content, format?) => read(content, format).rows.map(referenceOf);

describe('amounts', () => {
  test.each([
    '1500.25',
    '1500,25',
    '1,500.25',
    '1.500,25',
    '1 500,25',
    '1\u202F500,25',
    '1’500.25',
    '１５００．２５',
    '1500.250',
    '1,500.25 trs',
  ])('%s is 1500.25', (cell) =>
    expect(readAmount(cell, { decimals: 2, symbol: 'TRS' })).toBe(150_025n),
  );

  test.each([
    ['1.000.000', 1_000_000_000n],
    ['10,00,000', 1_000_000_000n],
    ['0,125', 125n],
    ['0.125', 125n],
  ])('%s has one reading', (cell, units) => expect(readAmount(cell, { decimals: 3 })).toBe(units));

  test.each([
    ['1,500', 'ambiguous'],
    ['1.500', 'ambiguous'],
    ['1.2E+11', 'scientific'],
    ['$3000', 'currency'],
    ['3000 €', 'currency'],
    ['-5', 'not an amount'],
    ['1,50,0', 'not an amount'],
    ['15 00', 'not an amount'],
    ['.', 'not an amount'],
    ['#N/A', 'not an amount'],
    ['3000¹', 'not an amount'],
    ['3000 USD', 'not an amount'],
    ['0.0001', 'more than 3 decimals'],
    ['9'.repeat(101), 'too long'],
  ])('%s is refused: %s', (cell, reason) =>
    expect(() => readAmount(cell, { decimals: 3, symbol: 'TRS' })).toThrow(reason),
  );

  test('a named decimal mark settles the doubt, and excludes the other', () => {
    expect(readAmount('1,500', { decimals: 1, decimalMark: '.' })).toBe(15_000n);
    expect(readAmount('1,500', { decimals: 1, decimalMark: ',' })).toBe(15n);
    expect(() => readAmount('1.5', { decimals: 1, decimalMark: ',' })).toThrow('not an amount');
  });
});

describe('dates and intervals', () => {
  const MARCH_15 = Date.UTC(2035, 2, 15) / 1000;
  test.each([
    '2035-03-15',
    '2035/3/15',
    '20350315',
    '15.03.2035',
    '3/15/2035',
    '15-Mar-2035',
    'March 15th, 2035',
    '15. März 2035',
    '15 de marzo de 2035',
    '2035年3月15日',
    '2035. 3. 15.',
    '2035-03-15 00:00:00',
    '3/15/2035 12:00 AM',
    '2035-03-15T02:30+02:30',
    '2035-03-14T19:00:00.000-05:00',
    String(MARCH_15),
  ])('%s is 15 March 2035', (cell) => expect(readDate(cell)).toBe(MARCH_15));

  test.each([
    ['01/02/2035', '2035-02-01 or 2035-01-02'],
    ['15/03/35', 'two digits'],
    ['49383', 'day number'],
    ['2035-03-15 09:00', 'no zone'],
    ['2035-02-30', 'not a date'],
    ['2035-03-15T25:00Z', 'no such time'],
    ['March 2035', 'not a date'],
    ['soon', 'not a date'],
    ['2035-03-1²', 'not a date'],
    [`${MARCH_15}000`, 'not a date'],
  ])('%s is refused: %s', (cell, reason) => expect(() => readDate(cell)).toThrow(reason));

  test('a named order settles the doubt', () => {
    expect([readDate('03/04/35', 'dmy'), readDate('03/04/2035', 'mdy')]).toEqual([
      Date.UTC(2035, 3, 3) / 1000,
      Date.UTC(2035, 2, 4) / 1000,
    ]);
  });

  test('an interval needs a clear unit', () => {
    expect(['Weekly', 'every 2 weeks', 'fortnightly', '14d', 'month'].map(readInterval)).toEqual(
      [7, 14, 14, 14, 30].map((days) => days * 86_400),
    );
    for (const cell of ['7', '1m', 'biweekly', '0 days', '13 months', '1.5 days'])
      expect(() => readInterval(cell)).toThrow(cell);
  });
});

describe('the file', () => {
  test('the sample reads as it is written', () => {
    expect(read(SAMPLE).rows[1]).toMatchObject({
      recipient: BOB,
      payPerMonth: 42_505n * 10n ** 17n,
      payoutChain: { name: 'beta' },
      everySeconds: 1_209_600,
      remarks: 'Design, part time',
    });
  });

  test("a row's reference never changes, or old files would be imported twice", () => {
    expect(references(SAMPLE)[2]).toBe('csv1:311d244cbb9bb7d1b44fa1036389afdb');
  });

  test.each([
    ['a BOM and CRLF', `\uFEFF${SAMPLE.replaceAll('\n', '\r\n')}`],
    ['CR', SAMPLE.replaceAll('\n', '\r')],
    ['UTF-16 with tabs', Buffer.from(`\uFEFF${joined('\t')}`, 'utf16le')],
    [
      'semicolons and decimal commas',
      `sep=;\n${joined(';', (cell) => cell.replace(/^(\d+)\.(\d+)$/, '$1,$2'))}`,
    ],
    ['a title and empty rows', `Table 1,,\n\n${SAMPLE.replaceAll('\n', '\n,,,,,,\n')}`],
    ['headers in words', SAMPLE.replace('recipient,pay_per_month', ' Recipient ,Pay per Month')],
    ['decomposed accents', SAMPLE.normalize('NFD')],
    ['spaces before quotes', joined(', ', (cell) => `"${cell}"`)],
    ['columns in another order', CELLS.map((row) => row.toReversed().join(';')).join('\n')],
  ])('with %s it gives the same streams', (_, content) =>
    expect(references(content)).toEqual(references(SAMPLE)),
  );

  test('a legacy encoding must be named', () => {
    const legacy = Buffer.from(SAMPLE, 'latin1');
    expect(() => read(legacy)).toThrow('not UTF-8');
    expect(references(legacy, { encoding: 'windows-1252' })).toEqual(references(SAMPLE));
  });

  test('every error is named by its row and column', () => {
    const rows = [
      'recipient;pay_per_month;start;payout_chain;payout_address;every',
      `${EVM};0;1/2/2035;;;7`,
      '',
      `${ADA};5;;gamma;${EVM};`,
      `${ADA};5;;alpha;${EVM.replace('C', 'c')};`,
      `${ADA};5;;;${EVM};`,
      `${BOB};5`,
      `${BOB};5,0;;MASSA;${BOB};`,
      `${BOB};6;;;;;more`,
      '',
    ];
    const chains = [
      { name: 'massa', id: 'massa:77', kind: 'massa' },
      { name: 'alpha', id: '1', kind: 'evm' },
    ];
    const places = [
      '2, column recipient',
      '2, column pay_per_month',
      '2, column start',
      '2, column every',
      '4, column payout_chain',
      '5, column payout_address',
      '6, column payout_chain',
      '8, column recipient: The row repeats row 7',
      '9, column 7',
    ];
    expect(() => read(rows.join('\n'), { chains })).toThrow(
      new RegExp(`9 errors:${places.map((place) => `\n  row ${place}.*`).join('')}$`),
    );
  });

  test.each(
    [
      [`recipient,pay_per_month\n${ADA},1,500\n`, 'split at its comma'],
      [`recipient,pay_per_month,remarks\n${ADA},1,500\n`, 'split at its comma'],
      [`recipient,pay_per_month,name\n${ADA},1,500\n`, 'split at its comma'],
      [`recipient,pay_per_month,\n${ADA},1500,25\n`, 'split at its comma'],
      [`recipient,pay_per_month,remarks\n${ADA},1,500 TRS\n`, 'split at its comma'],
      [`recipient,pay_per_month,remarks\n${ADA},1 500,25\n`, 'split at its comma'],
      [`recipient,pay_per_month,every\n${ADA},30`, 'cut short'],
      [
        `recipient,pay_per_month,remarks\n${ADA},5,"open\n${BOB},5,\n`,
        'row 2: a quotation mark is never closed',
      ],
      [`recipient,pay_per_month,Start date\n${ADA},5,2035-01-01\n`, 'unknown column "Start date"'],
      [`recipient,pay_per_month,Recipient\n`, 'two columns named recipient'],
      [`${BOB},5\nrecipient,pay_per_month\n${ADA},5\n`, 'does not start with a header'],
      [`recipient,salary\n${ADA},5\n`, 'header that has pay_per_month'],
      ['recipient,pay_per_month\n', 'no rows'],
      ['PK\x03\x04', 'a workbook'],
      [`recipient,pay_per_month\n${'a,1\n'.repeat(10_001)}`, 'over 10000 rows'],
      [' '.repeat(4 * 1024 * 1024 + 1), '4 MiB'],
    ].map(([content, reason]) => [reason, content]),
  )('it is refused: %s', (reason, content) => expect(() => read(content)).toThrow(reason));

  test('a number in the next column is not always half of an amount', () => {
    const files = [`hours\n${ADA},3000,40\n`, `remarks\n${ADA},3000,2 days\n`];
    for (const rest of files)
      expect(read(`recipient,pay_per_month,${rest}`, { decimals: 0 }).rows).toMatchObject([
        { payPerMonth: 3000n },
      ]);
  });

  test('other columns and a second stream for one payee give warnings', () => {
    expect(read(`name,recipient,pay_per_month\nAda,${ADA},5\nAda,${ADA},6\n`).warnings).toEqual([
      'The column "name" is ignored.',
      `${ADA} has 2 rows, and gets a stream for each.`,
    ]);
  });
});

test('text in the CSV cannot start a cell with a formula, wherever a spreadsheet splits it', () => {
  const texts = ['=1+1', ' +1', '-1', '@SUM(A1)', '\t=1', '\r=1', 'a;=1', 'a,"=1', 'a\n=1', '＝1'];
  const csv = toCsv([texts]);
  expect(parse(csv)[0]).toHaveLength(texts.length);
  expect(csv.split(/[,;\t\r\n]/).filter((cell) => /^[\s"]*[=+\-@＝]/.test(cell))).toEqual([]);
  expect(parse(toCsv([['Part-time, "R&D"', '12.5']]))).toEqual([['Part-time, "R&D"', '12.5']]);
});
