import { Address } from '@massalabs/massa-as-sdk';
import { env } from '@massalabs/massa-as-sdk/assembly/env/env';
import { Bytes } from '../codec/bytes';
import { Reader } from '../codec/reader';
import { Coins } from './coins';
import { caller, isNestedCall, selfAddress } from './context';
import { Meter, retainedTotal, saveRetainedTotal } from './meter';

// What a generated entry point does before and after the contract's method.

/** "estimate" in ASCII. After the arguments, it makes the call abort with its bill. */
const ESTIMATE_MARK: u64 = 0x6574616d69747365;

let isEstimate = false;
let balanceBeforeCoins: u64 = 0;
let retainedAtEntry: u64 = 0;

export function enterQuery(): void {
  assert(env.callCoins() == 0, 'A query takes no coins');
  Meter.isReadOnly = true;
}

export function enterCall(): void {
  if (!isNestedCall()) return;
  balanceBeforeCoins = env.balance() - env.callCoins();
  retainedAtEntry = retainedTotal();
}

export function requireSelf(): void {
  assert(caller() == selfAddress(), 'Only the contract itself can call this');
}

export function requireGateway(gateway: Address): void {
  assert(caller() == gateway, 'Only the gateway can call this');
}

export function openArguments(input: Bytes, maxBytes: i32): Reader {
  // The mark does not count, so that a call of the largest size can be estimated too.
  const end = changetype<usize>(input) + input.length;
  if (input.length > maxBytes) {
    isEstimate =
      input.length >= 8 && input.length - 8 <= maxBytes && load<u64>(end - 8) == ESTIMATE_MARK;
    if (!isEstimate) {
      throw new Error('The arguments are over the limit of ' + decimal(maxBytes) + ' bytes');
    }
  }
  return new Reader(input, 'arguments', true);
}

export function closeArguments(reader: Reader): void {
  reader.what = 'arguments';
  if (isEstimate || reader.remaining == 8) {
    isEstimate = reader.read<u64>() == ESTIMATE_MARK;
    if (!isEstimate) reader.fail('unexpected bytes follow');
  }
  reader.finish();
}

/** Collects the bill from the attached coins and, unless the method is payable, returns the rest. */
export function settle(isPayable: bool): void {
  const attached = Coins.attached();
  const bill = Coins.bill();
  if (isEstimate || bill > attached) {
    throw new Error('This call costs ' + decimal(bill) + ' nanoMAS and got ' + decimal(attached));
  }

  const excess: u64 = isPayable ? 0 : Coins.available();
  if (excess != 0) {
    // A refund to itself moves nothing, but the frame that called must still see it as returned.
    if (caller() == selfAddress()) balanceBeforeCoins += excess;
    else env.transferCoins(caller().toString(), excess);
  }
  leaveCall();
}

/** Tells any frame of this contract further up the stack how this call changed the balance. */
export function leaveCall(): void {
  if (!isNestedCall()) return;
  const total = retainedAtEntry + env.balance() - balanceBeforeCoins;
  if (total != retainedTotal()) saveRetainedTotal(total);
}

/** The standard `toString` would add two kilobytes to every contract. */
export function decimal(value: u64): string {
  const digit = String.fromCharCode(0x30 + <i32>(value % 10));
  return value < 10 ? digit : decimal(value / 10) + digit;
}
