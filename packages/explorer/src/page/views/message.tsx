import type { MessageDetail } from '../../api.ts';
import { formatCount } from '../../format.ts';
import { useView } from '../client.ts';
import { useHref, useNetwork } from '../context.ts';
import { Back, Card, Facts } from '../parts/layout.tsx';
import { Status, useTransfer, Way } from '../parts/message.tsx';
import { Callout, Loaded } from '../parts/states.tsx';
import { Timeline } from '../parts/timeline.tsx';
import { Amount, Copy, Hash, When } from '../parts/values.tsx';

const MAX_SHOWN_HEX = 8_192;
const FAILURES = {
  revert: 'The handler failed',
  'out-of-gas': 'The handler ran out of gas',
  'no-reason': 'The handler failed',
  refused: 'The validators refused it',
};

export function MessageView({ id }: { id: string }) {
  const message = useView('message', { id });
  return (
    <>
      <Back href={useHref()('messages')}>Messages</Back>
      <Loaded from={message}>{(found) => <Details of={found} />}</Loaded>
    </>
  );
}

function Details({ of: message }: { of: MessageDetail }) {
  const { id, from, to, gasLimit, routeAmount, decoded, payload, returned, failure } = message;
  const transfer = useTransfer(message);
  const party = ({ app, chain, address }: MessageDetail['from']) => (
    <>
      {app ? `${app} on ${chain}` : chain}
      {address && <Hash of={address} whole />}
    </>
  );

  return (
    <>
      <div className="heading start">
        <h1>Message {id}</h1>
        <Status of={message} />
        <Way of={message} />
      </div>
      <Explanation of={message} />
      <div className="columns">
        <Card title="Timeline">
          <Timeline of={message} />
        </Card>
        <Card title="Request">
          <Facts
            of={{
              Amount: transfer && (
                <Amount of={transfer.amount} unit={transfer} places={transfer.decimals} />
              ),
              Recipient: transfer && <Hash of={transfer.recipient} whole />,
              ...Object.fromEntries(decoded.map(({ label, value }) => [label, value])),
              Sender: party(from),
              Handler: party(to),
              'Gas limit': gasLimit && formatCount(BigInt(gasLimit)),
              'ROUTE units': routeAmount !== '0' && formatCount(BigInt(routeAmount)),
            }}
          />
          <Bytes title="Payload" hex={payload} />
          <Bytes title="Returned data" hex={returned} />
          <Bytes title="Error data" hex={failure?.data} />
        </Card>
      </div>
    </>
  );
}

/** Why it is stuck or has failed, and what to do. */
function Explanation({ of: { id, state, stuck, failure, nextStep } }: { of: MessageDetail }) {
  const { local, run, isBusy } = useNetwork();
  if (!stuck && !failure && !nextStep) return null;
  const isStuck = stuck !== undefined && state !== 'confirming';
  const title = isStuck
    ? 'It is stuck'
    : failure
      ? FAILURES[failure.kind]
      : state === 'settled'
        ? 'It needs attention'
        : 'It is under way';
  const isHeldHere = stuck?.cause === 'held' && local?.deliveries === 'hold';
  const release = (outcome: 'deliver' | 'fail', label: string) => (
    <button
      className="button"
      aria-disabled={isBusy}
      onClick={() => void (isBusy || run('release', { id, outcome }))}
    >
      {label}
    </button>
  );

  return (
    <Callout tone={isStuck ? 'warn' : failure ? 'bad' : 'busy'} title={title}>
      <Facts
        of={{
          Error: failure && <code>{failure.text}</code>,
          Why: stuck?.detail,
          'Next try': stuck?.retrySec !== undefined && <When sec={stuck.retrySec} />,
          'Next step': isHeldHere ? (
            <span className="control">
              {release('deliver', 'Deliver it')}
              {release('fail', 'Fail it')}
            </span>
          ) : (
            nextStep
          ),
        }}
      />
    </Callout>
  );
}

function Bytes({ title, hex = '0x' }: { title: string; hex?: string }) {
  if (hex === '0x') return null;
  return (
    <details className="bytes">
      <summary>
        {title} <span className="muted">{formatCount((hex.length - 2) / 2)} bytes</span>
      </summary>
      <p className="mono">
        {hex.length > MAX_SHOWN_HEX ? `${hex.slice(0, MAX_SHOWN_HEX)}…` : hex}
        <Copy text={hex} />
      </p>
    </details>
  );
}
