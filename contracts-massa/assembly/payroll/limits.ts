import { u256 } from '@trestle/massa-std/assembly';
import { shr } from '@trestle/massa-std/assembly/math/u256';

import { END_OF_TIME } from './debt';

const MAX_PAGE: u32 = 50;
const DEFAULT_PAGE: u32 = 10;
/** So small a part of 256 bits that no sum over streams and seconds can overflow. */
const MAX_PAY_BITS = 128;
const MAX_TEXT_BYTES = 256;

export function pageSize(limit: u32): u32 {
  assert(limit <= MAX_PAGE, 'RouterPay: a page holds at most 50');
  return limit == 0 ? DEFAULT_PAGE : limit;
}

export function checkPay(payPerMonth: u256): void {
  assert(
    !payPerMonth.isZero() && shr(payPerMonth, MAX_PAY_BITS).isZero(),
    'RouterPay: the monthly pay must be from 1 to 2^128 - 1',
  );
}

export function checkTimes(from: u64, endTime: u64): void {
  assert(max(from, endTime) < END_OF_TIME, 'RouterPay: times are Unix seconds, not milliseconds');
  assert(
    endTime == 0 || endTime > from,
    'RouterPay: the end must be in the future, after the start',
  );
}

export function checkRemarks(remarks: string): void {
  assert(
    String.UTF8.byteLength(remarks) <= MAX_TEXT_BYTES,
    'RouterPay: remarks take at most 256 bytes',
  );
}
