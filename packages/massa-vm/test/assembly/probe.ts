// Calls the SDK's host imports as a script tells it to, so that one contract serves every test. See ../script.ts.
import { env } from '@massalabs/massa-as-sdk/assembly/env';

class Script {
  offset: i32 = 0;
  /** What `create_sc` or `deferred_call_register` last gave, for which `$` stands. */
  created: string = '';

  constructor(readonly data: StaticArray<u8>) {}

  u64(): u64 {
    this.offset += 8;
    return load<u64>(changetype<usize>(this.data) + this.offset - 8);
  }

  u8(): u8 {
    return <u8>this.u64();
  }

  bytes(): StaticArray<u8> {
    const length = <i32>this.u64();
    this.offset += length;
    return this.data.slice<StaticArray<u8>>(this.offset - length, this.offset);
  }

  text(): string {
    const text = String.UTF8.decode(changetype<ArrayBuffer>(this.bytes()));
    return text == '$' ? this.created : text;
  }
}

function utf8(text: string): StaticArray<u8> {
  return changetype<StaticArray<u8>>(String.UTF8.encode(text));
}

function hex(bytes: StaticArray<u8>): string {
  const digits = new Array<string>(bytes.length);
  for (let i = 0; i < bytes.length; i++) digits[i] = bytes[i].toString(16).padStart(2, '0');
  return digits.join('');
}

function ask(name: string, s: Script): string {
  if (name == 'call') return hex(env.call(s.text(), s.text(), s.bytes(), s.u64()));
  if (name == 'local_call') return hex(env.localCall(s.text(), s.text(), s.bytes()));
  if (name == 'local_execution') return hex(env.localExecution(s.bytes(), s.text(), s.bytes()));
  if (name == 'get_bytecode') return hex(env.getBytecode());
  if (name == 'get_bytecode_for') return hex(env.getBytecodeOf(s.text()));
  if (name == 'caller_has_write_access') return env.callerHasWriteAccess().toString();
  if (name == 'function_exists') return env.functionExists(s.text(), s.text()).toString();
  if (name == 'get_remaining_gas') return env.remainingGas().toString();
  if (name == 'create_sc') return env.createSC(s.bytes());
  if (name == 'get_keys') return hex(env.getKeys(s.bytes()));
  if (name == 'get_keys_for') return hex(env.getKeysOf(s.text(), s.bytes()));
  if (name == 'get_data') return hex(env.get(s.bytes()));
  if (name == 'get_data_for') return hex(env.getOf(s.text(), s.bytes()));
  if (name == 'has_data') return env.has(s.bytes()).toString();
  if (name == 'has_data_for') return env.hasOf(s.text(), s.bytes()).toString();
  if (name == 'get_owned_addresses') return env.ownedAddresses();
  if (name == 'get_call_stack') return env.callStack();
  if (name == 'get_balance') return env.balance().toString();
  if (name == 'get_balance_for') return env.balanceOf(s.text()).toString();
  if (name == 'get_call_coins') return env.callCoins().toString();
  if (name == 'hash') return hex(env.blake3(s.bytes()));
  if (name == 'signature_verify')
    return env.isSignatureValid(s.text(), s.text(), s.text()).toString();
  if (name == 'evm_signature_verify')
    return env.isEvmSignatureValid(s.bytes(), s.bytes(), s.bytes()).toString();
  if (name == 'evm_get_address_from_pubkey') return hex(env.evmGetAddressFromPubkey(s.bytes()));
  if (name == 'evm_get_pubkey_from_signature')
    return hex(env.evmGetPubkeyFromSignature(s.bytes(), s.bytes()));
  if (name == 'is_address_eoa') return env.isAddressEoa(s.text()).toString();
  if (name == 'address_from_public_key') return env.publicKeyToAddress(s.text());
  if (name == 'get_time') return env.time().toString();
  if (name == 'unsafe_random') return env.unsafeRandom().toString();
  if (name == 'get_origin_operation_id') return env.getOriginOperationId();
  if (name == 'get_current_period') return env.currentPeriod().toString();
  if (name == 'get_current_thread') return env.currentThread().toString();
  if (name == 'get_op_keys') return hex(env.getOpKeys());
  if (name == 'get_op_keys_prefix') return hex(env.getOpKeysPrefix(s.bytes()));
  if (name == 'has_op_key') return hex(env.hasOpKey(s.bytes()));
  if (name == 'get_op_data') return hex(env.getOpData(s.bytes()));
  if (name == 'hash_sha256') return hex(env.sha256(s.bytes()));
  if (name == 'keccak256_hash') return hex(env.keccak256(s.bytes()));
  if (name == 'validate_address') return env.validateAddress(s.text()).toString();
  if (name == 'chain_id') return env.chainId().toString();
  if (name == 'get_deferred_call_quote')
    return env.deferredCallQuote(s.u64(), s.u8(), s.u64(), s.u64()).toString();
  if (name == 'deferred_call_register')
    return env.deferredCallRegister(
      s.text(),
      s.text(),
      s.u64(),
      s.u8(),
      s.u64(),
      s.bytes(),
      s.u64(),
    );
  if (name == 'deferred_call_exists') return env.deferredCallExists(s.text()).toString();
  if (name == 'seed') return (<u64>(seed() * 1000)).toString();
  if (name == 'Date.now') return Date.now().toString();
  tell(name, s);
  return '';
}

function tell(name: string, s: Script): void {
  if (name == 'print') env.print(s.text());
  else if (name == 'set_data') env.set(s.bytes(), s.bytes());
  else if (name == 'set_data_for') env.setOf(s.text(), s.bytes(), s.bytes());
  else if (name == 'delete_data') env.del(s.bytes());
  else if (name == 'delete_data_for') env.deleteOf(s.text(), s.bytes());
  else if (name == 'append_data') env.append(s.bytes(), s.bytes());
  else if (name == 'append_data_for') env.appendOf(s.text(), s.bytes(), s.bytes());
  else if (name == 'generate_event') env.generateEvent(s.text());
  else if (name == 'transfer_coins') env.transferCoins(s.text(), s.u64());
  else if (name == 'transfer_coins_for') env.transferCoinsOf(s.text(), s.text(), s.u64());
  else if (name == 'send_message')
    env.sendMessage(
      s.text(),
      s.text(),
      s.u64(),
      s.u8(),
      s.u64(),
      s.u8(),
      s.u64(),
      s.u64(),
      s.u64(),
      s.bytes(),
      s.text(),
      s.bytes(),
    );
  else if (name == 'set_bytecode') env.setBytecode(s.bytes());
  else if (name == 'set_bytecode_for') env.setBytecodeOf(s.text(), s.bytes());
  else if (name == 'deferred_call_cancel') env.deferredCallCancel(s.text());
  else if (name == 'console.log') console.log(s.text());
  else if (name == 'console.info') console.info(s.text());
  else if (name == 'console.warn') console.warn(s.text());
  else if (name == 'console.error') console.error(s.text());
  else if (name == 'console.debug') console.debug(s.text());
  else if (name == 'trace') trace(s.text(), s.u8(), 1.5, 1e21);
  else if (name == 'process.exit') process.exit(s.u8());
  else throw new Error(name == 'abort' ? s.text() : 'no step is named ' + name);
}

/** Returns one line for each step. */
export function run(data: StaticArray<u8>): StaticArray<u8> {
  const script = new Script(data);
  const lines: string[] = [];
  while (script.offset < data.length) {
    const name = script.text();
    const line = ask(name, script);
    if (name == 'create_sc' || name == 'deferred_call_register') script.created = line;
    lines.push(line);
  }
  return utf8(lines.join('\n'));
}

export function constructor(data: StaticArray<u8>): void {
  run(data);
}

/** Runs the operation's entry `script`, and prints the lines. */
export function main(): void {
  env.print(String.UTF8.decode(changetype<ArrayBuffer>(run(env.getOpData(utf8('script'))))));
}

/** Takes its own address and a number of periods, after which it runs again. */
export function tick(data: StaticArray<u8>): void {
  const script = new Script(data);
  const self = script.text();
  const next = env.currentPeriod() + script.u64();
  env.sendMessage(self, 'tick', next, 0, next, 31, 50_000_000, 0, 0, data, '', []);
}
