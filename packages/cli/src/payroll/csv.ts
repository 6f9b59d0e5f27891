import { printable } from '@trestle/protocol';

/** Where a cell can begin, also for a spreadsheet that splits at another delimiter than ours. */
const FORMULA_START = /(^|[,;|])(?=[\s"]*[=+\-@＝＋－＠])/g;

/** CSV in which no text can become a formula: an apostrophe goes before any that could. */
export function toCsv(rows: readonly (readonly string[])[]): string {
  return rows.map((row) => row.map(cellOf).join(',')).join('\n');
}

function cellOf(text: string): string {
  const inert = printable(text).replace(FORMULA_START, "$1'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
