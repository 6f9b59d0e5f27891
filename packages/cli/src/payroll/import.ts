import { calls, type StreamInfo, type StreamTerms } from '@trestle/contracts-massa/router-pay';
import { streamTerms } from '@trestle/deploy';
import { callsTo } from '@trestle/deploy/call';
import { chainsOf } from '@trestle/deploy/config';
import { ContractError } from '@trestle/massa-codegen/client';
import { formatAmount, printable, TrestleError } from '@trestle/protocol';
import type { Command } from 'commander';

import { start } from '../deploy/manual.ts';
import type { ProjectOptions } from '../options.ts';
import { type Output, outputOf, table } from '../output.ts';
import { defaultConfigFile, loadProject } from '../project.ts';
import { DECIMAL_MARKS } from './amount.ts';
import { connectHub, describePool, type Hub, inTokens, payrollNamed, payrollsOf } from './hub.ts';
import { allStreams } from './list.ts';
import {
  type Problem,
  readStaff,
  referenceOf,
  refuseProblems,
  type StaffFormat,
  type StaffRow,
} from './staff.ts';
import { type DateOrder, formatDate, formatInterval } from './time.ts';

interface Flags extends ProjectOptions {
  app?: string;
  dryRun?: boolean;
  additional?: boolean;
  decimal?: keyof typeof DECIMAL_MARKS;
  dateOrder?: DateOrder;
  encoding?: string;
}

type Surroundings = Pick<StaffFormat, 'decimals' | 'symbol' | 'chains'>;

/** The most that `createStreams` takes. */
const STREAMS_PER_CALL = 10;
const DEFAULT_DECIMALS = 18;
const MAX_IDS_SHOWN = 20;

export async function runImport(command: Command): Promise<void> {
  const [file] = command.processedArgs as [string];
  const flags = command.opts<Flags>();
  if (flags.dryRun) return checkOnly(file, flags, outputOf(command));

  const { deployed, output, sendAll } = await start(command);
  const hub = await connectHub(deployed, flags.app);
  const rows = read(file, flags, hub, output);
  const existing = await streamIdsOf(hub, rows);
  const fresh = rows.filter((row) => !existing.has(row));
  const streams = await allStreams(hub);
  const matched = new Set(existing.values());
  const unmatched = streams.filter(
    ({ id, status }) => !matched.has(id) && status !== 'Cancelled' && status !== 'Ended',
  );
  refuseProblems(file, [
    ...(flags.additional ? [] : editedRows(fresh, unmatched)),
    ...(await refusedRows(hub, fresh)),
  ]);

  output.progress(
    `${summaryOf(rows, hub)} ${existing.size} imported before, ${fresh.length} to create.`,
  );
  for (const [{ number }, id] of existing) {
    if (streams[Number(id)]?.status === 'Cancelled')
      output.progress(`warning: Row ${number} is stream ${id}, which stays cancelled.`);
  }
  if (unmatched.length > 0) output.progress(`warning: ${describeUnmatched(unmatched)}`);
  if (fresh.length > 0) {
    const write = callsTo<Hub['client']>(hub.client.address, hub.target.abi);
    const batches = chunksOf(fresh).map((batch) => write.createStreams(batch.map(termsOf)));
    await sendAll(
      hub.target,
      batches,
      `${fresh.length} new streams of ${inTokens(monthlyTotal(fresh), hub)} a month to ${hub.target.name}`,
    ).catch((cause: unknown) => {
      if (!(cause instanceof TrestleError) || cause.name === 'InputError') throw cause;
      throw new TrestleError(cause.message, {
        hint: `${cause.hint ?? ''} Running this again creates only what is missing.`.trim(),
        cause,
      });
    });
  }

  const ids = new Map([...existing, ...(await streamIdsOf(hub, fresh))]);
  output.result(
    {
      rows: rows.map((row) => ({
        ...jsonOf(row, hub),
        streamId: ids.get(row) ?? null,
        created: !existing.has(row),
      })),
      monthlyTotal: formatAmount(monthlyTotal(rows), hub.decimals),
      created: fresh.length,
    },
    `Created ${fresh.length} of ${rows.length} streams. ${describePool(hub, await hub.client.poolStatus())}`,
  );
}

async function checkOnly(file: string, flags: Flags, output: Output): Promise<void> {
  const surroundings = await offlineSurroundings(flags);
  if (!surroundings.chains)
    output.progress('No payroll is configured, so the names of chains are not checked.');
  const rows = read(file, flags, surroundings, output);
  const lines = rows.map((row) => [
    row.recipient,
    formatAmount(row.payPerMonth, surroundings.decimals),
    row.start ? formatDate(row.start) : 'now',
    row.end ? formatDate(row.end) : '',
    row.everySeconds ? formatInterval(row.everySeconds) : 'on request',
    `${row.payoutChain.name} ${row.payoutAddress === row.recipient ? '' : row.payoutAddress}`,
    printable(row.remarks),
  ]);
  output.result(
    {
      rows: rows.map((row) => jsonOf(row, surroundings)),
      monthlyTotal: formatAmount(monthlyTotal(rows), surroundings.decimals),
    },
    `${table([['recipient', 'a month', 'start', 'end', 'every', 'paid on', 'remarks'], ...lines])}\n\n${summaryOf(rows, surroundings)} Nothing was sent.`,
  );
}

/** What the config says of the token and the chains, if there is a config with a payroll. */
async function offlineSurroundings(flags: Flags): Promise<Surroundings> {
  const config =
    (flags.config ?? defaultConfigFile()) === undefined
      ? undefined
      : (await loadProject(flags)).config;
  if (!config || (flags.app === undefined && payrollsOf(config).length === 0))
    return { decimals: DEFAULT_DECIMALS };
  const app = payrollNamed(config, flags.app);
  const token = config.apps[String(config.apps[app]?.details?.token)]?.details;
  const chains = chainsOf(config, app);
  return token
    ? { decimals: Number(token.decimals), symbol: String(token.symbol), chains }
    : { decimals: DEFAULT_DECIMALS, chains: chains.filter(({ kind }) => kind === 'massa') };
}

function read(
  file: string,
  { decimal, dateOrder, encoding }: Flags,
  { decimals, symbol, chains }: Surroundings,
  output: Output,
): StaffRow[] {
  const decimalMark = decimal && DECIMAL_MARKS[decimal];
  const { rows, warnings } = readStaff(file, {
    decimals,
    symbol,
    chains,
    decimalMark,
    dateOrder,
    encoding,
  });
  for (const warning of warnings) output.progress(`warning: ${warning}`);
  return rows;
}

async function streamIdsOf({ client }: Hub, rows: StaffRow[]): Promise<Map<StaffRow, bigint>> {
  const ids = new Map<StaffRow, bigint>();
  for (const chunk of chunksOf(rows)) {
    const found = await Promise.all(
      chunk.map(async (row) => [row, await client.streamIdOf(referenceOf(row))] as const),
    );
    for (const [row, id] of found) if (id !== null) ids.set(row, id);
  }
  return ids;
}

/** An edited row is a new row to the hub, and would give its payee a second salary. */
function editedRows(fresh: StaffRow[], unmatched: StreamInfo[]): Problem[] {
  const byPayee = new Map(unmatched.map(({ recipient, id }) => [recipient, id]));
  const byAddress = new Map(unmatched.map(({ autoPay, id }) => [autoPay.address, id]));
  return fresh.flatMap(({ number: row, recipient, payoutAddress }) => {
    if (byPayee.has(recipient)) {
      const message = `The payee already has stream ${byPayee.get(recipient)}, which no row matches. Undo the edit and use changeRate, cancel that stream, or give --additional for a second one.`;
      return { row, column: 'recipient', message };
    }
    if (!byAddress.has(payoutAddress)) return [];
    const message = `Stream ${byAddress.get(payoutAddress)} already pays this address, and no row matches it. Cancel that stream, or give --additional for a second one.`;
    return { row, column: 'payout_address', message };
  });
}

/** A row that was deleted, or given new addresses throughout, leaves its stream behind. */
function describeUnmatched(streams: StreamInfo[]): string {
  const ids = streams.slice(0, MAX_IDS_SHOWN).map(({ id }) => id);
  const more = streams.length > ids.length ? ` and ${streams.length - ids.length} more` : '';
  const which =
    streams.length === 1
      ? `stream ${ids.join()}, which keeps`
      : `streams ${ids.join(', ')}${more}, which keep`;
  return `No row matches ${which} running. An import cancels nothing: use cancelStream.`;
}

/** Tries every row on the hub, read-only, so that none fails after others were sent. */
async function refusedRows({ client }: Hub, fresh: StaffRow[]): Promise<Problem[]> {
  const caller = await client.owner();
  const refusalOf = (rows: StaffRow[]) =>
    client.contract.simulate(calls.createStreams(rows.map(termsOf)), { caller }).then(
      () => undefined,
      (error: unknown) => {
        if (error instanceof ContractError && error.reason.startsWith('RouterPay: '))
          return error.reason;
        throw error;
      },
    );
  const problems: Problem[] = [];
  for (const batch of chunksOf(fresh)) {
    if ((await refusalOf(batch)) === undefined) continue;
    for (const row of batch) {
      const reason = await refusalOf([row]);
      if (reason !== undefined) problems.push({ row: row.number, ...explain(reason, row) });
    }
  }
  return problems;
}

function explain(reason: string, row: StaffRow): Omit<Problem, 'row'> {
  if (reason.includes('the start is in the past')) {
    return {
      column: 'start',
      message: `${formatDate(row.start)} has passed. Leave the cell empty to start now.`,
    };
  }
  const culprits = {
    end: /the end/,
    payout_chain: /enrolled|Massa alone/,
    payout_address: /recipient/,
  };
  const [column = 'recipient'] =
    Object.entries(culprits).find(([, pattern]) => pattern.test(reason)) ?? [];
  return { column, message: `${printable(reason)}.` };
}

function termsOf(row: StaffRow): StreamTerms {
  return streamTerms({
    recipient: row.recipient,
    payPerMonth: row.payPerMonth,
    startTime: BigInt(row.start),
    endTime: BigInt(row.end),
    autoPay: {
      chainId: row.payoutChain.id,
      address: row.payoutAddress,
      everySeconds: BigInt(row.everySeconds),
    },
    remarks: row.remarks,
    reference: referenceOf(row),
  });
}

function jsonOf(row: StaffRow, { decimals }: Surroundings) {
  return {
    recipient: row.recipient,
    payPerMonth: formatAmount(row.payPerMonth, decimals),
    start: row.start ? formatDate(row.start) : null,
    end: row.end ? formatDate(row.end) : null,
    payoutChain: row.payoutChain.name,
    payoutAddress: row.payoutAddress,
    everySeconds: row.everySeconds || null,
    remarks: row.remarks,
  };
}

function monthlyTotal(rows: StaffRow[]): bigint {
  return rows.reduce((sum, { payPerMonth }) => sum + payPerMonth, 0n);
}

function summaryOf(rows: StaffRow[], token: Surroundings): string {
  return `${rows.length} ${rows.length === 1 ? 'row' : 'rows'}, with a monthly total of ${inTokens(monthlyTotal(rows), token)}.`;
}

function chunksOf<Item>(items: Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / STREAMS_PER_CALL) }, (_, index) =>
    items.slice(index * STREAMS_PER_CALL, (index + 1) * STREAMS_PER_CALL),
  );
}
