import type { Transaction } from '@trestle/chains';

import type { Call } from '../call.ts';
import type { Effect } from '../journal.ts';
import type { Site } from './site.ts';

/** A difference between the config and a chain. All text, so that a page can show it as it is. */
export interface Finding {
  chain: string;
  contract: string;
  field: string;
  expected: string;
  actual: string;
  hint?: string;
}

/** One transaction that the config calls for. */
export interface Step {
  app: string;
  /** What it puts right. */
  field: string;
  description: string;
  action: Call | Extract<Transaction, { kind: 'deploy' | 'transfer' }>;
  /** Present on steps that are not safe to repeat. */
  effect?: Effect;
  /** Who must sign it, if that is known not to be the deployer. */
  signer?: string;
}

/** What becomes of the differences that tasks find. */
export interface Executor {
  /** Whether this is a check, which also looks at what tasks only watch. */
  readonly watches?: boolean;
  /** `step` is absent if no transaction can put the difference right. */
  resolve(site: Site, finding: Finding, step?: () => Step | Promise<Step>): Promise<void>;
  /** Wraps one pass over a chain. When it returns, what the pass sent is final and recorded. */
  pass(site: Site, work: () => Promise<void>): Promise<void>;
}

/** A task asked for a contract that is not there yet. It is tried again when more is. */
export class NotDeployed extends Error {
  override name = 'NotDeployed';
}

export async function unlessNotDeployed(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof NotDeployed)) throw error;
  }
}

/** Gives `planned` where `read` needs a contract that a plan has yet to deploy. */
export async function unlessPlanned<Value>(
  planned: Value,
  read: () => Promise<Value>,
): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof NotDeployed) return planned;
    throw error;
  }
}
