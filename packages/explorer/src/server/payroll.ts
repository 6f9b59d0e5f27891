import {
  type Payout as HubPayout,
  RouterPayClient,
  type StreamInfo,
} from '@trestle/contracts-massa/router-pay';
import { formatMessageId, InputError, quoted } from '@trestle/protocol';
import { z } from 'zod';

import type { Payout, Payroll, Stream } from '../api.ts';
import { forecastOf } from './forecast.ts';
import { parse, position } from './input.ts';
import { contractsOf, type Source } from './source.ts';
import { tokenAt } from './topology.ts';

const [PAGE_STREAMS, PAGE_PAYOUTS] = [25, 15];
const HUB_PAGE = 50;
const MAX_FORECAST_STREAMS = 200;

const querySchema = z.object({
  app: z.string().optional(),
  streams: position.default(0),
  payouts: position.default(0),
});

export function hubsOf(source: Source) {
  return contractsOf(source).flatMap(({ kind, app, chain, address, node }) =>
    kind === 'router-pay' && node.kind === 'massa'
      ? { app, chain, node, client: new RouterPayClient(node.provider, address) }
      : [],
  );
}

export function hubNamed(source: Source, app: string) {
  const hub = hubsOf(source).find((one) => one.app === app);
  if (hub) return hub;
  throw new InputError(`This network has no payroll named ${quoted(app)}.`);
}

/** Null if the network has no payroll. */
export async function readPayroll(source: Source, input: unknown): Promise<Payroll | null> {
  const query = parse(querySchema, input);
  const apps = hubsOf(source).map(({ app }) => app);
  const wanted = query.app ?? apps[0];
  if (wanted === undefined) return null;
  const { app, node, client } = hubNamed(source, wanted);
  const placeOf = ({ chainId, address }: HubPayout['to']) => {
    const chain = Object.values(source.chains).find(({ id }) => id === (chainId || node.id));
    return { chain: chain?.name ?? chainId, address };
  };

  const token = tokenAt({ node, address: await client.token() });
  const [status, count, symbol, decimals, payouts] = await Promise.all([
    client.poolStatus(),
    client.streamCount(),
    token.symbol(),
    token.decimals(),
    client.payouts(BigInt(query.payouts), PAGE_PAYOUTS),
  ]);
  const streamCount = Number(count);
  const readStreams = async (first: number, end: number) => {
    const streams: Stream[] = [];
    for (let id = first; id < Math.min(end, streamCount); id += HUB_PAGE) {
      const page = await client.streams(BigInt(id), Math.min(HUB_PAGE, end - id));
      streams.push(...page.map((stream) => streamOf(stream, placeOf(stream.autoPay))));
    }
    return streams;
  };
  const all = streamCount <= MAX_FORECAST_STREAMS ? await readStreams(0, streamCount) : undefined;
  const pageEnd = query.streams + PAGE_STREAMS;
  const oldestPayoutId = payouts.at(-1)?.id ?? 0n;

  const pool = {
    asOfSec: Number(status.asOf),
    balance: String(status.balance),
    debt: String(status.totalDebt),
    payPerMonth: String(status.payPerMonth),
    runsDrySec: status.runsDryAt === null ? undefined : Number(status.runsDryAt),
  };
  return {
    ...pool,
    app,
    apps,
    address: client.address,
    symbol,
    decimals: Number(decimals),
    forecast: forecastOf(pool, all),
    streamCount,
    streams: all?.slice(query.streams, pageEnd) ?? (await readStreams(query.streams, pageEnd)),
    nextStreams: pageEnd < streamCount ? String(pageEnd) : undefined,
    payouts: await Promise.all(
      payouts.map((payout) => payoutOf(source, node.id, payout, placeOf(payout.to))),
    ),
    nextPayouts: oldestPayoutId > 1n ? String(oldestPayoutId) : undefined,
  };
}

function streamOf(stream: StreamInfo, payTo: Stream['payTo']): Stream {
  return {
    id: Number(stream.id),
    payee: stream.recipient,
    status: stream.status,
    payPerMonth: String(stream.payPerMonth),
    startSec: Number(stream.startTime),
    endSec: Number(stream.endTime) || undefined,
    owed: String(stream.owed),
    paid: String(stream.paid),
    asOfSec: Number(stream.asOf),
    remarks: stream.remarks,
    payTo,
    nextPaydaySec: Number(stream.nextPayday) || undefined,
  };
}

async function payoutOf(
  source: Source,
  hubChainId: string,
  payout: HubPayout,
  to: Payout['to'],
): Promise<Payout> {
  const { id, streamId, time, amount, transferId, returned } = payout;
  const known = {
    id: Number(id),
    streamId: Number(streamId),
    timeSec: Number(time),
    to,
    amount: String(amount),
  };
  if (transferId === 0n) return { ...known, state: 'paid' };

  const messageId = formatMessageId({ srcChainId: hubChainId, requestId: transferId });
  if (returned) return { ...known, messageId, state: 'returned' };
  const state = await source.messages.search({ text: messageId }).then(
    ({ messages }): Payout['state'] => (messages[0]?.result === 'succeeded' ? 'paid' : 'under-way'),
    (): Payout['state'] => 'unknown',
  );
  return { ...known, messageId, state };
}
