import type { Health, Schedule, ScheduledCall } from '../../api.ts';
import { formatCount, shortened } from '../../format.ts';
import { useView } from '../client.ts';
import { useHref, useNetwork } from '../context.ts';
import { Card, type Column, Facts, Pager, Table } from '../parts/layout.tsx';
import { Badge, Empty, Loaded, type Tone } from '../parts/states.tsx';
import { Amount, Hash, MAS, When } from '../parts/values.tsx';
import { go, useRoute } from '../route.ts';
import { FateBadge, FATES, KINDS } from './call.tsx';

const topUp = (contract: string) => `trestle call ${contract} topUpSchedule "5 MAS"`;

const HEALTH: Record<
  Health,
  { tone: Tone; label: string; means?: string; cure?: (contract: string) => string }
> = {
  Healthy: { tone: 'good', label: 'Healthy' },
  Idle: { tone: 'plain', label: 'Idle' },
  Unguarded: {
    tone: 'warn',
    label: 'Unguarded',
    means: 'Jobs run, but the funds could not pay to recover from a lost message.',
    cure: topUp,
  },
  OutOfFunds: {
    tone: 'bad',
    label: 'Out of funds',
    means: 'It has stopped, with its jobs intact.',
    cure: topUp,
  },
  Overdue: {
    tone: 'warn',
    label: 'Overdue',
    means: 'A wake-up is over a minute late. Wait for the watchdog, or restart it.',
    cure: (contract) => `trestle call ${contract} restartSchedule`,
  },
  Failing: {
    tone: 'bad',
    label: 'Failing',
    means:
      'A job failed on its last attempt, and the others run. Cure the cause, and try it again.',
    cure: (contract) => `trestle call ${contract} retryJob <id>`,
  },
};

export function SchedulesView() {
  const loading = useView('schedules');
  return (
    <>
      <div className="heading">
        <h1>Schedules</h1>
      </div>
      <Loaded from={loading}>
        {(schedules) =>
          schedules.length === 0 ? (
            <Card>
              <Empty title="No deployed contract has a schedule.">
                A Massa contract with a <code>Scheduler</code> appears here once it is deployed.
              </Empty>
            </Card>
          ) : (
            <div className="columns">
              {schedules.map((schedule) => (
                <ScheduleCard key={schedule.address} {...schedule} />
              ))}
            </div>
          )
        }
      </Loaded>
      {useNetwork().local && <Calls />}
    </>
  );
}

function ScheduleCard({ app, chain, address, status, error }: Schedule) {
  if (!status) {
    return (
      <Card title={app} aside={<Badge tone="bad">Unreadable</Badge>}>
        <Empty title={`It cannot be read on ${chain}.`}>{error}</Empty>
      </Card>
    );
  }
  const { tone, label, means, cure } = HEALTH[status.health];
  const when = (sec?: number) => (sec === undefined ? '–' : <When sec={sec} />);
  return (
    <Card
      title={
        <>
          {app} <Hash of={address} />
        </>
      }
      aside={<Badge tone={tone}>{label}</Badge>}
    >
      <Facts
        className="figures"
        of={{
          'Next run': when(status.nextRunSec),
          Jobs: `${formatCount(status.jobs)}${status.failingJobs > 0 ? `, ${formatCount(status.failingJobs)} failing` : ''}`,
          Watchdog: when(status.watchdogSec),
          Funds: <Amount of={status.fundsNanoMas} unit={MAS} places={3} />,
          'Cost a day': <Amount of={status.costPerDayNanoMas} unit={MAS} places={3} />,
          'Funds end': when(status.fundedUntilSec),
        }}
      />
      {cure && (
        <p className="note">
          {means} <code>{cure(`${chain}.${app}`)}</code>
        </p>
      )}
    </Card>
  );
}

function Calls() {
  const [route, href] = [useRoute(), useHref()];
  const { fate, cursor } = route.query;
  const loading = useView('calls', { fate, cursor });
  const columns: Column<ScheduledCall>[] = [
    {
      title: 'Call',
      cell: (call) => (
        <a className="row-link clip" href={href('schedules', String(call.index))}>
          {shortened(call.target)}.{call.function}
        </a>
      ),
    },
    { title: 'Fate', cell: (call) => <FateBadge of={call} /> },
    { title: 'Kind', cell: ({ kind }) => KINDS[kind] },
    {
      title: 'Reason',
      cell: ({ error }) =>
        error && (
          <span className="muted clip" title={error}>
            {error}
          </span>
        ),
    },
    {
      title: 'Fee',
      cell: ({ feeNanoMas }) => <Amount of={feeNanoMas} unit={MAS} />,
      isNumeric: true,
    },
    { title: 'Due', cell: ({ dueSec }) => <When sec={dueSec} />, isNumeric: true },
  ];
  const chooseFate = (
    <select
      aria-label="Fate"
      value={fate ?? ''}
      onChange={({ target }) => go({ ...route, query: { fate: target.value } })}
    >
      <option value="">Any fate</option>
      {Object.entries(FATES).map(([value, [, label]]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );

  return (
    <Card title="Scheduled calls" aside={chooseFate}>
      <Loaded from={loading}>
        {({ calls, next }) =>
          calls.length === 0 ? (
            <Empty title={fate ? 'No call has met this fate.' : 'Nothing has been scheduled.'}>
              Every <code>sendMessage</code> and deferred call on the local chain is listed here,
              with what became of it.
            </Empty>
          ) : (
            <>
              <Table rows={calls} columns={columns} keyOf={({ index }) => index} />
              <Pager field="cursor" next={next} />
            </>
          )
        }
      </Loaded>
    </Card>
  );
}
