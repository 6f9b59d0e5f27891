import type { Logger } from '../log.ts';
import type { Message } from '../message.ts';
import type { Network } from '../network.ts';
import type { Store } from '../store/store.ts';
import type { Validators } from '../validator/api.ts';
import type { Approvals } from './approvals.ts';

/** What the parts of a courier share. */
export interface Context {
  network: Network;
  store: Store;
  validators: Validators;
  approvals: Approvals;
  log: Logger;
  nowSec: () => number;
  stuckAfterSec: number;
  holds: (message: Message) => boolean;
  /** Counts an event for the metrics. */
  count: (event: CourierEvent) => void;
}

export type CourierEvent = 'sent' | 'fee-raised' | 'expired' | 'reverted' | 'false-signature';
