// Runs as the deployer's own account (ExecuteSC). Massa's nodes forget operations and events, and a new
// contract's address cannot be predicted, so the outcome is written to the account's storage, which lasts.
import { Args, bytesToString, bytesToU64, stringToBytes } from '@massalabs/as-types';
import {
  Address,
  call,
  createSC,
  getOpData,
  hasOpKey,
  Storage,
  transferCoins,
} from '@massalabs/massa-as-sdk';

function input(name: string): StaticArray<u8> {
  return getOpData(stringToBytes(name));
}

function given(name: string): bool {
  return hasOpKey(stringToBytes(name));
}

/** Creates a contract from `code` or takes `target`, then calls its `method`, or just pays it. */
export function main(): void {
  const marker = input('marker');
  assert(!Storage.has(marker), 'This step has already run.');

  const target = given('code')
    ? createSC(input('code'))
    : new Address(bytesToString(input('target')));
  const coins = bytesToU64(input('coins'));
  if (given('method'))
    call(target, bytesToString(input('method')), new Args(input('parameter')), coins);
  else transferCoins(target, coins);

  Storage.set(marker, stringToBytes(target.toString()));
}
