// The record of what became of each message and deferred call. Contracts and RPC clients never see it.
import { numberKey } from '../bytes.ts';
import { MAX_FUNCTION_NAME_BYTES } from '../constants.ts';
import { isContract } from '../ids.ts';
import { slotAt } from '../slot.ts';
import type { LaterCall } from '../state/world.ts';
import type { Fate, ScheduledCall } from '../types.ts';
import type { Context } from './context.ts';
import { Failure } from './failure.ts';
import { checkAddress } from './ledger.ts';

export type CallRequest = Pick<LaterCall, 'target' | 'function' | 'parameter' | 'maxGas' | 'coins'>;

/** The node does not check that the target or its function exists. A parameter cannot outgrow 4 MiB of memory. */
export function checkRequest(request: CallRequest): void {
  if (!isContract(checkAddress(request.target))) {
    throw new Failure('target address is not a smart contract address');
  }
  if (Buffer.byteLength(request.function) > MAX_FUNCTION_NAME_BYTES) {
    throw new Failure('Function name is too large');
  }
}

export function openRecord(
  context: Context,
  request: CallRequest & Pick<LaterCall, 'id' | 'fee'>,
  details: Pick<ScheduledCall, 'kind' | 'start' | 'end' | 'trigger'>,
): LaterCall {
  const { id, target, function: name, parameter, coins, fee, maxGas } = request;
  const record = numberKey(context.world.scheduled.size);
  const shared = { id, sender: context.self, target, function: name };
  const slot = slotAt(context.slot);
  save(context, record, {
    ...shared,
    ...details,
    coins: `${coins}`,
    fee: `${fee}`,
    maxGas: `${maxGas}`,
    emittedAt: slot,
    slot,
    fate: details.trigger ? 'waiting-for-trigger' : 'pending',
  });
  return { ...shared, record, parameter, coins, fee, maxGas };
}

export function setFate(
  context: Context,
  call: LaterCall,
  fate: Fate,
  details: Pick<ScheduledCall, 'error' | 'trace'> = {},
): void {
  const previous = context.world.scheduled.get(call.record);
  // The messages of a flood have no record.
  if (!previous) return;
  const next = { ...previous };
  delete next.error;
  save(context, call.record, { ...next, ...details, fate, slot: slotAt(context.slot) });
}

function save(context: Context, key: string, call: ScheduledCall): void {
  context.update({ scheduled: context.world.scheduled.with(key, call) });
  context.draft.changedFates = context.draft.changedFates.with(key, call);
}
