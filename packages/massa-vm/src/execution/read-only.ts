import { NO_BYTES } from '../bytes.ts';
import { BLOCK_GAS } from '../constants.ts';
import type { Action } from '../operation.ts';
import type { Receipt } from '../types.ts';
import { Context, type SlotSetting } from './context.ts';
import { Failure } from './failure.ts';
import { move, targetEntry } from './ledger.ts';
import { enter, entryFrames } from './operations.ts';

export interface ReadOnlyRequest {
  caller: string;
  action: Action & { type: 'call' | 'execute' };
  /** Without one, or coins, the caller need not exist. */
  fee?: bigint | undefined;
}

/** Runs in the slot after the last executed one, with no messages or deferred calls, and keeps nothing. */
export function executeReadOnly(
  state: Pick<SlotSetting, 'settings' | 'before' | 'final'>,
  { caller, action, fee }: ReadOnlyRequest,
): Receipt {
  const context = new Context({ ...state, slot: state.before.slot + 1, readOnly: true });
  return context.attempt(...entryFrames(caller, action), () => {
    if (action.maxGas > BLOCK_GAS) {
      throw new Failure(
        `Given gas is above the threshold: execution gas for read-only call is ${action.maxGas} which is above the maximum allowed ${BLOCK_GAS}`,
      );
    }
    if (fee !== undefined) move(context, caller, null, fee, 'fee');
    if (action.type === 'execute') {
      return enter(
        context,
        'ReadOnlyExecutionTarget::BytecodeExecution',
        action.bytecode,
        'main',
        NO_BYTES,
        action.maxGas,
      );
    }
    const { bytecode } = targetEntry(context, action.target);
    if (action.coins > 0n) move(context, caller, action.target, action.coins, 'call');
    return enter(
      context,
      'ReadOnlyExecutionTarget::FunctionCall',
      bytecode,
      action.function,
      action.parameter,
      action.maxGas,
    );
  });
}
