// Checked arithmetic on as-bignum's `u256`, whose own operators wrap, are missing or are wrong.
// Its comparisons are sound. No function here changes its arguments; all abort rather than wrap.
import { u256 } from 'as-bignum/assembly';
import { divideByDigit, divideDigits, multiplyDigits, significantDigits } from './digits';

const PRODUCT = memory.data(64, 8);
const QUOTIENT = memory.data(64, 8);
const REMAINDER = memory.data(32, 8);

const MAX_DECIMAL_DIGITS = 78;
const MAX_HEX_DIGITS = 64;

/** A `u256` object is its four limbs, least significant first. */
function digitsOf(value: u256): usize {
  return changetype<usize>(value);
}

function fromDigits(digits: usize): u256 {
  return new u256(
    load<u64>(digits),
    load<u64>(digits, 8),
    load<u64>(digits, 16),
    load<u64>(digits, 24),
  );
}

function exceeds256Bits(wide: usize): bool {
  return (
    (load<u64>(wide, 32) | load<u64>(wide, 40) | load<u64>(wide, 48) | load<u64>(wide, 56)) != 0
  );
}

function wrappingAdd(a: u256, b: u256): u256 {
  const lo1 = a.lo1 + b.lo1;
  const lo2 = a.lo2 + b.lo2 + u64(lo1 < a.lo1);
  const hi1 = a.hi1 + b.hi1 + carryOut(a.lo2, b.lo2, lo2);
  return new u256(lo1, lo2, hi1, a.hi2 + b.hi2 + carryOut(a.hi1, b.hi1, hi1));
}

/** The carry out of `sum = a + b + carry`, which is also the borrow out of `sum - b - borrow = a`. */
function carryOut(a: u64, b: u64, sum: u64): u64 {
  return ((a & b) | ((a | b) & ~sum)) >> 63;
}

export function add(a: u256, b: u256): u256 {
  const sum = wrappingAdd(a, b);
  assert(carryOut(a.hi2, b.hi2, sum.hi2) == 0, 'u256: addition overflows');
  return sum;
}

export function sub(a: u256, b: u256): u256 {
  const lo1 = a.lo1 - b.lo1;
  const lo2 = a.lo2 - b.lo2 - u64(a.lo1 < b.lo1);
  const hi1 = a.hi1 - b.hi1 - carryOut(lo2, b.lo2, a.lo2);
  const hi2 = a.hi2 - b.hi2 - carryOut(hi1, b.hi1, a.hi1);
  assert(carryOut(hi2, b.hi2, a.hi2) == 0, 'u256: subtraction underflows');
  return new u256(lo1, lo2, hi1, hi2);
}

export function mul(a: u256, b: u256): u256 {
  assert(!mulOverflows(a, b), 'u256: multiplication overflows');
  return fromDigits(PRODUCT);
}

/** Whether `add` would abort. */
export function addOverflows(a: u256, b: u256): bool {
  return wrappingAdd(a, b) < a;
}

/** Whether `mul` would abort. */
export function mulOverflows(a: u256, b: u256): bool {
  multiplyDigits(digitsOf(a), digitsOf(b), PRODUCT);
  return exceeds256Bits(PRODUCT);
}

/** `a + b`, or 2^256 - 1 if that is less. */
export function saturatingAdd(a: u256, b: u256): u256 {
  const sum = wrappingAdd(a, b);
  return sum < a ? u256.Max : sum;
}

/** `a - b`, or 0 if that is more. */
export function saturatingSub(a: u256, b: u256): u256 {
  return a < b ? u256.Zero : sub(a, b);
}

export function min(a: u256, b: u256): u256 {
  return a < b ? a : b;
}

export function max(a: u256, b: u256): u256 {
  return a < b ? b : a;
}

function divide(dividend: usize, digits: i32, divisor: u256): void {
  assert(!divisor.isZero(), 'u256: division by zero');
  divideDigits(dividend, digits, digitsOf(divisor), QUOTIENT, REMAINDER);
}

function roundUp(quotient: u256): u256 {
  return significantDigits(REMAINDER, 8) == 0 ? quotient : add(quotient, u256.One);
}

/** `a / b`, rounded down. */
export function div(a: u256, b: u256): u256 {
  divide(digitsOf(a), 8, b);
  return fromDigits(QUOTIENT);
}

/** `a / b`, rounded up. */
export function divUp(a: u256, b: u256): u256 {
  return roundUp(div(a, b));
}

export function mod(a: u256, b: u256): u256 {
  divide(digitsOf(a), 8, b);
  return fromDigits(REMAINDER);
}

/** `a * b / divisor`, rounded down. The product may take 512 bits; only the result must fit. */
export function mulDiv(a: u256, b: u256, divisor: u256): u256 {
  multiplyDigits(digitsOf(a), digitsOf(b), PRODUCT);
  divide(PRODUCT, 16, divisor);
  assert(!exceeds256Bits(QUOTIENT), 'u256: mulDiv overflows');
  return fromDigits(QUOTIENT);
}

/** `mulDiv`, rounded up. */
export function mulDivUp(a: u256, b: u256, divisor: u256): u256 {
  return roundUp(mulDiv(a, b, divisor));
}

/** `a * b % modulus`, with a 512-bit product: what `mulDiv` rounds away. */
export function mulMod(a: u256, b: u256, modulus: u256): u256 {
  multiplyDigits(digitsOf(a), digitsOf(b), PRODUCT);
  divide(PRODUCT, 16, modulus);
  return fromDigits(REMAINDER);
}

/** The 64 bits of `value` from bit `start` up. Bits outside 0 to 255 are zero. */
function bitsFrom(value: u256, start: i32): u64 {
  const offset = <u64>(start & 63);
  const low = limbAt(value, start >> 6) >> offset;
  return offset == 0 ? low : low | (limbAt(value, (start >> 6) + 1) << (64 - offset));
}

function limbAt(value: u256, index: i32): u64 {
  return <u32>index < 4 ? load<u64>(digitsOf(value) + ((<usize>index) << 3)) : 0;
}

function slide(value: u256, start: i32): u256 {
  return new u256(
    bitsFrom(value, start),
    bitsFrom(value, start + 64),
    bitsFrom(value, start + 128),
    bitsFrom(value, start + 192),
  );
}

/** `value * 2^bits`. Unlike Solidity's `<<`, it aborts if a set bit would be lost. */
export function shl(value: u256, bits: u32): u256 {
  if (value.isZero()) return u256.Zero;
  assert(bits <= <u32>u256.clz(value), 'u256: left shift overflows');
  return slide(value, -(<i32>bits));
}

/** `value / 2^bits`, rounded down. */
export function shr(value: u256, bits: u32): u256 {
  return bits > 255 ? u256.Zero : slide(value, <i32>bits);
}

/** `10^exponent`: the scale of a token with that many decimals. */
export function pow10(exponent: u32): u256 {
  assert(exponent < <u32>MAX_DECIMAL_DIGITS, 'u256: power of ten overflows');
  const power = u256.One;
  for (; exponent >= 9; exponent -= 9) scaleAndAdd(digitsOf(power), 1_000_000_000, 0);
  scaleAndAdd(digitsOf(power), u64(10) ** u64(exponent), 0);
  return power;
}

export function fitsU64(value: u256): bool {
  return (value.lo2 | value.hi1 | value.hi2) == 0;
}

/** Aborts where as-bignum's `toU64` would truncate. */
export function toU64(value: u256): u64 {
  assert(fitsU64(value), 'u256: value does not fit in 64 bits');
  return value.lo1;
}

/** `number = number * factor + addend` in place, for both under 2^32. False if it overflowed. */
function scaleAndAdd(number: usize, factor: u64, addend: u64): bool {
  for (let offset: usize = 0; offset < 32; offset += 4) {
    addend += <u64>load<u32>(number + offset) * factor;
    store<u32>(number + offset, <u32>addend);
    addend >>= 32;
  }
  return addend == 0;
}

/** The value of a hexadecimal digit in either case, or 16 for any other character. */
export function digitValue(charCode: i32): u32 {
  if (<u32>(charCode - 0x30) < 10) return charCode - 0x30;
  const letter = <u32>((charCode | 0x20) - 0x61);
  return letter < 6 ? letter + 10 : 16;
}

/** Whether `parse` accepts this text. */
export function canParse(text: string): bool {
  const isHex = text.startsWith('0x');
  const start = isHex ? 2 : 0;
  const radix: u32 = isHex ? 16 : 10;
  const digits = text.length - start;
  if (digits == 0 || digits > (isHex ? MAX_HEX_DIGITS : MAX_DECIMAL_DIGITS)) return false;

  memory.fill(PRODUCT, 0, 32);
  for (let i = start; i < text.length; i++) {
    const digit = digitValue(text.charCodeAt(i));
    if (digit >= radix || !scaleAndAdd(PRODUCT, radix, digit)) return false;
  }
  return true;
}

/** Reads up to 78 decimal digits, or `0x` and up to 64 hexadecimal ones. No sign, space or point. */
export function parse(text: string): u256 {
  assert(canParse(text), 'u256: expected a decimal or 0x-hexadecimal integer below 2^256');
  return fromDigits(PRODUCT);
}

function format(value: u256, radix: u64): string {
  const end = memory.data(2 * MAX_DECIMAL_DIGITS, 2) + 2 * MAX_DECIMAL_DIGITS;
  let start = end;
  memory.copy(QUOTIENT, digitsOf(value), 32);
  let digits = 8;
  do {
    const digit = divideByDigit(QUOTIENT, digits, radix, QUOTIENT);
    start -= 2;
    store<u16>(start, <u16>(digit + (digit < 10 ? 0x30 : 0x57)));
    digits = significantDigits(QUOTIENT, digits);
  } while (digits > 0);
  return String.UTF16.decodeUnsafe(start, end - start);
}

export function toDecimal(value: u256): string {
  return format(value, 10);
}

/** `0x` and lower-case digits, with no leading zeros. */
export function toHex(value: u256): string {
  return '0x' + format(value, 16);
}
