import { earnedBy } from '../../accrual.ts';
import type { Payout, Payroll, Stream, Unit } from '../../api.ts';
import { formatCount, formatUnits } from '../../format.ts';
import { useView } from '../client.ts';
import { useHref, useNetwork, useNowSec } from '../context.ts';
import { Card, type Column, Facts, Pager, Table } from '../parts/layout.tsx';
import { PoolPlot } from '../parts/pool-plot.tsx';
import { Badge, Callout, Empty, Loaded, type Tone } from '../parts/states.tsx';
import { Amount, Chain, Hash, When } from '../parts/values.tsx';
import { go, useRoute } from '../route.ts';

const ACCRUAL_FRAME_MS = 100;
const STATUSES: Record<Stream['status'], Tone> = {
  Pending: 'busy',
  Streaming: 'good',
  Paused: 'warn',
  Ended: 'plain',
  Cancelled: 'plain',
};
const PAYOUT_STATES: Record<Payout['state'], [Tone, string]> = {
  paid: ['good', 'Paid'],
  'under-way': ['busy', 'Under way'],
  returned: ['warn', 'Returned'],
  unknown: ['plain', 'Sent'],
};

export function PayrollView() {
  const route = useRoute();
  const { app, streams, payouts } = route.query;
  const loading = useView('payroll', { app, streams, payouts });
  const shown = loading.data;
  return (
    <>
      <div className="heading start">
        <h1>Payroll</h1>
        {shown && shown.apps.length > 1 && (
          <select
            aria-label="Payroll"
            value={shown.app}
            onChange={({ target }) => go({ ...route, query: { app: target.value } })}
          >
            {shown.apps.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        )}
        {shown && <Hash of={shown.address} />}
      </div>
      <Loaded from={loading}>
        {(payroll) =>
          payroll ? (
            <>
              <Pool {...payroll} />
              <Streams {...payroll} />
              <Payouts {...payroll} />
            </>
          ) : (
            <Card>
              <Empty title="This network has no payroll.">
                Add <code>routerPay</code> to the config's apps, and run <code>trestle deploy</code>
                .
              </Empty>
            </Card>
          )
        }
      </Loaded>
    </>
  );
}

function Pool(payroll: Payroll) {
  const { balance, debt, payPerMonth, runsDrySec, streamCount, decimals, symbol } = payroll;
  const shortfall = BigInt(debt) - BigInt(balance);
  const amount = (of: string) => <Amount of={of} unit={payroll} places={2} />;
  const legend = (
    <span className="legend">
      <span className="pool">Pool</span>
      <span className="debt">Debt, if nothing is paid out</span>
    </span>
  );
  return (
    <>
      {shortfall > 0n && (
        <Callout tone="bad" title="The pool has run dry.">
          Salaries go on accruing, and {formatUnits(shortfall, decimals, 2)} {symbol} of them cannot
          be paid. Send tokens to the hub.
        </Callout>
      )}
      <Card title="Pool against debt" aside={streamCount > 0 && legend}>
        <Facts
          className="figures"
          of={{
            Pool: amount(balance),
            'Earned and unpaid': amount(debt),
            'Pay a month': amount(payPerMonth),
            'Runs dry':
              shortfall > 0n ? (
                'It has'
              ) : runsDrySec === undefined ? (
                'Never'
              ) : (
                <When sec={runsDrySec} />
              ),
          }}
        />
        {streamCount > 0 && <PoolPlot {...payroll} />}
      </Card>
    </>
  );
}

function Owed({ stream, unit }: { stream: Stream; unit: Unit }) {
  const owed = BigInt(stream.owed) + earnedBy(stream, useNowSec(ACCRUAL_FRAME_MS));
  return <Amount of={owed} unit={unit} padded />;
}

function Streams(payroll: Payroll) {
  const { app, streams, streamCount, nextStreams } = payroll;
  const { local, isBusy, run } = useNetwork();
  const columns: Column<Stream>[] = [
    {
      title: 'Stream',
      cell: ({ id, remarks, payee }) => (
        <span className="stacked">
          <span className="prose">
            <span className="muted">#{id}</span> {remarks}
          </span>
          <Hash of={payee} />
        </span>
      ),
    },
    { title: 'Status', cell: ({ status }) => <Badge tone={STATUSES[status]}>{status}</Badge> },
    {
      title: 'Next payday',
      cell: ({ nextPaydaySec, payTo }) =>
        nextPaydaySec === undefined ? (
          <span className="muted">On request</span>
        ) : (
          <span className="way">
            <When sec={nextPaydaySec} /> <Chain name={payTo.chain} />
          </span>
        ),
    },
    {
      title: 'A month',
      cell: ({ payPerMonth }) => <Amount of={payPerMonth} unit={payroll} places={2} />,
      isNumeric: true,
    },
    {
      title: 'Paid',
      cell: ({ paid }) => <Amount of={paid} unit={payroll} places={2} />,
      isNumeric: true,
    },
    { title: 'Owed', cell: (stream) => <Owed stream={stream} unit={payroll} />, isNumeric: true },
  ];
  if (local) {
    columns.push({
      title: 'Action',
      isNumeric: true,
      cell: ({ id, owed }) =>
        owed !== '0' && (
          <button
            className="button"
            aria-label={`Withdraw from stream ${id}`}
            aria-disabled={isBusy}
            onClick={() => void (isBusy || run('withdraw', { app, streamId: id }))}
          >
            Withdraw
          </button>
        ),
    });
  }
  return (
    <Card
      title={
        <>
          Streams <span className="muted">{formatCount(streamCount)}</span>
        </>
      }
    >
      {streams.length === 0 ? (
        <Empty title="No streams yet.">
          Create them from a spreadsheet with <code>trestle payroll import staff.csv</code>.
        </Empty>
      ) : (
        <Table rows={streams} columns={columns} keyOf={({ id }) => id} />
      )}
      <Pager field="streams" next={nextStreams} labels={['First', 'More']} />
    </Card>
  );
}

function Payouts(payroll: Payroll) {
  const href = useHref();
  const columns: Column<Payout>[] = [
    { title: 'Stream', cell: ({ streamId }) => `#${streamId}` },
    {
      title: 'Status',
      cell: ({ state }) => <Badge tone={PAYOUT_STATES[state][0]}>{PAYOUT_STATES[state][1]}</Badge>,
    },
    {
      title: 'To',
      cell: ({ to }) => (
        <span className="way">
          <Chain name={to.chain} /> <Hash of={to.address} />
        </span>
      ),
    },
    {
      title: 'Message',
      cell: ({ messageId }) =>
        messageId && (
          <a className="mono" href={href('messages', messageId)}>
            {messageId}
          </a>
        ),
    },
    {
      title: 'Amount',
      cell: ({ amount }) => <Amount of={amount} unit={payroll} places={2} />,
      isNumeric: true,
    },
    { title: 'When', cell: ({ timeSec }) => <When sec={timeSec} />, isNumeric: true },
  ];
  return (
    <Card title="Payouts">
      {payroll.payouts.length === 0 ? (
        <Empty title="Nothing has been paid out.">
          A payout appears here on a payday, or when a payee withdraws.
        </Empty>
      ) : (
        <Table rows={payroll.payouts} columns={columns} keyOf={({ id }) => id} />
      )}
      <Pager field="payouts" next={payroll.nextPayouts} />
    </Card>
  );
}
