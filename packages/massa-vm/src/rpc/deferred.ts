import { z } from 'zod';

import { formatMas } from '../amount.ts';
import { bookingsAt, effectiveGas, find, quote } from '../execution/deferred.ts';
import { decodeId } from '../ids.ts';
import { slotAt, slotIndex } from '../slot.ts';
import { eachMethod, RpcError, wire, type Method } from './method.ts';

export const deferredMethods: Record<string, Method> = {
  get_deferred_call_quote: eachMethod(
    z.object({ target_slot: wire.slot, max_gas_request: wire.whole, params_size: wire.whole }),
    ({ timeline: { settings, head } }, { target_slot, max_gas_request, params_size }) => {
      const [slot, maxGas] = [
        slotIndex(target_slot.period, target_slot.thread),
        BigInt(max_gas_request),
      ];
      const price = quote(settings, head, slot, maxGas, BigInt(params_size));
      return {
        target_slot,
        max_gas_request: effectiveGas(maxGas),
        available: price !== undefined,
        price: formatMas(price ?? 0n),
      };
    },
  ),

  get_deferred_call_info: eachMethod(z.string(), ({ timeline }, id) => {
    if (!decodeId('D', id))
      throw new RpcError('badRequest', 'Bad request: that is not the id of a deferred call');
    const call = find(timeline.head, id);
    if (!call)
      throw new RpcError('internal', `Internal server error: Not found: Deferred call id ${id}`);
    return {
      call_id: id,
      call: {
        sender_address: call.sender,
        target_slot: slotAt(call.slot),
        target_address: call.target,
        target_function: call.function,
        parameters: [...call.parameter],
        coins: formatMas(call.coins),
        max_gas: Number(call.maxGas),
        fee: formatMas(call.fee),
        cancelled: call.cancelled,
      },
    };
  }),

  get_deferred_call_ids_by_slot: eachMethod(wire.slot, ({ timeline }, slot) => {
    const { calls } = bookingsAt(timeline.head, slotIndex(slot.period, slot.thread));
    return { slot, call_ids: calls.values().map(({ id }) => id) };
  }),
};
