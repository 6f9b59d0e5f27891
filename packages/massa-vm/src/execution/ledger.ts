import { formatMas } from '../amount.ts';
import { describeKey, fromKey, u64BigEndian, utf8 } from '../bytes.ts';
import {
  ACCOUNT_COST,
  BYTE_COST,
  ENTRY_OVERHEAD_BYTES,
  MAX_KEY_BYTES,
  MAX_U64,
  MAX_VALUE_BYTES,
} from '../constants.ts';
import { encodeId, hashParts, isAddress, isContract } from '../ids.ts';
import { EMPTY_ENTRY, type LedgerEntry } from '../state/world.ts';
import type { TransferReason } from '../types.ts';
import type { Context } from './context.ts';
import { Failure, prefixed, runtimeFailure } from './failure.ts';

const PURPOSES: Partial<Record<TransferReason, string>> = {
  fee: 'for the fee',
  storage: 'for storage',
  rolls: 'for rolls',
  call: 'for the coins of a call',
  'message-coins': 'for the coins of a message',
  'message-fee': 'for the fee of a message',
  'deferred-booking': 'to book a deferred call',
};

/** Names a write for triggers: to anything of an address, or to one key of it. */
export function writeKey(address: string, key?: string): string {
  return key === undefined ? address : `${address}/${key}`;
}

export function checkAddress(text: string): string {
  if (isAddress(text)) return text;
  throw new Failure(
    `address parsing error: ${text}`,
    `${JSON.stringify(text.slice(0, 80))} is not an address`,
  );
}

export function write(context: Context, address: string, entry: LedgerEntry): void {
  context.update({ ledger: context.world.ledger.with(address, entry) });
  context.writes.at(-1)?.add(writeKey(address));
}

export function balanceOf(context: Context, address: string): bigint {
  return context.world.ledger.get(address)?.balance ?? 0n;
}

export function move(
  context: Context,
  from: string | null,
  to: string | null,
  amount: bigint,
  reason: TransferReason,
): void {
  if (from !== null) debit(context, from, amount, reason);
  const createsAccount = to !== null && !context.world.ledger.get(to);
  if (to !== null) credit(context, to, amount);
  context.recordTransfer(from, to, amount, reason);
  if (createsAccount) context.recordTransfer(to, null, ACCOUNT_COST, 'account');
}

/** Gives locked coins back. The node lets a refund that cannot be credited go. */
export function refund(context: Context, to: string, amount: bigint): void {
  try {
    move(context, null, to, amount, 'refund');
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
}

function debit(context: Context, address: string, amount: bigint, reason: TransferReason): void {
  const entry = context.world.ledger.get(address);
  if (!entry) {
    throw runtimeFailure(
      `spending address ${address} not found`,
      `account ${address} does not exist: fund it first`,
    );
  }
  if (entry.balance < amount) {
    const missing = `${formatMas(amount - entry.balance)} MAS more ${PURPOSES[reason] ?? 'for a transfer'}`;
    throw runtimeFailure(
      `failed to transfer ${formatMas(amount)} coins from spending address ${address} due to insufficient balance ${formatMas(entry.balance)}`,
      `${isContract(address) ? 'contract' : 'account'} needs ${missing} (${address} has ${formatMas(entry.balance)} MAS)`,
    );
  }
  write(context, address, { ...entry, balance: entry.balance - amount });
}

function credit(context: Context, address: string, amount: bigint): void {
  const entry = context.world.ledger.get(address);
  if (entry && entry.balance + amount > MAX_U64) {
    throw runtimeFailure(
      `overflow in crediting address ${address} balance ${formatMas(entry.balance)} due to adding ${formatMas(amount)} coins to balance`,
    );
  }
  if (entry) return write(context, address, { ...entry, balance: entry.balance + amount });

  if (isContract(address)) {
    throw runtimeFailure(`cannot transfer coins to non-existing smart contract address ${address}`);
  }
  if (amount < ACCOUNT_COST) {
    throw runtimeFailure(
      `insufficient amount ${formatMas(amount)} to create credited address ${address}`,
      `${address} is new, and creating it takes 0.001 MAS out of the ${formatMas(amount)} MAS sent`,
    );
  }
  write(context, address, { ...EMPTY_ENTRY, balance: amount - ACCOUNT_COST });
}

export function checkOwned(context: Context, address: string, action: string): void {
  if (context.top.owned.includes(address)) return;
  throw runtimeFailure(`${action} address ${address} is not allowed in this context`);
}

/** The entry of a contract that is about to be called. */
export function targetEntry(context: Context, address: string): LedgerEntry {
  if (!isContract(address)) {
    throw runtimeFailure(`The called address ${address} is not a smart contract address`);
  }
  const entry = context.world.ledger.get(address);
  if (!entry) throw runtimeFailure(`The called smart contract address ${address} does not exist`);
  return entry;
}

/** Self pays for growth and is refunded for shrinkage, whoever paid first. */
function payForBytes(context: Context, growth: number): void {
  const cost = BigInt(Math.abs(growth)) * BYTE_COST;
  if (growth > 0) move(context, context.self, null, cost, 'storage');
  if (growth < 0) move(context, null, context.self, cost, 'storage');
}

function amend(context: Context, address: string, change: Partial<LedgerEntry>): void {
  write(context, address, { ...(context.world.ledger.get(address) ?? EMPTY_ENTRY), ...change });
}

function storeData(
  context: Context,
  address: string,
  key: string,
  value: Uint8Array | undefined,
): void {
  const entry = context.world.ledger.get(address);
  if (!entry)
    throw runtimeFailure(`could not set data for address ${address}: address does not exist`);
  const size = (bytes?: Uint8Array) =>
    bytes ? ENTRY_OVERHEAD_BYTES + key.length + bytes.length : 0;
  prefixed('Runtime error: failed to charge storage costs for datastore entry change: ', () =>
    payForBytes(context, size(value) - size(entry.data.get(key))),
  );
  amend(context, address, { data: value ? entry.data.with(key, value) : entry.data.without(key) });
  context.writes.at(-1)?.add(writeKey(address, key));
}

export function findData(context: Context, address: string, key: string): Uint8Array | undefined {
  return context.world.ledger.get(address)?.data.get(key);
}

function noEntry(address: string, key: string): string {
  return `${address} has no storage entry ${describeKey(key)}`;
}

export function rustBytes(key: string): string {
  return `[${fromKey(key).join(', ')}]`;
}

export function getData(context: Context, address: string, key: string): Uint8Array {
  const value = findData(context, address, key);
  if (!value) throw new Failure('data entry not found', noEntry(address, key));
  return value;
}

export function setData(context: Context, address: string, key: string, value: Uint8Array): void {
  checkOwned(context, address, 'writing in the datastore of');
  if (key.length === 0 || key.length > MAX_KEY_BYTES) {
    throw runtimeFailure(
      `key length is ${key.length}, but it must be in [0..=${MAX_KEY_BYTES}]`,
      `a storage key has ${key.length} bytes, and must have 1 to ${MAX_KEY_BYTES}`,
    );
  }
  if (value.length > MAX_VALUE_BYTES) {
    throw runtimeFailure(
      `value length is ${value.length}, but it must be in [0..=${MAX_VALUE_BYTES}]`,
    );
  }
  storeData(context, address, key, value);
}

export function appendData(context: Context, address: string, key: string, tail: Uint8Array): void {
  checkOwned(context, address, 'appending to the datastore of');
  const head = findData(context, address, key);
  if (!head) {
    throw runtimeFailure(
      `appending to the datastore of address ${address} failed: entry ${rustBytes(key)} not found`,
      `${noEntry(address, key)} to append to`,
    );
  }
  setData(context, address, key, Buffer.concat([head, tail]));
}

export function deleteData(context: Context, address: string, key: string): void {
  checkOwned(context, address, 'deleting from the datastore of');
  if (!findData(context, address, key)) {
    throw runtimeFailure(
      `could not delete data entry ${rustBytes(key)} for address ${address}: entry or address does not exist`,
      `${noEntry(address, key)} to delete`,
    );
  }
  storeData(context, address, key, undefined);
}

export function getBytecode(context: Context, address: string): Uint8Array {
  const entry = context.world.ledger.get(address);
  if (!entry) throw new Failure('bytecode not found', `${address} does not exist`);
  return entry.bytecode;
}

export function setBytecode(context: Context, address: string, bytecode: Uint8Array): void {
  prefixed(`couldn't set address ${address} bytecode: `, () => {
    checkOwned(context, address, 'setting the bytecode of');
    if (!isContract(address)) {
      throw runtimeFailure(
        `can't set the bytecode of address ${address} because this is not a smart contract address`,
      );
    }
    payForBytes(context, bytecode.length - getBytecode(context, address).length);
    amend(context, address, { bytecode });
  });
}

export function createContract(context: Context, bytecode: Uint8Array): string {
  const count = u64BigEndian(context.draft.contractCount++);
  const address = encodeId(
    'AS',
    hashParts(utf8('SC_ADDRESS'), context.world.trailHash, count, u64BigEndian(0)),
  );
  prefixed("couldn't create new SC address: ", () =>
    move(
      context,
      context.self,
      null,
      ACCOUNT_COST + BigInt(bytecode.length) * BYTE_COST,
      'storage',
    ),
  );
  write(context, address, { ...EMPTY_ENTRY, bytecode });
  context.top.owned.push(address);
  return address;
}
