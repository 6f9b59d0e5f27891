import { describe, expect, test } from 'vitest';

import { MassaChain, validateModule } from '../src/index.ts';
import { readLayout } from '../src/wasm/layout.ts';
import { probe } from './probe.ts';
import { wat } from './wat.ts';

const [OPERATOR, LAUNCH] = [23, 15_700];
const times = (count, field) => Array.from({ length: count }, (_, index) => field(index)).join(' ');

/** Deploys a module and returns a function that calls its `f`. */
function callerOf(wasm) {
  const chain = new MassaChain({ accounts: 1 });
  const address = chain.deploy(wasm);
  return (options?) => chain.tryCall(address, 'f', '', options);
}
const runBody = (body, fields = '') => callerOf(wat(`${fields} (func $f (export "f") ${body})`));

describe('gas', () => {
  // Counted by hand from the charge points of wasmer-middlewares 4.3.6. Each function has a last `end`.
  test.each([
    ['straight code', 'i32.const 1 drop', 3],
    ['a taken if', 'i32.const 1 if nop end', 5],
    [
      'an if not taken, which leaves what led up to it unbilled',
      'nop nop i32.const 0 if nop end',
      1,
    ],
    ['an else arm', 'i32.const 0 if nop else nop nop end', 4],
    ['a branch past the end of a block', 'block br 0 nop end', 3],
    [
      'three turns of a loop',
      '(local i32) loop local.get 0 i32.const 1 i32.add local.tee 0 i32.const 3 i32.ne br_if 0 end',
      1 + 3 * 7 + 2,
    ],
    ['a call', 'call $g', 4],
    ['memory.fill of any size', 'i32.const 0 i32.const 0 i32.const 65536 memory.fill', 5],
  ])('%s', (_, body, operators) => {
    expect(runBody(body, '(func $g nop)')().gasUsed).toBe(BigInt(LAUNCH + OPERATOR * operators));
  });

  // Upstream's abi_gas_costs.json, before the runtime rounds it to tens.
  const FILE_COSTS = Object.fromEntries(
    `address_from_public_key:1570 append_data:1060 append_data_for:1290 call:15000 caller_has_write_access:775
    create_sc:745000000 delete_data:980 delete_data_for:1100 deferred_call_cancel:4165 deferred_call_exists:6580
    get_deferred_call_quote:1220 deferred_call_register:2650 function_exists:2875 generate_event:860 get_balance:745
    get_balance_for:900 get_bytecode:1100 get_bytecode_for:1375 get_call_coins:725 get_call_stack:1560
    get_current_period:785 get_current_thread:770 get_data:1040 get_data_for:1240 get_keys:1000 get_keys_for:1195
    get_op_data:50000 get_op_keys:1400 get_op_keys_prefix:1400 get_owned_addresses:1600 get_remaining_gas:580
    get_time:750 has_data:845 has_data_for:1220 has_op_key:1455 hash:1055 hash_sha256:990 keccak256_hash:1055
    local_call:15000 local_execution:314000000 print:855 send_message:40000000 get_origin_operation_id:785
    set_bytecode:745000000 set_bytecode_for:745000000 set_data:940 set_data_for:1070 signature_verify:1200
    evm_signature_verify:3310 evm_get_address_from_pubkey:1120 evm_get_pubkey_from_signature:1540 is_address_eoa:450
    transfer_coins:1045 transfer_coins_for:1190 unsafe_random:790 validate_address:890 chain_id:785
    abort:1 process.exit:0 seed:360 Date.now:355 trace:855
    console.log:855 console.info:855 console.debug:855 console.warn:855 console.error:855`
      .split(/\s+/)
      .map((pair) => pair.split(':')),
  );

  test("each of the SDK's 57 imports and the 10 builtins costs what upstream's file says", () => {
    const { imports } = readLayout(probe);
    const measured = imports.map(({ module, name, signature }) => {
      const [takes, returns] = signature
        .split('>')
        .map((letters) => [...letters].map((letter) => ({ i: 'i32', I: 'i64', F: 'f64' })[letter]));
      const declaration = `(import "${module}" "${name}" (func $host (param ${takes.join(' ')}) (result ${returns})))`;
      const { gasUsed } = runBody(
        `${takes.map((type) => `${type}.const 0`).join(' ')} call $host unreachable`,
        declaration,
      )();
      return [
        name.replace('assembly_script_', ''),
        Number(gasUsed) - LAUNCH - OPERATOR * (takes.length + 1),
      ];
    });
    const rounded = Object.entries(FILE_COSTS).map(([name, cost]) => [
      name,
      10 * Math.floor((Number(cost) + 4) / 10),
    ]);
    expect(Object.fromEntries(measured)).toEqual(Object.fromEntries(rounded));
    expect(imports.filter(({ module }) => module === 'massa')).toHaveLength(57);
  });

  test('an instance needs 2,100,000 to start, and the estimate says so', () => {
    const call = runBody('');
    expect(call({ maxGas: 2_100_000n }).gasNeeded).toBe(2_100_000n);
    expect(call({ maxGas: 2_099_999n })).toAbortWith('lower than the base instance creation gas');
  });

  test('exactly the gas used is enough', () => {
    const call = runBody(
      '(local i32) loop local.get 0 i32.const 1 i32.add local.tee 0 i32.const 20000 i32.ne br_if 0 end',
    );
    const { gasUsed } = call();
    expect(call({ maxGas: gasUsed }).error).toBeUndefined();
    expect(call({ maxGas: gasUsed - 1n })).toAbortWith('Not enough gas, limit reached at: f');
  });

  test('an endless loop runs out of gas, and runaway recursion fails only its operation', () => {
    expect(runBody('loop br 0 end')()).toAbortWith('out of gas in f, which had 4294167295');
    const recurse = runBody('call $f');
    expect(recurse()).toAbortWith('call stack exhausted');
    expect(recurse()).toAbortWith('runaway recursion');
  });

  test('the start function is billed to every call, has its own allowance, and reaches no import', () => {
    const call = runBody('', '(func $s nop nop) (start $s)');
    expect([call().gasUsed, call().gasUsed]).toEqual(Array(2).fill(BigInt(LAUNCH + OPERATOR * 4)));
    expect(runBody('', '(func $s loop br 0 end) (start $s)')()).toAbortWith(
      'limit reached at initialization',
    );
    expect(
      runBody(
        '',
        '(import "env" "seed" (func $seed (result f64))) (func $s call $seed drop) (start $s)',
      )(),
    ).toAbortWith('top-level code called seed');
  });
});

describe('instances', () => {
  const trapIf = (condition) => `${condition} if unreachable end`;

  test.each([
    ['global', `${trapIf('global.get $g')} i32.const 1 global.set $g`],
    ['byte of memory', `${trapIf('i32.const 9 i32.load')} i32.const 9 i32.const 1 i32.store`],
    ['grown page', trapIf('i32.const 1 memory.grow i32.const 1 i32.ne')],
    ['dropped segment', 'i32.const 0 i32.const 0 i32.const 1 memory.init $d data.drop $d'],
  ])('no %s outlives a call', (_, body) => {
    const call = runBody(body, '(global $g (mut i32) (i32.const 0)) (data $d "x")');
    expect([call().error, call().error]).toEqual([undefined, undefined]);
  });

  test('memory grows to 64 pages and no further', () => {
    const refused = (pages) => trapIf(`i32.const ${pages} memory.grow i32.const -1 i32.eq`);
    expect(runBody(refused(63))().error).toBeUndefined();
    expect(runBody(refused(64))()).toAbortWith('unreachable');
  });

  test('NaNs are canonical', () => {
    const body = trapIf(
      'f32.const -nan:0x200001 f32.const 1 f32.add i32.reinterpret_f32 i32.const 0x7fc00000 i32.ne',
    );
    expect(runBody(body)().error).toBeUndefined();
  });

  test.each([
    ['(param i32 i32)', 'must take one byte array'],
    ['(param i32)', '--exportRuntime'],
    ['(result i64) i64.const 1', 'must return a byte array'],
    ['(result i32) i32.const 1', 'not a pointer'],
  ])('an entry function with %s fails', (body, reason) => {
    expect(runBody(body)()).toAbortWith(reason);
  });
});

describe('validation', () => {
  test.each([
    ['SIMD', '(func v128.const i64x2 0 0 drop)'],
    ['threads', '(func i32.const 0 i32.atomic.load drop)'],
    ['reference types', '(func (param externref))'],
    ['multi-value', '(func (result i32 i32) i32.const 1 i32.const 2)'],
    ['tail calls', '(func $t return_call $t)'],
    ['multiple memories', '(memory 1)'],
    ['exceptions', '(tag)'],
    ['extended constants', '(global i32 (i32.add (i32.const 1) (i32.const 2)))'],
    ['memory64', '', '(memory (export "memory") i64 1)'],
    ['65 memory pages', '', '(memory (export "memory") 1 65)'],
    ['does not export its memory', '', '(memory 1)'],
    ['env.performance.now', '(import "env" "performance.now" (func (result f64)))'],
    ['signature other than', '(import "env" "seed" (func))'],
  ])('refused: %s', (reason, fields, memory) => {
    const wasm = wat(`${fields} (func (export "main"))`, { memory });
    expect(validateModule(wasm).join()).toContain(reason);
    expect(() => new MassaChain().execute(wasm)).toAbortWith(reason);
  });

  const withSection = (wasm, name, size) => {
    const length = size + 2;
    const padded = [0, 7, 14].map((shift) => ((length >> shift) & 127) | (shift < 14 ? 128 : 0));
    return Buffer.concat([wasm, Buffer.of(0, ...padded, 1, 65 + name), Buffer.alloc(size)]);
  };

  test.each([
    ['functions', 768, (n) => wat(times(n, () => '(func)'))],
    ['imports', 257, (n) => wat(times(n, () => '(import "env" "seed" (func (result f64)))'))],
    [
      'exports',
      1_024,
      (n) => wat(`(func $f) ${times(n - 1, (i) => `(export "f${i}" (func $f))`)}`),
    ],
    ['globals', 512, (n) => wat(times(n, () => '(global i32 (i32.const 0))'))],
    [
      'parameters and results',
      72,
      (n) => wat(`(func (param ${times(n - 1, () => 'i32')}) (result i32) i32.const 0)`),
    ],
    [
      'table initialisers',
      512,
      (n) => wat(`(table 1 funcref) (func $f) ${times(n, () => '(elem (i32.const 0) $f)')}`),
    ],
    ['passive element', 512, (n) => wat(`(func $f) ${times(n, () => '(elem func $f)')}`)],
    ['passive data', 512, (n) => wat(times(n, () => '(data "x")'))],
    [
      'bytes in a module or function name',
      256,
      (n) => wat(`(func $${'f'.repeat(n)})`, { names: true }),
    ],
    [
      'custom sections',
      1,
      (n) => [...Array(n).keys()].reduce((wasm, i) => withSection(wasm, i, 0), wat('')),
    ],
    ['bytes in a custom section', 1_000_000, (n) => withSection(wat(''), 0, n)],
  ])('%s: at most %i', (what, limit, build) => {
    expect(validateModule(build(limit))).toEqual([]);
    expect(validateModule(build(limit + 1))).toEqual([
      expect.stringContaining(`${limit + 1} ${what}`),
    ]);
  });

  test('what is not WebAssembly is named', () => {
    const problems = [[], [1, 0], [0, 97]].flatMap((bytes) =>
      validateModule(Uint8Array.from(bytes)),
    );
    expect(problems).toEqual(
      ['empty', 'wasmv1', 'not valid'].map((text) => expect.stringContaining(text)),
    );
  });
});
