// Long multiplication and division on little-endian 32-bit digits in raw memory. Internal to `math`.
// Digits are 32 bits wide because wasm has no 64 x 64 -> 128 product and no 128 / 64 quotient.

const DIGIT_MAX: u64 = 0xffffffff;

// Static scratch space: the stub runtime never frees, so a loop of divisions must not allocate.
const SHIFTED_DIVIDEND = memory.data(17 * 4, 8);
const SHIFTED_DIVISOR = memory.data(9 * 4, 8);

function digitAt(number: usize, index: i32): u64 {
  return <u64>load<u32>(number + ((<usize>index) << 2));
}

function setDigit(number: usize, index: i32, value: u64): void {
  store<u32>(number + ((<usize>index) << 2), <u32>value);
}

/** How many of the first `count` digits remain once leading zeros are dropped. */
export function significantDigits(number: usize, count: i32): i32 {
  while (count > 0 && digitAt(number, count - 1) == 0) count--;
  return count;
}

/** Writes the 16-digit product of two 8-digit numbers. */
export function multiplyDigits(a: usize, b: usize, product: usize): void {
  memory.fill(product, 0, 64);
  const aDigits = significantDigits(a, 8);
  const bDigits = significantDigits(b, 8);
  for (let i = 0; i < aDigits; i++) {
    const factor = digitAt(a, i);
    let carry: u64 = 0;
    for (let j = 0; j < bDigits; j++) {
      // At most (2^32 - 1)^2 + 2 (2^32 - 1) = 2^64 - 1.
      carry += factor * digitAt(b, j) + digitAt(product, i + j);
      setDigit(product, i + j, carry);
      carry >>= 32;
    }
    setDigit(product, i + bDigits, carry);
  }
}

/** Divides `count` digits by one non-zero digit and returns the remainder. May work in place. */
export function divideByDigit(number: usize, count: i32, divisor: u64, quotient: usize): u64 {
  let rest: u64 = 0;
  for (let i = count - 1; i >= 0; i--) {
    rest = (rest << 32) | digitAt(number, i);
    setDigit(quotient, i, rest / divisor);
    rest %= divisor;
  }
  return rest;
}

/**
 * Divides up to 16 digits by a non-zero 8-digit number, giving a 16-digit quotient and an 8-digit
 * remainder. Knuth, The Art of Computer Programming, 4.3.1, algorithm D.
 */
export function divideDigits(
  dividend: usize,
  count: i32,
  divisor: usize,
  quotient: usize,
  remainder: usize,
): void {
  memory.fill(quotient, 0, 64);
  memory.fill(remainder, 0, 32);
  const m = significantDigits(dividend, count);
  const n = significantDigits(divisor, 8);
  if (m < n) {
    memory.copy(remainder, dividend, (<usize>m) << 2);
    return;
  }
  if (n == 1) {
    setDigit(remainder, 0, divideByDigit(dividend, m, digitAt(divisor, 0), quotient));
    return;
  }

  // With the divisor's top bit set, each estimated digit is at most one too large.
  const shift = <u64>clz(<u32>digitAt(divisor, n - 1));
  shiftLeft(dividend, m, shift, SHIFTED_DIVIDEND);
  shiftLeft(divisor, n, shift, SHIFTED_DIVISOR);
  for (let j = m - n; j >= 0; j--) {
    setDigit(quotient, j, takeQuotientDigit(SHIFTED_DIVIDEND + ((<usize>j) << 2), n));
  }
  for (let i = 0; i < n; i++) {
    const pair = (digitAt(SHIFTED_DIVIDEND, i + 1) << 32) | digitAt(SHIFTED_DIVIDEND, i);
    setDigit(remainder, i, pair >> shift);
  }
}

/** Writes `count + 1` digits. */
function shiftLeft(number: usize, count: i32, shift: u64, shifted: usize): void {
  let carry: u64 = 0;
  for (let i = 0; i < count; i++) {
    carry |= digitAt(number, i) << shift;
    setDigit(shifted, i, carry);
    carry >>= 32;
  }
  setDigit(shifted, count, carry);
}

/** Subtracts the divisor from the `n + 1` digits at `window` as often as it fits, and says how often. */
function takeQuotientDigit(window: usize, n: i32): u64 {
  const top = digitAt(SHIFTED_DIVISOR, n - 1);
  const second = digitAt(SHIFTED_DIVISOR, n - 2);
  const leading = (digitAt(window, n) << 32) | digitAt(window, n - 1);
  let estimate = leading / top;
  let rest = leading % top;
  while (estimate > DIGIT_MAX || estimate * second > ((rest << 32) | digitAt(window, n - 2))) {
    estimate--;
    rest += top;
    if (rest > DIGIT_MAX) break;
  }

  let borrow: u64 = 0;
  for (let i = 0; i <= n; i++) {
    const taken = estimate * digitAt(SHIFTED_DIVISOR, i) + borrow;
    const digit = digitAt(window, i);
    setDigit(window, i, digit - taken);
    borrow = (taken >> 32) + u64(digit < (taken & DIGIT_MAX));
  }
  if (borrow == 0) return estimate;

  let carry: u64 = 0;
  for (let i = 0; i <= n; i++) {
    carry += digitAt(window, i) + digitAt(SHIFTED_DIVISOR, i);
    setDigit(window, i, carry);
    carry >>= 32;
  }
  return estimate - 1;
}
