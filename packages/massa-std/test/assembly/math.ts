// Exposes the maths to math.test.ts. Operands and results are 32-byte big-endian words.
import { u256 } from 'as-bignum/assembly';
import { sliceBytes, tryUtf8, utf8 } from '../../assembly/evm/bytes';
import { fromWord, toWord } from '../../assembly/evm/word';
import * as U256 from '../../assembly/math/u256';
import { checkedAdd, checkedMul, checkedSub } from '../../assembly/math/u64';

function compute(name: string, a: u256, b: u256, c: u256): u256 {
  if (name == 'add') return U256.add(a, b);
  if (name == 'sub') return U256.sub(a, b);
  if (name == 'mul') return U256.mul(a, b);
  if (name == 'div') return U256.div(a, b);
  if (name == 'divUp') return U256.divUp(a, b);
  if (name == 'mod') return U256.mod(a, b);
  if (name == 'mulDiv') return U256.mulDiv(a, b, c);
  if (name == 'mulDivUp') return U256.mulDivUp(a, b, c);
  if (name == 'mulMod') return U256.mulMod(a, b, c);
  if (name == 'min') return U256.min(a, b);
  if (name == 'max') return U256.max(a, b);
  if (name == 'saturatingAdd') return U256.saturatingAdd(a, b);
  if (name == 'saturatingSub') return U256.saturatingSub(a, b);
  if (name == 'addOverflows') return new u256(u64(U256.addOverflows(a, b)));
  if (name == 'mulOverflows') return new u256(u64(U256.mulOverflows(a, b)));
  if (name == 'shl') return U256.shl(a, <u32>b.lo1);
  if (name == 'shr') return U256.shr(a, <u32>b.lo1);
  if (name == 'pow10') return U256.pow10(<u32>a.lo1);
  if (name == 'toU64') return new u256(U256.toU64(a));
  if (name == 'checkedAdd') return new u256(checkedAdd(a.lo1, b.lo1));
  if (name == 'checkedSub') return new u256(checkedSub(a.lo1, b.lo1));
  assert(name == 'checkedMul', 'no such operation');
  return new u256(checkedMul(a.lo1, b.lo1));
}

function operand(input: StaticArray<u8>, index: i32): u256 {
  return fromWord(sliceBytes(input, 32 * index, 32));
}

/** Three words, then the name of the operation. */
export function calculate(input: StaticArray<u8>): StaticArray<u8> {
  const a = operand(input, 0);
  const b = operand(input, 1);
  const c = operand(input, 2);
  const result = compute(tryUtf8(sliceBytes(input, 96, input.length - 96))!, a, b, c);
  assert(a == operand(input, 0) && b == operand(input, 1) && c == operand(input, 2), 'mutated');
  return toWord(result);
}

export function parse(input: StaticArray<u8>): StaticArray<u8> {
  return toWord(U256.parse(tryUtf8(input)!));
}

export function format(input: StaticArray<u8>): StaticArray<u8> {
  return utf8(U256.toDecimal(fromWord(input)) + ' ' + U256.toHex(fromWord(input)));
}
