import type { Fate, ScheduledCall } from '../../api.ts';
import { formatCount, formatTime } from '../../format.ts';
import { useView } from '../client.ts';
import { useHref } from '../context.ts';
import { Back, Card, Facts } from '../parts/layout.tsx';
import { Badge, Callout, Empty, Loaded, type Tone } from '../parts/states.tsx';
import { Amount, MAS } from '../parts/values.tsx';

export const FATES: Record<Fate, [Tone, string]> = {
  pending: ['busy', 'Pending'],
  'waiting-for-trigger': ['busy', 'Watching'],
  'passed-over': ['warn', 'Passed over'],
  ran: ['good', 'Ran'],
  failed: ['bad', 'Failed'],
  evicted: ['bad', 'Evicted'],
  expired: ['warn', 'Expired'],
  cancelled: ['plain', 'Cancelled'],
};

export const KINDS = { message: 'Message', deferred: 'Deferred call' };

export function FateBadge({ of: { fate } }: { of: ScheduledCall }) {
  return <Badge tone={FATES[fate][0]}>{FATES[fate][1]}</Badge>;
}

export function CallView({ index }: { index: string }) {
  const loading = useView('call', { index });
  return (
    <>
      <Back href={useHref()('schedules')}>Schedules</Back>
      <Loaded from={loading}>
        {(call) => (
          <>
            <div className="heading start">
              <h1>
                {call.target}.{call.function}
              </h1>
              <FateBadge of={call} />
            </div>
            {call.error && (
              <Callout tone={FATES[call.fate][0]} title={FATES[call.fate][1]}>
                {call.error}
              </Callout>
            )}
            <Card title={KINDS[call.kind]}>
              <Facts
                of={{
                  Id: <span className="mono">{call.id}</span>,
                  Scheduled: `${formatTime(call.scheduledSec)} by ${call.sender}`,
                  'May run': `${formatTime(call.dueSec)} to ${formatTime(call.expiresSec)}`,
                  Watches: call.watches,
                  [FATES[call.fate][1]]:
                    call.fateSec !== call.scheduledSec && formatTime(call.fateSec),
                  'Gas limit': formatCount(BigInt(call.maxGas)),
                  Fee: <Amount of={call.feeNanoMas} unit={MAS} places={MAS.decimals} />,
                  Coins: <Amount of={call.coinsNanoMas} unit={MAS} places={MAS.decimals} />,
                }}
              />
            </Card>
            <Card title="Call trace">
              {call.trace.length === 0 ? (
                <Empty title="It has not run, so it has no trace." />
              ) : (
                <pre className="trace" tabIndex={0}>
                  {call.trace.map((line, row) => (
                    <span key={row} className={/^\s*(call|error)\b/.exec(line)?.[1]}>
                      {line}
                    </span>
                  ))}
                </pre>
              )}
            </Card>
          </>
        )}
      </Loaded>
    </>
  );
}
