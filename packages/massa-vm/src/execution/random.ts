import { asBuffer } from '../bytes.ts';
import { MAX_U64 } from '../constants.ts';

export type RandomState = readonly [bigint, bigint, bigint, bigint];

export function seedRandom(seed: Uint8Array): RandomState {
  const word = (index: number) => asBuffer(seed).readBigUInt64LE(8 * index);
  return [word(0), word(1), word(2), word(3)];
}

function rotateLeft(value: bigint, bits: bigint): bigint {
  return ((value << bits) | (value >> (64n - bits))) & MAX_U64;
}

/** One step of xoshiro256++. */
export function nextRandom([a, b, c, d]: RandomState): [value: bigint, state: RandomState] {
  const value = (rotateLeft((a + d) & MAX_U64, 23n) + a) & MAX_U64;
  return [value, [a ^ d ^ b, b ^ c ^ a, c ^ a ^ ((b << 17n) & MAX_U64), rotateLeft(d ^ b, 45n)]];
}
