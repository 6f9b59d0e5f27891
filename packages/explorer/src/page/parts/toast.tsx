import { useEffect, useEffectEvent } from 'react';

import type { Done } from '../../api.ts';
import type { Failure } from '../client.ts';
import { Icon } from './icon.tsx';

export type Report = Done | { failure: Failure };

const SHOWN_MS = 5_000;

/** How the last action went. A failure stays until it is closed. */
export function Toast({ report, onClose }: { report?: Report; onClose: () => void }) {
  const close = useEffectEvent(onClose);
  useEffect(() => {
    if (!report || 'failure' in report) return;
    const timer = setTimeout(close, SHOWN_MS);
    return () => clearTimeout(timer);
  }, [report]);

  return (
    <div aria-live="polite">
      {report && (
        <div className={`toast ${'failure' in report ? 'bad' : 'good'}`}>
          <p>
            {'failure' in report
              ? `${report.failure.message} ${report.failure.hint ?? ''}`
              : report.text}
          </p>
          <button className="quiet" aria-label="Close" onClick={onClose}>
            <Icon name="close" />
          </button>
        </div>
      )}
    </div>
  );
}
