import { hash } from 'node:crypto';
import { blake3 } from '@noble/hashes/blake3.js';
import { keccak_256 } from '@noble/hashes/sha3.js';
import { describeKey, NO_BYTES, toKey, utf8 } from '../bytes.ts';
import { MAX_LISTED_KEYS } from '../constants.ts';
import { decodeId, isAddress, isContract } from '../ids.ts';
import { addressOfPublicKey, isCurvePoint, verifySignature } from '../keys.ts';
import { slotAt } from '../slot.ts';
import type { SortedMap } from '../state/sorted-map.ts';
import { timeOf } from '../state/world.ts';
import type { Abi } from '../wasm/abi.ts';
import { callContract, callLocally, type Caller } from './calls.ts';
import type { Context } from './context.ts';
import * as deferred from './deferred.ts';
import { evmAddressOf, recoverEvmPublicKey, verifyEvmSignature } from './evm.ts';
import { Failure } from './failure.ts';
import type { Instance } from './instance.ts';
import * as ledger from './ledger.ts';
import { checkAddress } from './ledger.ts';
import { sendMessage } from './messages.ts';
import { loadProgram } from './program.ts';

export interface Host extends Caller {
  instance: Instance;
}

interface Values {
  S: string;
  B: Uint8Array;
  b: boolean;
  i: number;
  u: bigint;
  I: bigint;
  F: number;
  '': unknown;
}
type Arguments<Letters> = Letters extends `${infer First extends keyof Values}${infer Rest}`
  ? [Values[First], ...Arguments<Rest>]
  : [];
type Handler<Signature> = Signature extends `${infer Takes}>${infer Returns extends keyof Values}`
  ? (host: Host, ...args: Arguments<Takes>) => Values[Returns]
  : never;

const MAX_PRINTS_PER_FRAME = 100;

/** What each import does, once its gas is paid and its arguments are read. */
export const handlers: { [Name in keyof Abi]: Handler<Abi[Name][0]> } = {
  print: ({ context: { trace } }, text) =>
    trace && trace.prints.length < MAX_PRINTS_PER_FRAME && trace.prints.push(text),
  generate_event: ({ context }, text) => context.emitFromContract(text),

  call: (host, target, name, parameter, coins) =>
    callContract(host, checkAddress(target), name, parameter, coins),
  local_call: (host, address, name, parameter) =>
    callLocally(
      host,
      'local-call',
      ledger.getBytecode(host.context, checkAddress(address)),
      name,
      parameter,
    ),
  local_execution: (host, bytecode, name, parameter) =>
    callLocally(host, 'local-execution', bytecode, name, parameter),
  function_exists: ({ context, instance }, address, name) =>
    loadProgram(ledger.getBytecode(context, checkAddress(address)), instance.gas).functions.has(
      name,
    ),

  create_sc: ({ context }, bytecode) => ledger.createContract(context, bytecode),
  get_bytecode: ({ context }) => ledger.getBytecode(context, context.self),
  get_bytecode_for: ({ context }, address) => ledger.getBytecode(context, checkAddress(address)),
  set_bytecode: ({ context }, bytecode) => ledger.setBytecode(context, context.self, bytecode),
  set_bytecode_for: ({ context }, address, bytecode) =>
    ledger.setBytecode(context, checkAddress(address), bytecode),

  set_data: ({ context }, key, value) => ledger.setData(context, context.self, toKey(key), value),
  set_data_for: ({ context }, address, key, value) =>
    ledger.setData(context, checkAddress(address), toKey(key), value),
  get_data: ({ context }, key) => ledger.getData(context, context.self, toKey(key)),
  get_data_for: ({ context }, address, key) =>
    ledger.getData(context, checkAddress(address), toKey(key)),
  has_data: ({ context }, key) => !!ledger.findData(context, context.self, toKey(key)),
  has_data_for: ({ context }, address, key) =>
    !!ledger.findData(context, checkAddress(address), toKey(key)),
  append_data: ({ context }, key, tail) =>
    ledger.appendData(context, context.self, toKey(key), tail),
  append_data_for: ({ context }, address, key, tail) =>
    ledger.appendData(context, checkAddress(address), toKey(key), tail),
  delete_data: ({ context }, key) => ledger.deleteData(context, context.self, toKey(key)),
  delete_data_for: ({ context }, address, key) =>
    ledger.deleteData(context, checkAddress(address), toKey(key)),
  get_keys: ({ context }, prefix) => listKeys(datastoreOf(context, context.self), prefix),
  get_keys_for: ({ context }, address, prefix) =>
    listKeys(datastoreOf(context, checkAddress(address)), prefix),

  get_op_keys: ({ context }) => listKeys(operationDatastore(context), NO_BYTES),
  get_op_keys_prefix: ({ context }, prefix) => listKeys(operationDatastore(context), prefix),
  has_op_key: ({ context }, key) =>
    Uint8Array.of(operationDatastore(context).get(toKey(key)) ? 1 : 0),
  get_op_data: ({ context }, bytes) => {
    const key = toKey(bytes);
    const value = operationDatastore(context).get(key);
    if (value) return value;
    throw new Failure(
      `Unknown key: ${ledger.rustBytes(key)}`,
      `the operation's datastore has no entry ${describeKey(key)}`,
    );
  },

  transfer_coins: ({ context }, to, amount) =>
    ledger.move(context, context.self, checkAddress(to), amount, 'transfer'),
  transfer_coins_for: ({ context }, from, to, amount) => {
    ledger.checkOwned(context, checkAddress(from), 'spending from');
    ledger.move(context, from, checkAddress(to), amount, 'transfer');
  },
  get_balance: ({ context }) => ledger.balanceOf(context, context.self),
  get_balance_for: ({ context }, address) => ledger.balanceOf(context, checkAddress(address)),

  get_call_coins: ({ context }) => context.top.coins,
  get_call_stack: ({ context }) => JSON.stringify(context.stack.map(({ address }) => address)),
  get_owned_addresses: ({ context }) => JSON.stringify(context.top.owned),
  caller_has_write_access: ({ context }) =>
    (context.stack.at(-2) ?? context.top).owned.includes(context.self),
  get_origin_operation_id: ({ context }) => context.operationId ?? '',
  get_remaining_gas: ({ instance }) => BigInt(instance.gas),
  get_time: ({ context }) => BigInt(timeOf(context.setting.settings, context.slot)),
  get_current_period: ({ context }) => BigInt(slotAt(context.slot).period),
  get_current_thread: ({ context }) => slotAt(context.slot).thread,
  chain_id: ({ context }) => context.setting.settings.chainId,
  unsafe_random: ({ context }) => context.random(),

  hash: (_, bytes) => blake3(bytes),
  hash_sha256: (_, bytes) => hash('sha256', bytes, 'buffer'),
  keccak256_hash: (_, bytes) => keccak_256(bytes),
  signature_verify: (_, text, signatureText, keyText) => {
    const [signature, key] = [decodeId('', signatureText, 64), decodeId('P', keyText, 32)];
    return !!signature && !!key && verifySignature(blake3(utf8(text)), signature, key);
  },
  evm_signature_verify: (_, message, signature, key) => verifyEvmSignature(message, signature, key),
  evm_get_pubkey_from_signature: (_, digest, signature) => recoverEvmPublicKey(digest, signature),
  evm_get_address_from_pubkey: (_, key) => evmAddressOf(key),
  address_from_public_key: (_, text) => {
    const key = decodeId('P', text, 32);
    if (key && isCurvePoint(key)) return addressOfPublicKey(key);
    throw new Failure(
      `parsing error : bad public key ${text}`,
      `${JSON.stringify(text.slice(0, 80))} is not a public key`,
    );
  },
  validate_address: (_, text) => isAddress(text),
  is_address_eoa: (_, address) => !isContract(checkAddress(address)),

  send_message: (
    { context },
    target,
    name,
    startPeriod,
    startThread,
    endPeriod,
    endThread,
    maxGas,
    fee,
    coins,
    parameter,
    address,
    key,
  ) =>
    sendMessage(context, {
      target,
      function: name,
      parameter,
      maxGas,
      fee,
      coins,
      start: [startPeriod, startThread],
      end: [endPeriod, endThread],
      trigger: { address, key },
    }),
  get_deferred_call_quote: ({ context }, period, thread, maxGas, parameterBytes) =>
    deferred.quote(
      context.setting.settings,
      context.world,
      deferred.targetSlot(period, thread),
      maxGas,
      parameterBytes,
    ) ?? 0n,
  deferred_call_register: ({ context }, target, name, period, thread, maxGas, parameter, coins) =>
    deferred.register(
      context,
      { target, function: name, parameter, maxGas, coins },
      deferred.targetSlot(period, thread),
    ),
  deferred_call_exists: ({ context }, id) => deferred.find(context.world, id)?.cancelled === false,
  deferred_call_cancel: ({ context }, id) => deferred.cancel(context, id),

  abort: ({ instance }, message, file, line, column) => {
    throw abortFailure(instance, message, file, `${line} col: ${column}`);
  },
  'process.exit': (_, code) => {
    throw new Failure(`exit with code: ${code}`);
  },
  seed: ({ context }) => Number(context.random() >> 12n) / 2 ** 52,
  'Date.now': ({ context }) => timeOf(context.setting.settings, context.slot),
  'console.log': ({ context }, text) => context.emitFromContract(`LOG | ${text}`),
  'console.info': ({ context }, text) => context.emitFromContract(`INFO | ${text}`),
  'console.warn': ({ context }, text) => context.emitFromContract(`WARN | ${text}`),
  'console.error': ({ context }, text) => context.emitFromContract(`ERROR | ${text}`),
  'console.debug': ({ context }, text) => context.emitFromContract(`DEBUG | ${text}`),
  trace: ({ context }, text, count, ...numbers) => {
    const shown = numbers.slice(0, count).map((value, index) => `, a${index}: ${rustFloat(value)}`);
    context.emitFromContract(count >= 1 && count <= 5 ? `msg: ${text}${shown.join('')}` : text);
  },
};

function abortFailure(
  instance: Instance,
  message: number,
  file: number,
  position: string,
): Failure {
  const read = (pointer: number) => {
    try {
      return instance.readString(pointer);
    } catch {
      return undefined;
    }
  };
  const [text, path] = [read(message), read(file)];
  const reason = `${text ?? 'abort with no message'} at ${path ?? '?'}:${position}`;
  const readable = text !== undefined && path !== undefined;
  return new Failure(
    readable ? `error: ${reason}` : 'aborting failed to load message or filename',
    reason,
  );
}

/** Rust prints a float in full, never with an exponent. */
function rustFloat(value: number): string {
  const text = value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 21 });
  return text.replace('∞', 'inf');
}

function datastoreOf(context: Context, address: string): SortedMap<Uint8Array> {
  const entry = context.world.ledger.get(address);
  if (!entry) throw new Failure('data entry not found', `${address} does not exist`);
  return entry.data;
}

function operationDatastore({ top }: Context): SortedMap<Uint8Array> {
  if (top.datastore) return top.datastore;
  throw new Failure(
    'No datastore in stack',
    "only the code of an ExecuteSC itself can read the operation's datastore",
  );
}

function listKeys(datastore: SortedMap<Uint8Array>, prefix: Uint8Array): Uint8Array {
  const keys = [...datastore.keys(toKey(prefix)).take(MAX_LISTED_KEYS + 1)];
  if (keys.length === 0) return NO_BYTES;
  if (keys.length > MAX_LISTED_KEYS) throw new Failure('Too many entries in the datastore');
  const listing = Buffer.from(
    `size${keys.map((key) => String.fromCharCode(key.length) + key).join('')}`,
    'latin1',
  );
  listing.writeUInt32LE(keys.length);
  return listing;
}
