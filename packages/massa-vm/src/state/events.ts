import { numberKey } from '../bytes.ts';
import { slotIndex } from '../slot.ts';
import type { ChainEvent, EventFilter } from '../types.ts';
import type { World } from './world.ts';

export function withFinality(events: readonly ChainEvent[], isFinal: boolean): ChainEvent[] {
  return events.map(({ data, context }) => ({ data, context: { ...context, is_final: isFinal } }));
}

/** Matching events, oldest first. Slots outside the filter's bounds are never visited. */
export function* findEvents(
  head: World,
  finalSlot: number,
  filter: EventFilter,
): Generator<ChainEvent> {
  const { start, end, operationId, isFinal } = filter;
  let first = Math.max(
    start ? slotIndex(start.period, start.thread) : 0,
    isFinal === false ? finalSlot + 1 : 0,
  );
  let last = Math.min(
    end ? slotIndex(end.period, end.thread) - 1 : head.slot,
    isFinal ? finalSlot : head.slot,
  );
  const executed = operationId === undefined ? undefined : head.operations.get(operationId);
  if (executed) [first, last] = [Math.max(first, executed.slot), Math.min(last, executed.slot)];

  for (const [key, events] of head.events.entries(numberKey(first))) {
    const slot = parseInt(key, 16);
    if (slot > last) return;
    yield* withFinality(
      events.filter((event) => matches(event, filter)),
      slot <= finalSlot,
    );
  }
}

function matches({ context }: ChainEvent, filter: EventFilter): boolean {
  const allows = <T>(wanted: T | undefined, found: T) => wanted === undefined || wanted === found;
  return (
    allows(filter.emitter, context.call_stack.at(-1)) &&
    allows(filter.caller, context.call_stack[0]) &&
    allows(filter.operationId, context.origin_operation_id) &&
    allows(filter.isError, context.is_error)
  );
}
