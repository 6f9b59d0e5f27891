import { env } from '@massalabs/massa-as-sdk/assembly/env/env';
import { Bytes } from '../codec/bytes';
import { loadEntryOr, saveEntry } from '../storage/entries';

// The transform wraps every host function that can change state, wherever it is declared, in the
// hooks below. They count what this call alone costs: nested calls run in instances of their own.

/** The running account of the current call, in nanoMAS. */
export class Meter {
  static isReadOnly: bool = false;
  /** Storage added less storage freed. */
  static storage: i64 = 0;
  /** MAS sent out, or kept on purpose. */
  static charged: u64 = 0;
  static sponsored: u64 = 0;
}

/** Reserved keys start with 0xff, which no container's key does. */
const RETAINED_KEY: Bytes = [0xff, 0x72];

/**
 * A wrapping total of what nested calls into this contract have left in its balance. Without it, a
 * callee could send forwarded coins back as a deposit and have them count as a refund as well.
 */
export function retainedTotal(): u64 {
  return loadEntryOr<u64>(RETAINED_KEY, 0);
}

export function saveRetainedTotal(total: u64): void {
  saveEntry<u64>(RETAINED_KEY, total);
}

export function saturatingAdd(a: u64, b: u64): u64 {
  return a + b < a ? u64.MAX_VALUE : a + b;
}

export function refuseInQuery(): void {
  assert(!Meter.isReadOnly, 'A query cannot write, send coins or emit. Make the method @exec.');
}

export function beforeWrite(): u64 {
  refuseInQuery();
  return env.balance();
}

export function afterStorage(balanceBefore: u64): void {
  Meter.storage += <i64>(balanceBefore - env.balance());
}

export function afterSpending(balanceBefore: u64): void {
  const balance = env.balance();
  if (balance < balanceBefore)
    Meter.charged = saturatingAdd(Meter.charged, balanceBefore - balance);
}

/** The balance without what re-entrant calls added or took, which they have settled themselves. */
function ownBalance(): u64 {
  return env.balance() - retainedTotal();
}

export function beforeCall(coins: u64): u64 {
  if (coins == 0) return 0;
  refuseInQuery();
  return ownBalance();
}

/** Charges the forwarded coins that did not come back. */
export function afterCall(ownBalanceBefore: u64, coins: u64): void {
  if (coins == 0) return;
  const lost = <i64>(ownBalanceBefore - ownBalance());
  if (lost > 0) Meter.charged = saturatingAdd(Meter.charged, min(<u64>lost, coins));
}
