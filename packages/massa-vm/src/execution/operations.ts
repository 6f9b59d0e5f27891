import { formatMas } from '../amount.ts';
import { NO_BYTES, numberKey, utf8 } from '../bytes.ts';
import { PERIODS_PER_CYCLE, ROLL_PRICE, THREADS } from '../constants.ts';
import { maxSpending, type Action, type Operation } from '../operation.ts';
import { EMPTY_ENTRY } from '../state/world.ts';
import type { Frame, Receipt } from '../types.ts';
import { MASSA_IMPORTS } from '../wasm/abi.ts';
import { callContract } from './calls.ts';
import { stackFrame, traceFrame, type Context, type StackFrame } from './context.ts';
import { Failure, prefixed, runtimeFailure } from './failure.ts';
import { balanceOf, createContract, move, targetEntry } from './ledger.ts';
import { loadProgram } from './program.ts';
import { run } from './run.ts';

/** The cycles between selling a roll and being paid for it. */
const ROLL_LOCK_CYCLES = 3;

/** Runs one operation of a block. If its fee cannot be paid it is skipped, and the result is the reason. */
export function executeOperation(context: Context, operation: Operation): Receipt | string {
  const { id, sender, action } = operation;
  const lowestBalance = balanceOf(context, sender) - maxSpending(operation);
  context.origin = context.operationId = id;
  try {
    move(context, sender, null, operation.fee, 'fee');
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    context.emit(`could not spend fees: ${error.message}`, true);
    return error.reason;
  }

  const receipt = context.attempt(...entryFrames(sender, action), () =>
    prefixed(`Runtime error: runtime error when executing operation ${id}: `, () => {
      const value = perform(context, action);
      checkSpending(context, sender, lowestBalance);
      return value;
    }),
  );
  const executed = {
    operation,
    slot: context.slot,
    block: context.blockId ?? '',
    succeeded: !receipt.error,
  };
  context.update({ operations: context.world.operations.with(id, executed) });
  return { ...receipt, operationId: id };
}

export function entryFrames(sender: string, action: Action): [StackFrame[], Frame] {
  const own = stackFrame(sender);
  switch (action.type) {
    case 'call':
      return [
        [own, stackFrame(action.target, action.coins)],
        traceFrame('call', action.target, action.function, action.coins),
      ];
    case 'execute':
      return [[{ ...own, datastore: action.datastore }], traceFrame('execute', sender, 'main')];
    case 'deploy':
    case 'transfer':
      return [[own], traceFrame(action.type, sender, action.type)];
    default:
      return [[own], traceFrame('rolls', sender, action.type)];
  }
}

function checkSpending(context: Context, sender: string, lowest: bigint): void {
  const balance = balanceOf(context, sender);
  if (balance >= lowest) return;
  throw runtimeFailure(
    `at the end of the execution of the operation, the sender ${sender} was expected to have at least ${formatMas(lowest)} coins according to the operation's max spending, but has only ${formatMas(balance)}.`,
    `the operation spent ${formatMas(lowest - balance)} MAS more than it allows: raise its maxCoins`,
  );
}

/** Runs code at the top of the stack. `where` is the node's name for the context. */
export function enter(
  context: Context,
  where: string,
  bytecode: Uint8Array,
  name: string,
  parameter: Uint8Array,
  gas: number,
): Uint8Array {
  const program = loadProgram(bytecode, gas);
  return prefixed(`VM Error in ${where} context: `, () =>
    run(context, program, name, parameter, gas),
  );
}

function perform(context: Context, action: Action): Uint8Array {
  switch (action.type) {
    case 'call':
      return performCall(context, action);
    case 'execute':
      return enter(context, 'ExecuteSC', action.bytecode, 'main', NO_BYTES, action.maxGas);
    case 'deploy':
      return prefixed('VM Error in ExecuteSC context: ', () => performDeploy(context, action));
    case 'transfer': {
      const { recipient, amount } = action;
      prefixed(
        `\`Transaction\` error: transfer of ${formatMas(amount)} coins from ${context.self} to ${recipient} failed: `,
        () => move(context, context.self, recipient, amount, 'transfer'),
      );
      return NO_BYTES;
    }
    case 'buy-rolls':
      return buyRolls(context, action.count);
    case 'sell-rolls':
      return sellRolls(context, action.count);
  }
}

function performCall(context: Context, action: Action & { type: 'call' }): Uint8Array {
  const { target, coins } = action;
  const sender = context.stack[0]?.address ?? '';
  const { bytecode } = targetEntry(context, target);
  prefixed(
    `Runtime error: failed to transfer ${formatMas(coins)} operation coins from ${sender} to ${target}: `,
    () => move(context, sender, target, coins, 'call'),
  );
  if (!action.function) throw runtimeFailure('no function to call in the CallSC operation');
  return enter(context, 'CallSC', bytecode, action.function, action.parameter, action.maxGas);
}

/** Returns the new address. Like massa-web3's deployer, it sends no coins to a contract with no constructor. */
function performDeploy(context: Context, action: Action & { type: 'deploy' }): Uint8Array {
  const deployer = { context, run, instance: { gas: action.maxGas - MASSA_IMPORTS.create_sc[1] } };
  context.instanceGas = { first: action.maxGas, latest: action.maxGas };
  try {
    const { functions } = loadProgram(action.bytecode, Math.max(deployer.instance.gas, 0));
    const address = createContract(context, action.bytecode);
    if (functions.has('constructor'))
      callContract(deployer, address, 'constructor', action.parameter, action.coins);
    // The real deployer's two events count towards the limit.
    context.countEvent();
    context.countEvent();
    return utf8(address);
  } finally {
    if (context.trace) context.trace.gasUsed = action.maxGas - Math.max(deployer.instance.gas, 0);
  }
}

/** Rolls live outside the node's ledger, so changing them fires no trigger. */
function addRolls(context: Context, count: bigint): void {
  const { ledger } = context.world;
  const entry = ledger.get(context.self) ?? EMPTY_ENTRY;
  context.update({ ledger: ledger.with(context.self, { ...entry, rolls: entry.rolls + count }) });
}

function buyRolls(context: Context, count: bigint): Uint8Array {
  prefixed(`\`RollBuy\` error: ${context.self} failed to buy ${count} rolls: `, () =>
    move(context, context.self, null, count * ROLL_PRICE, 'rolls'),
  );
  addRolls(context, count);
  return NO_BYTES;
}

function sellRolls(context: Context, count: bigint): Uint8Array {
  const { self: address, world } = context;
  const owned = world.ledger.get(address)?.rolls ?? 0n;
  if (owned < count) {
    const reason = `${address} tried to sell ${count} rolls but only has ${owned}`;
    throw new Failure(
      `\`RollSell\` error: ${address} failed to sell ${count} rolls: \`RollSell\` error: ${reason}`,
      reason,
    );
  }
  addRolls(context, -count);

  const cycleSlots = PERIODS_PER_CYCLE * THREADS;
  const slot = (Math.floor(context.slot / cycleSlots) + ROLL_LOCK_CYCLES + 1) * cycleSlots - 1;
  const key = numberKey(slot) + address;
  const amount = (world.credits.get(key)?.amount ?? 0n) + count * ROLL_PRICE;
  context.update({ credits: world.credits.with(key, { slot, address, amount }) });
  return NO_BYTES;
}
