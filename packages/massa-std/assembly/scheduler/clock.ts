// Jobs are timed in Unix seconds and wake-ups in slots. A slot here is one number: 32 x period + thread.
import { Context } from '@massalabs/massa-as-sdk';

export const THREADS: u64 = 32;
export const SLOTS_PER_SECOND: u64 = 2;
const SLOT_MS: u64 = 500;

export function nowSeconds(): u64 {
  return Context.timestamp() / 1000;
}

export function currentSlot(): u64 {
  return Context.currentPeriod() * THREADS + <u64>Context.currentThread();
}

/** The first slot after this one in which `time` has come. */
export function slotAt(time: u64): u64 {
  const nowMs = Context.timestamp();
  const waitMs = max(time * 1000, nowMs + 1) - nowMs;
  return currentSlot() + (waitMs + SLOT_MS - 1) / SLOT_MS;
}

/** The time of a slot that has not passed. */
export function timeOfSlot(slot: u64): u64 {
  return (Context.timestamp() + (slot - currentSlot()) * SLOT_MS) / 1000;
}
