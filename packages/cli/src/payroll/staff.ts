// The staff file: every row checked, with nothing but the file and the names of the chains.
import { statSync, readFileSync } from 'node:fs';

import {
  type ChainKind,
  chainKindOf,
  decodeText,
  InputError,
  isAddressOn,
  isChainId,
  messageOf,
  normalizeAddress,
  quoted,
} from '@trestle/protocol';
import { id as keccakOfText, ZeroAddress } from 'ethers';

import { type AmountFormat, readAmount } from './amount.ts';
import { type Column, readSheet, type SheetRow } from './sheet.ts';
import { type DateOrder, readDate, readInterval } from './time.ts';

export interface PayoutChain {
  name: string;
  id: string;
  kind: ChainKind;
}

export interface StaffFormat extends AmountFormat {
  dateOrder?: DateOrder;
  encoding?: string;
  /** Where the payroll can pay. Without them, any name passes. */
  chains?: readonly PayoutChain[];
}

export interface StaffRow {
  number: number;
  recipient: string;
  payPerMonth: bigint;
  /** Unix seconds; 0 for now. */
  start: number;
  /** 0 for none. */
  end: number;
  payoutChain: PayoutChain;
  payoutAddress: string;
  /** 0 for no auto-pay. */
  everySeconds: number;
  remarks: string;
}

export interface Problem {
  row: number;
  column: string;
  message: string;
}

const MAX_FILE_BYTES = 4 * 1024 * 1024;
const MAX_REMARKS_BYTES = 256;
const MASSA: PayoutChain = { name: 'massa', id: '', kind: 'massa' };

/** Throws one error that lists every problem. */
export function readStaff(
  file: string,
  format: StaffFormat,
): { rows: StaffRow[]; warnings: string[] } {
  const sheet = readSheet(textOf(file, format.encoding), file);
  const problems: Problem[] = [];
  const warnings = sheet.ignoredColumns.map((name) => `The column ${quoted(name)} is ignored.`);
  const rows = sheet.rows.flatMap((row) => checkRow(row, format, problems) ?? []);

  for (const [first, ...repeats] of Map.groupBy(rows, referenceOf).values()) {
    const message = `The row repeats row ${first?.number}. Delete it, or for a second stream give it other remarks.`;
    problems.push(...repeats.map(({ number }) => ({ row: number, column: 'recipient', message })));
  }
  refuseProblems(file, problems);
  for (const [recipient, own] of Map.groupBy(rows, (row) => row.recipient)) {
    if (own.length > 1)
      warnings.push(`${recipient} has ${own.length} rows, and gets a stream for each.`);
  }
  return { rows, warnings };
}

export function refuseProblems(file: string, problems: readonly Problem[]): void {
  if (problems.length === 0) return;
  const lines = problems
    .toSorted((a, b) => a.row - b.row)
    .map(({ row, column, message }) => `  row ${row}, column ${column}: ${message}`);
  throw new InputError(
    [`${file} has ${lines.length === 1 ? 'an error' : `${lines.length} errors`}:`, ...lines].join(
      '\n',
    ),
    {
      hint: 'Nothing was sent. Correct the file, and run this again.',
    },
  );
}

/**
 * What the hub knows a row by, whatever its place or spelling. References are stored on chain, so
 * this recipe must never change: files imported before would be imported again.
 */
export function referenceOf(row: StaffRow): string {
  const { recipient, payPerMonth, start, end, payoutChain, payoutAddress, everySeconds, remarks } =
    row;
  const chain = payoutChain.kind === 'massa' ? '' : payoutChain.id;
  const fields = [
    recipient,
    String(payPerMonth),
    start,
    end,
    chain,
    payoutAddress,
    everySeconds,
    remarks,
  ];
  return `csv1:${keccakOfText(JSON.stringify(fields)).slice(2, 34)}`;
}

function textOf(file: string, encoding?: string): string {
  let bytes: Buffer;
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile()) throw new Error('there is no such file');
    if (stats.size > MAX_FILE_BYTES) throw new Error('it is over the limit of 4 MiB');
    bytes = readFileSync(file);
  } catch (cause) {
    throw new InputError(`Cannot read ${file}: ${messageOf(cause)}.`, { cause });
  }
  if (['504b0304', 'd0cf11e0'].includes(bytes.toString('hex', 0, 4))) {
    throw new InputError(`${file} is a workbook, not CSV.`, { hint: 'Export it as CSV in UTF-8.' });
  }
  try {
    return decodeText(bytes, file, encoding);
  } catch (cause) {
    throw new InputError(messageOf(cause), {
      hint: 'Save it as CSV in UTF-8, or name its encoding, as in --encoding windows-1252.',
      cause,
    });
  }
}

function checkRow(
  { number, cells, misshapen }: SheetRow,
  format: StaffFormat,
  problems: Problem[],
): StaffRow | undefined {
  if (misshapen) return void problems.push({ row: number, ...misshapen });
  const before = problems.length;
  function read<Value>(column: Column, reader: (cell: string) => Value): Value | undefined {
    try {
      return reader(cells[column] ?? '');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push({
        row: number,
        column,
        message: [error.message, error.hint].filter(Boolean).join(' '),
      });
      return undefined;
    }
  }

  const recipient = read('recipient', readRecipient) ?? '';
  const payPerMonth = read('pay_per_month', (cell) => readPay(cell, format)) ?? 0n;
  const start =
    read('start', (cell) => (/^(now|0)?$/i.test(cell) ? 0 : readDate(cell, format.dateOrder))) ?? 0;
  const end = read('end', (cell) => (cell === '' ? 0 : readEnd(cell, start, format))) ?? 0;
  const payoutChain = read('payout_chain', (cell) =>
    readChain(cell, cells.payout_address ?? '', format.chains),
  );
  const payoutAddress =
    (payoutChain &&
      read('payout_address', (cell) => readPayoutAddress(cell, payoutChain, recipient))) ??
    '';
  const everySeconds =
    read('every', (cell) => (/^(never|none)?$/i.test(cell) ? 0 : readInterval(cell))) ?? 0;
  const remarks = read('remarks', readRemarks) ?? '';
  if (!payoutChain || problems.length > before) return undefined;
  return {
    number,
    recipient,
    payPerMonth,
    start,
    end,
    payoutChain,
    payoutAddress,
    everySeconds,
    remarks,
  };
}

function readRecipient(cell: string): string {
  if (cell === '') throw new InputError("It is empty. Give the payee's Massa address.");
  if (isAddressOn('evm', cell)) {
    throw new InputError('The recipient is the Massa address that owns the stream.', {
      hint: 'An EVM address goes in payout_address.',
    });
  }
  return normalizeAddress('massa', cell);
}

function readPay(cell: string, format: AmountFormat): bigint {
  if (cell === '') throw new InputError('It is empty. Give the tokens for each 30 days.');
  const amount = readAmount(cell, format);
  if (amount === 0n) throw new InputError('The pay is zero. Give more, or delete the row.');
  if (amount >= 2n ** 128n)
    throw new InputError(`${quoted(cell)} is too large.`, {
      hint: 'Give whole tokens, not their smallest unit.',
    });
  return amount;
}

function readEnd(cell: string, start: number, { dateOrder }: StaffFormat): number {
  const end = readDate(cell, dateOrder);
  if (end <= start) throw new InputError(`${quoted(cell)} is not after the start.`);
  return end;
}

/** With no config, any other name than massa is taken for an EVM chain's. */
function readChain(cell: string, address: string, chains?: readonly PayoutChain[]): PayoutChain {
  const name = cell.toLowerCase();
  if (name === '' && /^0x/i.test(address))
    throw new InputError('It is empty. Name the chain of the EVM address.');
  const found = chains?.find((chain) => chain.name.toLowerCase() === name || chain.id === name);
  if (found) return found;
  if (name === '' || name === MASSA.name)
    return chains?.find(({ kind }) => kind === 'massa') ?? MASSA;
  if (chains) {
    throw new InputError(`The payroll does not pay on ${quoted(cell)}.`, {
      hint: `Give one of ${chains.map((chain) => chain.name).join(', ')}.`,
    });
  }
  if (isChainId(name)) return { name, id: name, kind: chainKindOf(name) };
  if (!/^[a-z][\w-]{0,63}$/.test(name))
    throw new InputError(`${quoted(cell)} is not the name or id of a chain.`);
  return { name, id: name, kind: 'evm' };
}

function readPayoutAddress(cell: string, { name, kind }: PayoutChain, recipient: string): string {
  if (cell === '' && kind === 'massa') return recipient;
  if (cell === '') throw new InputError(`It is empty. Give the payee's address on ${name}.`);
  const address = normalizeAddress(kind, cell.replace(/^0X/, '0x'));
  if (address === ZeroAddress) throw new InputError('The zero address belongs to nobody.');
  return address;
}

/** Line ends and accents are spelt one way, so that saving the file elsewhere changes no reference. */
function readRemarks(cell: string): string {
  const remarks = cell.replace(/\r\n?/g, '\n').normalize('NFC');
  if (Buffer.byteLength(remarks) > MAX_REMARKS_BYTES)
    throw new InputError(`Remarks take at most ${MAX_REMARKS_BYTES} bytes.`);
  return remarks;
}
