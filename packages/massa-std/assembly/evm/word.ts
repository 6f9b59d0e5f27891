// The EVM's 32-byte big-endian word. Massa's `Args` and as-bignum are little-endian.
import { u256 } from 'as-bignum/assembly';

export const WORD_BYTES: i32 = 32;

export function toWord(value: u256): StaticArray<u8> {
  const word = new StaticArray<u8>(WORD_BYTES);
  storeWord(changetype<usize>(word), value);
  return word;
}

export function fromWord(word: StaticArray<u8>): u256 {
  assert(word.length == WORD_BYTES, 'word: expected 32 bytes');
  return loadWord(changetype<usize>(word));
}

/** @internal The caller has checked the bounds. */
export function storeWord(at: usize, value: u256): void {
  store<u64>(at, bswap(value.hi2));
  store<u64>(at, bswap(value.hi1), 8);
  store<u64>(at, bswap(value.lo2), 16);
  store<u64>(at, bswap(value.lo1), 24);
}

/** @internal The caller has checked the bounds. */
export function loadWord(at: usize): u256 {
  return new u256(
    bswap(load<u64>(at, 24)),
    bswap(load<u64>(at, 16)),
    bswap(load<u64>(at, 8)),
    bswap(load<u64>(at)),
  );
}
