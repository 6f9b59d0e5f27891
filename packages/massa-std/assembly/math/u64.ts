// AssemblyScript's `u64` wraps silently. Use these for MAS amounts, gas and times that a caller chooses.

export function checkedAdd(a: u64, b: u64): u64 {
  assert(a <= u64.MAX_VALUE - b, 'u64: addition overflows');
  return a + b;
}

export function checkedSub(a: u64, b: u64): u64 {
  assert(a >= b, 'u64: subtraction underflows');
  return a - b;
}

export function checkedMul(a: u64, b: u64): u64 {
  assert(b == 0 || a <= u64.MAX_VALUE / b, 'u64: multiplication overflows');
  return a * b;
}
