// Importing this module adds `toEmit` and `toAbortWith` to vitest's `expect`.
import { expect } from 'vitest';

import { describeTrace } from './describe.ts';
import { ExecutionError } from './errors.ts';
import type { ChainEvent, Receipt } from './types.ts';

/** Text matches anywhere in the subject. */
type Pattern = string | RegExp;
type Verdict = { pass: boolean; message: () => string };

declare module 'vitest' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- merging needs vitest's own parameters
  interface Matchers<R, T> {
    /** Takes a receipt, a list of events or a chain. Events of failed executions never match. */
    toEmit(data: Pattern, options?: { from?: string }): R;
    /** Takes a receipt, a function that calls the chain, or a promise (then await the assertion). */
    toAbortWith(reason: Pattern): R;
  }
}

expect.extend({ toEmit, toAbortWith });

function toEmit(received: unknown, data: Pattern, { from }: { from?: string } = {}): Verdict {
  const events = eventsIn(received).map(({ data, context }) => ({
    data,
    emitter: context.call_stack.at(-1),
    undone: context.is_error,
  }));
  const pass = events.some(
    (event) =>
      !event.undone && matches(event.data, data) && (from ?? event.emitter) === event.emitter,
  );
  const message = () => {
    const found = events
      .slice(-50)
      .map(
        (event) =>
          `\n  ${event.emitter}: ${JSON.stringify(event.data)}${event.undone ? ' (its execution failed)' : ''}`,
      );
    return `expected ${pass ? 'no' : 'an'} event matching ${show(data)}${from ? ` from ${from}` : ''}, and found:${found.join('') || ' none'}`;
  };
  return { pass, message };
}

function eventsIn(received: unknown): ChainEvent[] {
  const source = received as { events?: ChainEvent[] | (() => ChainEvent[]) } | null | undefined;
  const events: unknown =
    typeof source?.events === 'function' ? source.events() : (source?.events ?? source);
  if (Array.isArray(events)) return events as ChainEvent[];
  throw new TypeError('toEmit takes a receipt, a list of events or a chain.');
}

function toAbortWith(received: unknown, reason: Pattern): Verdict | Promise<Verdict> {
  let outcome = received;
  try {
    if (typeof received === 'function') outcome = (received as () => unknown)();
    else if (!(received instanceof Promise || received instanceof Error || isReceipt(received))) {
      throw new TypeError('toAbortWith takes a receipt, a function or a promise.');
    }
  } catch (error) {
    if (!(error instanceof ExecutionError)) throw error;
    outcome = error;
  }
  const judge = (settled: unknown) => judgeAbort(settled, reason);
  return outcome instanceof Promise ? outcome.then(judge, judge) : judge(outcome);
}

function judgeAbort(outcome: unknown, reason: Pattern): Verdict {
  const receipt =
    outcome instanceof ExecutionError ? outcome.receipt : isReceipt(outcome) ? outcome : undefined;
  const texts = receipt
    ? [receipt.cause, receipt.error]
    : [outcome instanceof Error ? outcome.message : undefined];
  const pass = texts.some((text) => text !== undefined && matches(text, reason));
  const message = () => {
    const found = texts[0] === undefined ? 'it succeeded' : `it failed with: ${texts[0]}`;
    return `expected ${pass ? 'no' : 'an'} abort matching ${show(reason)}, and ${found}${receipt ? `\n${describeTrace(receipt.trace)}` : ''}`;
  };
  return { pass, message };
}

function isReceipt(value: unknown): value is Receipt {
  return typeof value === 'object' && value !== null && 'trace' in value && 'gasUsed' in value;
}

function matches(text: string, pattern: Pattern): boolean {
  return typeof pattern === 'string' ? text.includes(pattern) : text.search(pattern) >= 0;
}

function show(pattern: Pattern): string {
  return typeof pattern === 'string' ? JSON.stringify(pattern) : String(pattern);
}
