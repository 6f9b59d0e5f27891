// Traces and slot reports as text for a person.
import { formatMas } from './amount.ts';
import type { Slot } from './slot.ts';
import type { Execution, Frame, ScheduledCall, SlotReport, Transfer } from './types.ts';

const MAX_TRACE_LINES = 500;

/**
 * A call trace, one line for each frame, transfer, event and print.
 *
 * @example
 * console.log(describeTrace(chain.tryCall(token, 'transfer', args).trace));
 */
export function describeTrace(trace: Frame): string {
  return traceText(trace, '').join('\n');
}

/** What happened in a slot: executions, dropped operations and fates. `traces` adds every frame and transfer. */
export function describeSlot(report: SlotReport, { traces = false } = {}): string {
  const ranHere = new Set(report.executions.map(({ id }) => id));
  const lines = [
    ...report.executions.flatMap((execution) => executionLines(execution, traces)),
    ...(traces
      ? transfersOutsideFrames(report).map(
          (transfer) => `${transferLine(transfer)} ${transfer.origin}`,
        )
      : []),
    ...report.dropped.map(({ operationId, reason }) =>
      printable(`operation ${operationId} dropped: ${reason}`),
    ),
    ...report.scheduled
      .filter(({ id }) => !ranHere.has(id))
      .map((call) => printable(fateLine(call))),
  ];
  return lines.map((line) => `[${slotText(report.slot)}] ${line}`).join('\n');
}

function executionLines({ kind, id, sender, cause, trace }: Execution, traces: boolean): string[] {
  const headline = `${kind} ${id} from ${sender} ${cause === undefined ? 'ran' : `failed: ${cause}`}`;
  const onlyMovesCoins = trace.kind === 'transfer' || trace.kind === 'rolls';
  if (traces || onlyMovesCoins || cause !== undefined)
    return [printable(headline), ...traceText(trace, '  ')];
  return [
    `${headline}: ${frameLine(trace)}`,
    ...eventsOf(trace).map((data) => `  event ${data}`),
  ].map(printable);
}

/** Fees, and the refunds that the chain makes by itself. */
function transfersOutsideFrames({ executions, transfers }: SlotReport): Transfer[] {
  const within = (frame: Frame): Transfer[] => [...frame.transfers, ...frame.calls.flatMap(within)];
  const shown = new Set(executions.flatMap(({ trace }) => within(trace)));
  return transfers.filter((transfer) => transfer.reason !== 'storage' && !shown.has(transfer));
}

function eventsOf({ events, calls }: Frame): string[] {
  return [...events, ...calls.flatMap(eventsOf)];
}

function fateLine({
  kind,
  id,
  target,
  function: name,
  fate,
  error,
  start,
  end,
}: ScheduledCall): string {
  const detail = error === undefined ? ` (${slotText(start)} to ${slotText(end)})` : `: ${error}`;
  return `${kind} ${id} to ${target}.${name} ${fate}${detail}`;
}

function traceText(trace: Frame, indent: string): string[] {
  const lines = [
    ...traceLines(trace, indent)
      .take(MAX_TRACE_LINES + 1)
      .map(printable),
  ];
  return lines.length > MAX_TRACE_LINES
    ? lines.with(-1, `${indent}(cut after ${MAX_TRACE_LINES} lines)`)
    : lines;
}

function* traceLines(frame: Frame, indent: string): Generator<string> {
  const inner = `${indent}  `;
  yield indent + frameLine(frame);
  for (const transfer of frame.transfers) yield inner + transferLine(transfer);
  for (const data of frame.events) yield `${inner}event ${data}`;
  for (const text of frame.prints) yield `${inner}print ${text}`;
  for (const call of frame.calls) yield* traceLines(call, inner);
  const startedHere = frame.calls.at(-1)?.error === undefined;
  if (frame.error !== undefined && startedHere) yield `${inner}error ${frame.error}`;
}

function frameLine({ kind, address, function: name, gasUsed, coins, storageCost }: Frame): string {
  const figures = [`gas ${gasUsed}`];
  if (coins !== '0') figures.push(`coins ${mas(coins)}`);
  if (storageCost !== '0') figures.push(`storage ${mas(storageCost)}`);
  return `${kind} ${address}${name === kind ? '' : `.${name}`} (${figures.join(', ')})`;
}

function transferLine({ from, to, amount, reason }: Transfer): string {
  return `${mas(amount)} from ${from ?? 'the protocol'} to ${to ?? 'the protocol'} (${reason})`;
}

function mas(nanoMas: string): string {
  const amount = BigInt(nanoMas);
  return `${amount < 0n ? `-${formatMas(-amount)}` : formatMas(amount)} MAS`;
}

function slotText({ period, thread }: Slot): string {
  return `${period}.${thread}`;
}

/** A contract's text must not drive the terminal or forge a line. */
function printable(line: string): string {
  return line.replace(
    /[\p{Cc}\p{Bidi_Control}]/gu,
    (unsafe) => `\\u{${unsafe.charCodeAt(0).toString(16)}}`,
  );
}
