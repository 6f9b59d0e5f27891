import type { StreamInfo } from '@trestle/contracts-massa/router-pay';
import { formatAmount, InputError, normalizeAddress, printable } from '@trestle/protocol';
import type { Command } from 'commander';

import { start } from '../deploy/manual.ts';
import { table } from '../output.ts';
import { toCsv } from './csv.ts';
import { chainNameOf, connectHub, describePool, type Hub } from './hub.ts';
import { formatDate, formatInterval } from './time.ts';

const PAGE = 50;
const HEADER = [
  'id',
  'recipient',
  'status',
  'pay_per_month',
  'owed',
  'paid',
  'start',
  'end',
  'payout_chain',
  'payout_address',
  'every',
  'next_payday',
  'remarks',
];
/** What fits a terminal. */
const TABLE_COLUMNS = [
  'id',
  'recipient',
  'status',
  'pay_per_month',
  'owed',
  'payout_chain',
  'every',
  'remarks',
];

export async function runList(command: Command): Promise<void> {
  const flags = command.opts<{ app?: string; csv?: boolean; payee?: string }>();
  const payee =
    flags.payee === undefined ? undefined : normalizeAddress('massa', flags.payee.trim());
  const { deployed, output } = await start(command);
  if (flags.csv && output.json) throw new InputError('Give --csv or --json, not both.');
  const hub = await connectHub(deployed, flags.app);
  const streams = (await allStreams(hub, payee)).map((stream) => jsonOf(hub, stream));
  const pool = await hub.client.poolStatus();

  const rows = [HEADER, ...streams.map(cellsOf)];
  const shown = rows.map((row) =>
    TABLE_COLUMNS.map((name) => printable(row[HEADER.indexOf(name)] ?? '')),
  );
  const tokens = (amount: bigint) => formatAmount(amount, hub.decimals);
  output.result(
    {
      streams,
      pool: {
        symbol: hub.symbol,
        balance: tokens(pool.balance),
        totalDebt: tokens(pool.totalDebt),
        surplus: tokens(pool.surplus),
        payPerMonth: tokens(pool.payPerMonth),
        runsDry: dateOrNull(pool.runsDryAt),
      },
    },
    flags.csv
      ? toCsv(rows)
      : `${streams.length > 0 ? table(shown) : 'There are no streams.'}\n\n${describePool(hub, pool)}`,
  );
}

/** In the order of their ids. */
export async function allStreams({ client }: Hub, payee?: string): Promise<StreamInfo[]> {
  const streams: StreamInfo[] = [];
  for (;;) {
    const page = await (payee
      ? client.streamsOf(payee, streams.length, PAGE)
      : client.streams(BigInt(streams.length), PAGE));
    streams.push(...page);
    if (page.length < PAGE) return streams;
  }
}

function jsonOf(hub: Hub, stream: StreamInfo) {
  return {
    id: String(stream.id),
    recipient: stream.recipient,
    status: stream.status,
    payPerMonth: formatAmount(stream.payPerMonth, hub.decimals),
    owed: formatAmount(stream.owed, hub.decimals),
    paid: formatAmount(stream.paid, hub.decimals),
    start: formatDate(stream.startTime),
    end: dateOrNull(stream.endTime),
    payoutChain: chainNameOf(hub, stream.autoPay.chainId),
    payoutAddress: stream.autoPay.address,
    everySeconds: Number(stream.autoPay.everySeconds) || null,
    nextPayday: dateOrNull(stream.nextPayday),
    remarks: stream.remarks,
  };
}

/** In the order of `HEADER`. */
function cellsOf(stream: ReturnType<typeof jsonOf>): string[] {
  const everySeconds = stream.everySeconds && formatInterval(stream.everySeconds);
  return Object.values({ ...stream, everySeconds }).map((value) => String(value ?? ''));
}

function dateOrNull(unixSeconds: bigint | null): string | null {
  return unixSeconds ? formatDate(unixSeconds) : null;
}
