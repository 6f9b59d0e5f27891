import { THREADS } from './constants.ts';

export interface Slot {
  period: number;
  thread: number;
}

/** Inside the chain a slot is one number, counted from genesis. The clock stops here, in some 35,000 years. */
export const LAST_SLOT = 2 ** 41;

/** Slots that the clock cannot reach collapse into one, so that the number stays exact. */
export function slotIndex(period: number | bigint, thread: number): number {
  return Math.min(Number(period) * THREADS + thread, LAST_SLOT + 1);
}

export function slotAt(index: number): Slot {
  return { period: Math.floor(index / THREADS), thread: index % THREADS };
}

export function nextSlotInThread(after: number, thread: number): number {
  return after + 1 + ((thread - ((after + 1) % THREADS) + THREADS) % THREADS);
}
