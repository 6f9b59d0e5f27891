/**
 * Each import's signature and gas. Letters: `S` string and `B` buffer (pointers), `b` bool, `i` i32,
 * `u` an i64 that must not be negative, `I` any i64, `F` f64. The result follows the `>`.
 */
export const MASSA_IMPORTS = {
  print: ['S>', 850],
  generate_event: ['S>', 860],
  call: ['SSBu>B', 15_000],
  local_call: ['SSB>B', 15_000],
  local_execution: ['BSB>B', 314_000_000],
  function_exists: ['SS>b', 2_870],
  create_sc: ['B>S', 745_000_000],
  get_bytecode: ['>B', 1_100],
  get_bytecode_for: ['S>B', 1_370],
  set_bytecode: ['B>', 745_000_000],
  set_bytecode_for: ['SB>', 745_000_000],
  set_data: ['BB>', 940],
  set_data_for: ['SBB>', 1_070],
  get_data: ['B>B', 1_040],
  get_data_for: ['SB>B', 1_240],
  has_data: ['B>b', 840],
  has_data_for: ['SB>b', 1_220],
  append_data: ['BB>', 1_060],
  append_data_for: ['SBB>', 1_290],
  delete_data: ['B>', 980],
  delete_data_for: ['SB>', 1_100],
  get_keys: ['B>B', 1_000],
  get_keys_for: ['SB>B', 1_190],
  get_op_keys: ['>B', 1_400],
  get_op_keys_prefix: ['B>B', 1_400],
  has_op_key: ['B>B', 1_450],
  get_op_data: ['B>B', 50_000],
  transfer_coins: ['Su>', 1_040],
  transfer_coins_for: ['SSu>', 1_190],
  get_balance: ['>I', 740],
  get_balance_for: ['S>I', 900],
  get_call_coins: ['>I', 720],
  get_call_stack: ['>S', 1_560],
  get_owned_addresses: ['>S', 1_600],
  caller_has_write_access: ['>b', 770],
  get_origin_operation_id: ['>S', 780],
  get_remaining_gas: ['>I', 580],
  get_time: ['>I', 750],
  get_current_period: ['>I', 780],
  get_current_thread: ['>i', 770],
  chain_id: ['>I', 780],
  unsafe_random: ['>I', 790],
  hash: ['B>B', 1_050],
  hash_sha256: ['B>B', 990],
  keccak256_hash: ['B>B', 1_050],
  signature_verify: ['SSS>b', 1_200],
  evm_signature_verify: ['BBB>b', 3_310],
  evm_get_pubkey_from_signature: ['BB>B', 1_540],
  evm_get_address_from_pubkey: ['B>B', 1_120],
  address_from_public_key: ['S>S', 1_570],
  validate_address: ['S>b', 890],
  is_address_eoa: ['S>b', 450],
  send_message: ['SSuiuiuuuBSB>', 40_000_000],
  get_deferred_call_quote: ['uiuu>I', 1_220],
  deferred_call_register: ['SSuiuBu>S', 2_650],
  deferred_call_exists: ['S>b', 6_580],
  deferred_call_cancel: ['S>', 4_160],
} as const;

export const ENV_IMPORTS = {
  abort: ['iiii>', 0],
  'process.exit': ['i>', 0],
  seed: ['>F', 360],
  'Date.now': ['>F', 350],
  'console.log': ['S>', 850],
  'console.info': ['S>', 850],
  'console.warn': ['S>', 850],
  'console.error': ['S>', 850],
  'console.debug': ['S>', 850],
  trace: ['SiFFFFF>', 850],
} as const;

export type Abi = typeof MASSA_IMPORTS & typeof ENV_IMPORTS;

export interface HostImport {
  key: keyof Abi;
  signature: string;
  gas: number;
}

const BY_FULL_NAME = new Map(
  Object.entries({ 'massa/assembly_script_': MASSA_IMPORTS, 'env/': ENV_IMPORTS }).flatMap(
    ([prefix, table]: [string, Record<string, readonly [string, number]>]) =>
      Object.entries(table).map(([key, [signature, gas]]): [string, HostImport] => [
        prefix + key,
        { key: key as keyof Abi, signature, gas },
      ]),
  ),
);

export function findImport(module: string, name: string): HostImport | undefined {
  return BY_FULL_NAME.get(`${module}/${name}`);
}

/** A signature in wasm's own types: `i` i32, `I` i64, `f` f32, `F` f64. */
export function wasmSignature(signature: string): string {
  return signature.replace(/[SBb]/g, 'i').replace(/u/g, 'I');
}
