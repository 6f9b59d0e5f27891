import { formatMas } from '../amount.ts';
import {
  BLOCK_BYTES,
  BLOCK_GAS,
  BLOCK_OPERATIONS,
  OPERATION_VALIDITY_PERIODS,
} from '../constants.ts';
import { threadOf } from '../ids.ts';
import { declaredGas, maxSpending, type Operation } from '../operation.ts';
import { nextSlotInThread, slotAt } from '../slot.ts';
import type { SlotReport } from '../types.ts';
import type { World } from './world.ts';

/** A node's pool keeps an operation that becomes valid within 50 seconds. */
const PERIODS_KEPT_EARLY = 3;

interface Selection {
  block: Operation[];
  waiting: Operation[];
  dropped: SlotReport['dropped'];
}

export function nextChance({ sender, anyThread }: Operation, afterSlot: number): number {
  return anyThread ? afterSlot + 1 : nextSlotInThread(afterSlot, threadOf(sender));
}

/** Fills a slot's block from the waiting operations, in order of arrival. */
export function selectBlock(
  world: World,
  slot: number,
  candidates: readonly Operation[],
): Selection {
  const { period } = slotAt(slot);
  const selection: Selection = { block: [], waiting: [], dropped: [] };
  let [gasLeft, bytesLeft] = [BLOCK_GAS, BLOCK_BYTES];

  for (const operation of candidates) {
    const due = nextChance(operation, slot - 1) === slot;
    const reason = due && whyDropped(world, period, operation);
    const gas = declaredGas(operation.action);
    const fits =
      gas <= gasLeft &&
      operation.sizeBytes <= bytesLeft &&
      selection.block.length < BLOCK_OPERATIONS;
    if (reason) {
      selection.dropped.push({ operationId: operation.id, reason });
    } else if (due && fits && period >= firstValidPeriod(operation)) {
      gasLeft -= gas;
      bytesLeft -= operation.sizeBytes;
      selection.block.push(operation);
    } else {
      selection.waiting.push(operation);
    }
  }
  return selection;
}

function firstValidPeriod({ expirePeriod }: Operation): number {
  return expirePeriod - OPERATION_VALIDITY_PERIODS;
}

function whyDropped(world: World, period: number, operation: Operation): string | undefined {
  if (period > operation.expirePeriod) return `it expired at period ${operation.expirePeriod}`;
  if (firstValidPeriod(operation) > period + PERIODS_KEPT_EARLY) {
    return `it is not valid until period ${firstValidPeriod(operation)}: lower its periodToLive`;
  }
  const balance = world.ledger.get(operation.sender)?.balance ?? 0n;
  // A test's own operation runs and fails instead, which says more.
  if (!operation.signed || maxSpending(operation) <= balance) return undefined;
  return `it may spend ${formatMas(maxSpending(operation))} MAS, and ${operation.sender} has ${formatMas(balance)}`;
}
