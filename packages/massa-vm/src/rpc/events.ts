import { z } from 'zod';

import { findEvents } from '../state/events.ts';
import { method, wire, type Method } from './method.ts';
import { operationId } from './operations.ts';

const MAX_FINAL_EVENTS = 7_000;

const filterSchema = z.object({
  start: wire.slot.nullish(),
  end: wire.slot.nullish(),
  emitter_address: wire.address.nullish(),
  original_caller_address: wire.address.nullish(),
  original_operation_id: operationId.nullish(),
  is_final: z.boolean().nullish(),
  is_error: z.boolean().nullish(),
});

export const eventMethods: Record<string, Method> = {
  get_filtered_sc_output_event: method(filterSchema, ({ timeline: { head, final } }, query) => {
    const filter = {
      start: query.start ?? undefined,
      end: query.end ?? undefined,
      emitter: query.emitter_address ?? undefined,
      caller: query.original_caller_address ?? undefined,
      operationId: query.original_operation_id ?? undefined,
      isError: query.is_error ?? undefined,
    };
    const find = (isFinal: boolean) => findEvents(head, final.slot, { ...filter, isFinal });
    // The node's cache of final events answers only a filter that narrows it.
    const narrows = Object.values(filter).some((value) => value !== undefined);
    return [
      ...(query.is_final !== false && narrows ? find(true).take(MAX_FINAL_EVENTS) : []),
      ...(query.is_final !== true ? find(false) : []),
    ];
  }),
};
