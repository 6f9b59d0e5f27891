import type { MessageView } from '../../api.ts';
import { formatSpan, formatTime } from '../../format.ts';
import { Icon, type IconName } from './icon.tsx';
import type { Tone } from './states.tsx';
import { Hash } from './values.tsx';

type Event = MessageView['timeline'][number];

const TITLES: Record<Event['event'], string> = {
  sent: 'Sent',
  final: 'Final',
  signed: 'Signed',
  submitted: 'Submitted',
  delivered: 'Delivered',
  failed: 'Failed',
  answered: 'Answered',
  refused: 'Refused by the validators',
  'ack-signed': 'Acknowledgement signed',
  'ack-submitted': 'Acknowledgement submitted',
  acknowledged: 'Acknowledged',
  refunded: 'Refunded',
  'ack-failed': 'Acknowledgement failed',
};
const MARKS: Partial<Record<Event['event'], [Tone, IconName]>> = {
  failed: ['bad', 'close'],
  refused: ['bad', 'close'],
  'ack-failed': ['bad', 'close'],
  refunded: ['warn', 'undo'],
};

function awaited({ step, from, to }: MessageView): string {
  if (step === 'ack' || step === 'retry') return `Acknowledgement on ${from.chain}`;
  return step === 'answer' ? "The validators' answer" : `Delivery on ${to.chain}`;
}

export function Timeline({ of: message }: { of: MessageView }) {
  const { timeline, sentSec, state, stuck } = message;
  // A transaction that landed is shown once, with its result.
  const events = timeline.filter(
    ({ event, transactionId }, index) =>
      !event.endsWith('submitted') || timeline[index + 1]?.transactionId !== transactionId,
  );
  const isStuck = stuck !== undefined && state !== 'confirming';

  return (
    <ol className="timeline">
      {events.map(({ event, chain, signers, validators, timeSec, transactionId }, index) => {
        const lacksQuorum =
          stuck?.cause === 'no-quorum' && index === events.length - 1 && signers !== undefined;
        const [tone, icon] = lacksQuorum
          ? (['warn', 'clock'] as const)
          : (MARKS[event] ?? ['good', 'check']);
        return (
          <li key={event} className={tone}>
            <span className="mark">
              <Icon name={icon} />
            </span>
            <div>
              <h3>
                {TITLES[event] ?? event}{' '}
                <span>
                  {signers === undefined
                    ? chain && `on ${chain}`
                    : `by ${signers} of ${validators}`}
                </span>
              </h3>
              {transactionId && <Hash of={transactionId} />}
            </div>
            {timeSec !== undefined && (index === 0 || timeSec >= sentSec + 1) && (
              <span className="muted when" title={formatTime(timeSec)}>
                {index === 0 ? formatTime(timeSec) : `+${formatSpan(timeSec - sentSec)}`}
              </span>
            )}
          </li>
        );
      })}
      {state !== 'settled' && (
        <li className={`awaited ${isStuck ? 'warn' : 'busy'}`}>
          <span className="mark">
            <Icon name={isStuck ? 'pause' : 'clock'} />
          </span>
          <h3>
            {awaited(message)} <span>{isStuck ? 'is stuck' : 'is next'}</span>
          </h3>
        </li>
      )}
    </ol>
  );
}
