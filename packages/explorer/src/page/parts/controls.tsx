import { useState } from 'react';

import type { DeliveryMode } from '../../api.ts';
import { formatTime } from '../../format.ts';
import { useNetwork, useNowSec } from '../context.ts';
import { Icon } from './icon.tsx';
import { TransferDialog } from './transfer-dialog.tsx';

const STEPS = { '+1 min': 60, '+1 hour': 3_600, '+1 day': 86_400, '+1 week': 604_800 };
const MODES: [DeliveryMode, string][] = [
  ['normal', 'Deliver'],
  ['hold', 'Hold'],
  ['fail', 'Fail'],
];

/** What only the local network can do. */
export function Controls() {
  const { local, tokens, isBusy, run } = useNetwork();
  const [isSending, setSending] = useState(false);
  // Not `disabled`, which would take the keyboard's focus away.
  const pressable = (work: () => unknown) => ({
    'aria-disabled': isBusy,
    onClick: () => void (isBusy || work()),
  });

  return (
    <aside className="controls" aria-label="Local network" aria-busy={isBusy}>
      <div className="bar">
        <div className="control">
          <Clock />
          <div className="segments" role="group" aria-label="Advance the clock">
            {Object.entries(STEPS).map(([label, seconds]) => (
              <button key={label} {...pressable(() => run('advance', { seconds }))}>
                {label}
              </button>
            ))}
          </div>
        </div>
        <div className="control">
          <span className="muted">Messages</span>
          <div className="segments" role="group" aria-label="What happens to deliveries">
            {MODES.map(([mode, label]) => (
              <button
                key={mode}
                className={mode}
                aria-pressed={local?.deliveries === mode}
                {...pressable(() => run('deliveries', { mode }))}
              >
                {label}
              </button>
            ))}
          </div>
          {tokens.length > 0 && (
            <button className="button primary" onClick={() => setSending(true)}>
              Send a transfer
            </button>
          )}
        </div>
      </div>
      {isSending && <TransferDialog onClose={() => setSending(false)} />}
    </aside>
  );
}

function Clock() {
  return (
    <span className="clock" title="The chains' clock">
      <Icon name="clock" />
      {formatTime(useNowSec(1_000))}
    </span>
  );
}
