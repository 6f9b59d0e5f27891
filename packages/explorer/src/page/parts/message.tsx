// What the list and the page of a message both show.
import type { MessageView } from '../../api.ts';
import { shortened } from '../../format.ts';
import { useNetwork } from '../context.ts';
import { Icon } from './icon.tsx';
import { Badge, type Tone } from './states.tsx';
import { Amount, Chain } from './values.tsx';

const KINDS = { call: 'Call', read: 'Read', oracle: 'Oracle request', invalid: 'Invalid request' };

function statusOf({ state, step, result, stuck, timeline }: MessageView): [Tone, string] {
  const last = timeline.at(-1)?.event;
  if (stuck?.cause === 'held') return ['warn', 'Held'];
  if (state === 'blocked') return ['bad', 'Blocked'];
  if (state === 'waiting' || stuck?.cause === 'node') return ['warn', 'Waiting'];
  if (state !== 'settled')
    return ['busy', step === 'ack' || step === 'retry' ? 'Acknowledging' : 'Under way'];
  if (last === 'refunded') return ['warn', 'Refunded'];
  if (last === 'ack-failed') return ['bad', 'Ack failed'];
  if (result !== 'succeeded') return ['bad', result === 'refused' ? 'Refused' : 'Failed'];
  return ['good', timeline.some(({ event }) => event === 'delivered') ? 'Delivered' : 'Answered'];
}

export function Status({ of }: { of: MessageView }) {
  const [tone, text] = statusOf(of);
  return <Badge tone={tone}>{text}</Badge>;
}

export function Way({ of: { from, to } }: { of: MessageView }) {
  return (
    <span className="way">
      <Chain name={from.chain} />
      <Icon name="arrow" />
      <Chain name={to.chain} />
    </span>
  );
}

/** Any dapp can send bytes that read as a transfer, so only a recorded token's are shown as one. */
export function useTransfer({ from, transfer }: MessageView) {
  const token = useNetwork().tokens.find(
    ({ chain, app }) => chain === from.chain && app === from.app,
  );
  return transfer && token && { ...transfer, symbol: token.symbol };
}

export function Content({ of }: { of: MessageView }) {
  const transfer = useTransfer(of);
  if (transfer) {
    return (
      <span>
        <Amount of={transfer.amount} unit={transfer} /> <span className="muted">to</span>{' '}
        <span className="mono muted nowrap">{shortened(transfer.recipient)}</span>
      </span>
    );
  }
  const target = of.to.app ?? shortened(of.to.address ?? '');
  return (
    <span>
      {KINDS[of.kind]} {target && <span className="muted">of {target}</span>}
    </span>
  );
}
