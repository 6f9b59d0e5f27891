import { formatMas } from '../amount.ts';
import { MAX_CALL_DEPTH } from '../constants.ts';
import type { Frame } from '../types.ts';
import { stackFrame, traceFrame, type Context } from './context.ts';
import { prefixed, VmFailure } from './failure.ts';
import { move, targetEntry } from './ledger.ts';
import { loadProgram, type Program } from './program.ts';

/** Whoever makes a nested call, and lends it all of its gas. */
export interface Caller {
  context: Context;
  instance: { gas: number };
  run(
    context: Context,
    program: Program,
    name: string,
    parameter: Uint8Array,
    gas: number,
  ): Uint8Array;
}

export function callContract(
  caller: Caller,
  target: string,
  name: string,
  parameter: Uint8Array,
  coins: bigint,
): Uint8Array {
  const { context } = caller;
  return nested(caller, traceFrame('call', target, name, coins), parameter, () => {
    const { bytecode } = targetEntry(context, target);
    prefixed(
      `error transferring ${formatMas(coins)} coins from ${context.self} to ${target}: `,
      () => move(context, context.self, target, coins, 'call'),
    );
    context.stack.push(stackFrame(target, coins));
    return prefixed(`call to ${target}:${name} error: `, () =>
      loadProgram(bytecode, caller.instance.gas),
    );
  });
}

/** Runs other code in the current frame, with its address, storage and coins. */
export function callLocally(
  caller: Caller,
  kind: Frame['kind'],
  bytecode: Uint8Array,
  name: string,
  parameter: Uint8Array,
): Uint8Array {
  const frame = traceFrame(kind, caller.context.self, name);
  return nested(caller, frame, parameter, () => loadProgram(bytecode, caller.instance.gas));
}

function nested(
  caller: Caller,
  frame: Frame,
  parameter: Uint8Array,
  prepare: () => Program,
): Uint8Array {
  const { context, instance } = caller;
  const height = context.stack.length;
  try {
    return context.traced(frame, () => {
      const program = prepare();
      if (++context.depth > MAX_CALL_DEPTH) {
        throw new VmFailure(
          'Depth',
          'recursion depth limit reached',
          `calls are nested more than ${MAX_CALL_DEPTH} deep`,
        );
      }
      const result = caller.run(context, program, frame.function, parameter, instance.gas);
      // A failure leaves the stack as it is, for its error event.
      context.depth--;
      context.stack.length = height;
      return result;
    });
  } finally {
    instance.gas -= frame.gasUsed;
  }
}
