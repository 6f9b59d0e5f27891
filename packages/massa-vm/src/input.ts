// Guards for what a test passes to the chain.
import { toKey, utf8 } from './bytes.ts';
import { MAX_U64, PERIOD_MS, SLOT_MS } from './constants.ts';
import { ChainInputError } from './errors.ts';
import { isAddress } from './ids.ts';

const UNIT_MS = {
  slots: SLOT_MS,
  periods: PERIOD_MS,
  ms: 1,
  seconds: 1_000,
  minutes: 60_000,
  hours: 3_600_000,
  days: 86_400_000,
};

/** The units add up, and the sum is rounded up to whole slots. */
export type Duration = Partial<Record<keyof typeof UNIT_MS, number>>;

export function slotsIn(duration: Duration): number {
  const units = Object.keys(UNIT_MS).join(', ');
  if (typeof duration !== 'object')
    throw new ChainInputError(`A duration is an object with any of ${units}.`);
  let totalMs = 0;
  for (const [unit, count = 0] of Object.entries(duration)) {
    if (!Object.hasOwn(UNIT_MS, unit))
      throw new ChainInputError(`"${unit}" is not a unit of time. Use ${units}.`);
    if (!Number.isFinite(count) || count < 0)
      throw new ChainInputError(`${unit} must be a number of 0 or more, not ${count}.`);
    totalMs += count * UNIT_MS[unit as keyof typeof UNIT_MS];
  }
  return Math.ceil(totalMs / SLOT_MS);
}

export function address(value: string): string {
  if (typeof value === 'string' && isAddress(value)) return value;
  throw new ChainInputError(
    `${String(value).slice(0, 80)} is not a Massa address. Pass text that starts with AU or AS.`,
  );
}

export function u64(name: string, value: bigint): bigint {
  if (typeof value === 'bigint' && value >= 0n && value <= MAX_U64) return value;
  throw new ChainInputError(
    `${name} must be a bigint from 0 to 2^64 - 1, not the ${typeof value} ${value}.`,
  );
}

export function whole(name: string, value: number, max = Number.MAX_SAFE_INTEGER): number {
  if (Number.isInteger(value) && value >= 0 && value <= max) return value;
  throw new ChainInputError(`${name} must be a whole number from 0 to ${max}, not ${value}.`);
}

/** Bytes, text as UTF-8, or massa-web3's `Args`. */
export type Bytes = Uint8Array | string | { serialize(): Uint8Array };

/** Always a copy, since the chain keeps it. */
export function bytes(value: Bytes): Uint8Array {
  if (typeof value === 'string') return utf8(value);
  return new Uint8Array(ArrayBuffer.isView(value) ? value : value.serialize());
}

export function key(value: Bytes): string {
  return toKey(bytes(value));
}
