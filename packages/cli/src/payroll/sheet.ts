// A CSV file as Excel, Numbers or Sheets saves it, turned into cells by column.
import { InputError, messageOf, printable, quoted } from '@trestle/protocol';
import { CsvError, parse } from 'csv-parse/sync';

/** Each column, and what a header that was probably meant as it looks like. */
const LOOKALIKES = {
  recipient: /^$/,
  pay_per_month: /^$/,
  start: /start|strat|begin|^from$/,
  end: /^end|until/,
  payout_chain: /chain|chian|network/,
  payout_address: /^(pay.*|evm)?(add?r|wallet)/,
  every: /^ev.?r|interval|frequen/,
  remarks: /^rem.*k/,
};

export type Column = keyof typeof LOOKALIKES;

export interface SheetRow {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: Partial<Record<Column, string>>;
  /** Set if the cells may have slipped out of their columns. */
  misshapen?: { column: string; message: string };
}

export interface Sheet {
  rows: SheetRow[];
  ignoredColumns: string[];
}

export const MAX_ROWS = 10_000;
const MAX_COLUMNS = 256;
const MAX_LINES_BEFORE_HEADER = 20;
const COLUMNS = Object.keys(LOOKALIKES) as Column[];
const DELIMITERS = [',', ';', '\t', '|'];
const SPLIT_AT_ANY_COMMA = /^\d[\d\s.'’]*,\d{1,3}(\.\d+)?$/;
/** With or without the token's symbol. */
const SPLIT_AT_THOUSANDS = /^\D*\d{1,3},\d{3}(\.\d+)?\s*\p{L}*$/u;
const HEADER_HINT = `The header must have recipient and pay_per_month, and may have ${COLUMNS.slice(2).join(', ')}.`;

/** "Pay per month" and "pay_per_month" are one name. */
const keyOf = (header: string) =>
  header
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
const columnOf = (header: string) => COLUMNS.find((column) => keyOf(column) === keyOf(header));

export function readSheet(text: string, fileName: string): Sheet {
  const { delimiter, linesAbove } = findHeader(text, fileName);
  const [header = [], ...records] = recordsOf(text, fileName, delimiter, linesAbove);
  const columns = header.map(columnOf);
  const ignoredColumns = header.filter((name, index) => name !== '' && !columns[index]);
  checkHeader(columns, ignoredColumns, fileName);

  const rows: SheetRow[] = [];
  records.forEach((record, index) => {
    if (record.every((cell) => cell === '')) return;
    const isUnfinished = index === records.length - 1 && !/[\r\n]$/.test(text);
    rows.push({
      number: linesAbove + index + 2,
      cells: Object.fromEntries(
        columns.flatMap((column, at) => (column ? [[column, record[at] ?? '']] : [])),
      ),
      misshapen: shapeProblem(record, header, columns, { delimiter, isUnfinished }),
    });
  });
  if (rows.length > MAX_ROWS)
    throw new InputError(`${fileName} has over ${MAX_ROWS} rows.`, { hint: 'Split it.' });
  if (rows.length === 0)
    throw new InputError(`${fileName} has no rows under its header.`, {
      hint: 'Add one for each payee.',
    });
  return { rows, ignoredColumns };
}

/** The header also tells the delimiter. Above it may stand a title, or Excel's `sep=` line. */
function findHeader(text: string, fileName: string): { delimiter: string; linesAbove: number } {
  const lines = text.split(/\r\n|\r|\n/, MAX_LINES_BEFORE_HEADER + 1);
  let missing = 'recipient and pay_per_month';
  for (const [linesAbove, line] of lines.entries()) {
    for (const delimiter of DELIMITERS) {
      const columns = line.split(delimiter, MAX_COLUMNS).map(columnOf);
      const absent = COLUMNS.slice(0, 2).filter((column) => !columns.includes(column));
      if (absent.length === 0) return { delimiter, linesAbove };
      if (absent.length === 1) missing = absent.join();
    }
    // A payee above the header would be left out in silence.
    if (/\bA[US]\w{40}/.test(line)) break;
  }
  throw new InputError(`${fileName} does not start with a header that has ${missing}.`, {
    hint: HEADER_HINT,
  });
}

function recordsOf(
  text: string,
  fileName: string,
  delimiter: string,
  linesAbove: number,
): string[][] {
  const body = text.replace(new RegExp(`^(?:[^\\r\\n]*(?:\\r\\n|\\r|\\n)){${linesAbove}}`), '');
  try {
    const records = parse(body, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
      // Blank rows count too, or a file of line breaks would take long.
      on_record(record, { records: count }) {
        if (count > 10 * MAX_ROWS || record.length > MAX_COLUMNS) {
          throw new InputError(`${fileName} has over ${MAX_ROWS} rows or ${MAX_COLUMNS} columns.`, {
            hint: 'Split it, or delete the empty ones.',
          });
        }
        return record;
      },
    });
    return records.map((record) => record.map(clean));
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    const row = linesAbove + Number(cause.records) + 1;
    const reason =
      cause.code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'a quotation mark is never closed'
        : printable(messageOf(cause));
    throw new InputError(`${fileName}, row ${row}: ${reason}.`, {
      hint: 'Save it again from the spreadsheet, as CSV.',
      cause,
    });
  }
}

/** Takes off spaces, the invisible marks that come with pasting, and Excel's `="text"`. */
function clean(cell: string): string {
  const text = cell.replace(/[\u200B\u200E\u200F\u061C\u2060\uFEFF]/g, '').trim();
  return /^="([^"]*)"$/.exec(text)?.[1] ?? text;
}

/** Wide digits and odd spaces become plain ones. A footnote mark, as in `3000¹`, does not become a digit. */
export function narrowed(cell: string): string {
  return cell.replace(/\P{No}+/gu, (text) => text.normalize('NFKC'));
}

function checkHeader(columns: (Column | undefined)[], ignored: string[], fileName: string): void {
  const twice = columns.find((column, index) => column && columns.indexOf(column) !== index);
  if (twice)
    throw new InputError(`${fileName} has two columns named ${twice}.`, {
      hint: 'Delete or rename one.',
    });
  for (const name of ignored) {
    const meant = COLUMNS.find(
      (column) =>
        !columns.includes(column) && keyOf(name) !== '' && LOOKALIKES[column].test(keyOf(name)),
    );
    if (!meant) continue;
    throw new InputError(`${fileName} has the unknown column ${quoted(name)}.`, {
      hint: `If it means ${meant}, name it so. If not, delete it, or add an empty column ${meant}.`,
    });
  }
}

function shapeProblem(
  record: string[],
  header: string[],
  columns: (Column | undefined)[],
  { delimiter, isUnfinished }: { delimiter: string; isUnfinished: boolean },
): SheetRow['misshapen'] {
  const at = columns.indexOf('pay_per_month');
  const amount = `${record[at]},${record[at + 1]}`;
  const takesAnything =
    record.length !== header.length || columns[at + 1] === 'remarks' || !header[at + 1];
  // An ignored column may well hold numbers, so there only a group of thousands is suspect.
  const isSplit =
    (takesAnything && SPLIT_AT_ANY_COMMA.test(amount)) ||
    ((takesAnything || !columns[at + 1]) && SPLIT_AT_THOUSANDS.test(amount));
  if (delimiter === ',' && isSplit) {
    return {
      column: 'pay_per_month',
      message: `${quoted(amount)} may be one amount, split at its comma. Write it without the comma, or if it is two cells, move the column.`,
    };
  }
  const stray = record.findIndex((cell, index) => cell !== '' && index >= header.length);
  if (stray >= 0) {
    return {
      column: String(stray + 1),
      message: `${quoted(record[stray] ?? '')} is beyond the last column. Put text that holds ${quoted(delimiter)} in quotation marks.`,
    };
  }
  if (isUnfinished && record.length < header.findLastIndex(Boolean) + 1) {
    return {
      column: columns[record.length] ?? String(record.length + 1),
      message:
        'The file stops before this cell, so it may be cut short. If it is whole, end it with a line break.',
    };
  }
  return undefined;
}
