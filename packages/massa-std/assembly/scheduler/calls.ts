// The two ways in which a contract has the node call it later, and what they cost.
import {
  Slot,
  deferredCallQuote,
  deferredCallRegister,
  sendMessage,
} from '@massalabs/massa-as-sdk';
import { concatBytes } from '../evm/bytes';
import { Address, Bytes, encode, selfAddress } from '../index';
import { THREADS } from './clock';
import { ScheduleState, setFunds } from './state';

export const SEND_MESSAGE_GAS: u64 = 40_000_000;
/** How far ahead the node takes a deferred call: 7 days. */
export const DEFERRED_HORIZON_SLOTS: u64 = 1_209_600;
/** The part of a quote that the node returns at the slot: storage for 366 bytes and one `u64`. */
const DEPOSIT_NANO_MAS: u64 = 100_000 * (366 + 8);
const MAX_FEE_RAISES: u32 = 3;

/**
 * The pool ranks by fee per gas, so all of a schedule's messages rank alike. The rate rises
 * fourfold each time in a row that the watchdog finds them lost.
 */
export function messageFee(state: ScheduleState, maxGas: u64): u64 {
  const raises = <u64>min(state.rescues, MAX_FEE_RAISES);
  return ((maxGas / 1_000_000) * state.feePerMegaGasNanoMas) << (2 * raises);
}

/** Sends `method(serial)` to this contract, or `method(jobId, serial)`, and returns the serial. */
export function sendWakeUp(
  state: ScheduleState,
  method: string,
  firstSlot: u64,
  lastSlot: u64,
  maxGas: u64,
  jobId: u64 = 0,
  filterAddress: Address = new Address(),
  filterKey: Bytes = new StaticArray<u8>(0),
): u64 {
  const serial = encode<u64>(++state.lastSerial);
  sendMessage(
    selfAddress(),
    method,
    firstSlot / THREADS,
    <u8>(firstSlot % THREADS),
    lastSlot / THREADS,
    <u8>(lastSlot % THREADS),
    maxGas,
    messageFee(state, maxGas),
    0,
    jobId == 0 ? serial : concatBytes(encode<u64>(jobId), serial),
    filterAddress,
    filterKey,
  );
  return state.lastSerial;
}

function toSlot(slot: u64): Slot {
  return new Slot(slot / THREADS, <u8>(slot % THREADS));
}

/** The price of a deferred call, deposit included, or 0 if the slot cannot take it. */
export function quote(slot: u64, maxGas: u64): u64 {
  return deferredCallQuote(toSlot(slot), maxGas, 8);
}

/** What a deferred call costs once its deposit is back. */
export function netQuote(slot: u64, maxGas: u64): u64 {
  return max(quote(slot, maxGas), DEPOSIT_NANO_MAS) - DEPOSIT_NANO_MAS;
}

export function book(method: string, argument: u64, slot: u64, maxGas: u64): void {
  const self = selfAddress().toString();
  deferredCallRegister(self, method, toSlot(slot), maxGas, encode<u64>(argument), 0);
}

/** The node returns a deposit without running any code, so the books have to be told. */
export function creditDeposit(state: ScheduleState): void {
  setFunds(state, state.fundsNanoMas + DEPOSIT_NANO_MAS);
}
