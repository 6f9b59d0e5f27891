import { numberKey } from '../bytes.ts';
import { declaredGas, type Operation } from '../operation.ts';
import { slotAt } from '../slot.ts';
import { timeOf, type LaterCall, type World } from '../state/world.ts';
import type { Execution, Receipt, SlotReport } from '../types.ts';
import { Context, stackFrame, traceFrame, type SlotSetting } from './context.ts';
import { deposit, effectiveGas, takeBookings } from './deferred.ts';
import { setFate } from './fates.ts';
import { move, refund, targetEntry } from './ledger.ts';
import {
  floodPool,
  nextMessageSlot,
  nodeMessageId,
  settlePool,
  takeBatch,
  type Flood,
} from './messages.ts';
import { enter, executeOperation } from './operations.ts';

/** What comes into a slot from outside. */
export interface SlotInput {
  operations: Operation[];
  flood?: Flood | undefined;
}

export interface SlotResult {
  world: World;
  report: SlotReport;
  receipts: Map<string, Receipt>;
}

const LATER_CALLS = {
  message: { where: 'Asynchronous Message', coins: 'message-coins' },
  deferred: { where: 'Deferred Call', coins: 'deferred-coins' },
} as const;

/** The next slot at which the chain changes by itself, or Infinity. Those before it can be skipped. */
export function nextBusySlot(world: World): number {
  const [deferred, credit] = [world.deferred.first(), world.credits.first()];
  return Math.min(
    nextMessageSlot(world),
    deferred?.[1].slot ?? Infinity,
    credit?.[1].slot ?? Infinity,
  );
}

/** Deferred calls, then operations, then one batch of messages, then settlement. A pure function of its arguments. */
export function executeSlot(setting: SlotSetting, { operations, flood }: SlotInput): SlotResult {
  const context = new Context(setting);
  const executions: Execution[] = [];
  const dropped: SlotReport['dropped'] = [];
  const receipts = new Map<string, Receipt>();

  const bookings = takeBookings(context);
  let bookedGas = bookings.gas;
  for (const call of bookings.calls.values()) {
    context.origin = call.id;
    refund(context, call.sender, deposit(call.parameter.length));
    if (call.cancelled) continue;
    context.deferredCallId = call.id;
    executions.push(runLater(context, 'deferred', call, effectiveGas(call.maxGas)));
  }

  for (const operation of operations) {
    const receipt = executeOperation(context, operation);
    if (typeof receipt === 'string') {
      dropped.push({ operationId: operation.id, reason: receipt });
      continue;
    }
    bookedGas += declaredGas(operation.action);
    receipts.set(operation.id, receipt);
    executions.push(execution('operation', operation, receipt));
  }
  context.operationId = null;
  if (flood) floodPool(context, flood);

  for (const message of takeBatch(context, bookedGas)) {
    context.origin = message.id;
    context.messageId = nodeMessageId(message);
    executions.push(runLater(context, 'message', message, Number(message.maxGas)));
  }

  payForSoldRolls(context);
  settlePool(context);

  const { slot, events, transfers } = context;
  if (events.length > 0)
    context.update({ events: context.world.events.with(numberKey(slot), events) });
  const scheduled = context.draft.changedFates.values();
  const timeMs = timeOf(setting.settings, slot);
  return {
    world: context.world,
    report: { slot: slotAt(slot), timeMs, executions, events, transfers, scheduled, dropped },
    receipts,
  };
}

function runLater(
  context: Context,
  kind: keyof typeof LATER_CALLS,
  call: LaterCall,
  gas: number,
): Execution {
  const { sender, target, coins } = call;
  const stack = [stackFrame(sender), stackFrame(target, coins)];
  const receipt = context.attempt(stack, traceFrame('call', target, call.function, coins), () => {
    const { bytecode } = targetEntry(context, target);
    move(context, null, target, coins, LATER_CALLS[kind].coins);
    return enter(context, LATER_CALLS[kind].where, bytecode, call.function, call.parameter, gas);
  });

  const { trace, cause } = receipt;
  if (cause === undefined) {
    setFate(context, call, 'ran', { trace });
  } else {
    refund(context, sender, coins);
    setFate(context, call, 'failed', { trace, error: cause });
  }
  return execution(kind, call, receipt);
}

function execution(
  kind: Execution['kind'],
  { id, sender }: { id: string; sender: string },
  receipt: Receipt,
): Execution {
  const { error, cause, trace } = receipt;
  return { kind, id, sender, trace, ...(error !== undefined && { error, cause }) };
}

function payForSoldRolls(context: Context): void {
  context.origin = '';
  for (const [key, { slot, address, amount }] of context.world.credits.entries()) {
    if (slot > context.slot) return;
    refund(context, address, amount);
    context.update({ credits: context.world.credits.without(key) });
  }
}
