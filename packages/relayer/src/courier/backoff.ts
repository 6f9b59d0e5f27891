import type { Cause } from '../message.ts';
import type { Delay } from '../store/messages.ts';

/** The longest pause between two tries. Each pause doubles until then. */
const MAX_PAUSE_SECONDS: Partial<Record<Cause, number>> = {
  finality: 16,
  'no-quorum': 30,
  'ack-fails': 3_600,
};
const USUAL_MAX_PAUSE_SECONDS = 300;

/** What becomes of a message that cannot go on now, and is to be tried again. */
export function backOff(cause: Cause, detail: string, attempts: number, nowSec: number): Delay {
  const pauseSec = Math.min(2 ** attempts, MAX_PAUSE_SECONDS[cause] ?? USUAL_MAX_PAUSE_SECONDS);
  return {
    state: cause === 'finality' ? 'confirming' : 'waiting',
    hindrance: { cause, detail },
    dueSec: nowSec + pauseSec,
  };
}
