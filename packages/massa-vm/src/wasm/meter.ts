import { utf8, varint } from '../bytes.ts';
import { MAX_MEMORY_PAGES, OPERATOR_GAS } from '../constants.ts';
import { KIND, SECTION, type Layout, type Span } from './layout.ts';
import { Reader } from './reader.ts';

/** The exports that metering adds. */
export interface Hooks {
  /** An i64 global; negative once the gas has run out. */
  gas: string;
  /** The start function, which no longer runs by itself. */
  start: string;
  mutableGlobals: string[];
}

/** As in wasmer-middlewares 4.3.6: loop, else, end, br, br_if, br_table, return, call, call_indirect. Not `if`. */
const CHARGE_POINTS = new Set([0x03, 0x05, 0x0b, 0x0c, 0x0d, 0x0e, 0x0f, 0x10, 0x11]);

const [GLOBAL_GET, GLOBAL_SET, I64_CONST, END] = [0x23, 0x24, 0x42, 0x0b];
const F32_NAN = [0x43, 0, 0, 0xc0, 0x7f];
const F64_NAN = [0x44, 0, 0, 0, 0, 0, 0, 0xf8, 0x7f];

/** Rewrites a module as the node's compiler would run it: metered, with canonical NaNs and bounded memory. */
export function meter(wasm: Uint8Array, layout: Layout): { metered: Uint8Array; hooks: Hooks } {
  let prefix = 'host:';
  while (layout.exports.some(({ name }) => name.startsWith(prefix))) prefix += ':';

  // New globals go last, so that no index moves: the gas, then an f32 and an f64 to work in.
  const gasIndex = layout.globals.length;
  const globals = [
    [0x7e, 1, I64_CONST, 0, END],
    [0x7d, 1, ...F32_NAN, END],
    [0x7c, 1, ...F64_NAN, END],
  ];
  const mutable = layout.globals.flatMap(({ mutable }, index) => (mutable ? [index] : []));
  const hooks = {
    gas: `${prefix}gas`,
    start: `${prefix}start`,
    mutableGlobals: mutable.map((index) => prefix + index),
  };
  const exports = [
    exportEntry(hooks.gas, KIND.global, gasIndex),
    ...mutable.map((index) => exportEntry(prefix + index, KIND.global, index)),
    ...(layout.start === undefined ? [] : [exportEntry(hooks.start, KIND.function, layout.start)]),
  ];

  const parts = [wasm.subarray(0, 8)];
  const add = (id: number, content: Uint8Array) =>
    parts.push(Uint8Array.of(id, ...varint(content.length)), content);
  for (const section of layout.sections) {
    if (section.id === SECTION.memory) {
      const { min = 0, max = MAX_MEMORY_PAGES } = layout.memories[0] ?? {};
      add(section.id, Uint8Array.of(1, 1, ...varint(min), ...varint(max)));
    } else if (section.id === SECTION.export) {
      const ownGlobals = layout.sections.find(({ id }) => id === SECTION.global);
      add(SECTION.global, extendList(wasm, ownGlobals, globals));
      add(section.id, extendList(wasm, section, exports));
    } else if (section.id === SECTION.code) {
      const bodies = layout.bodies.map((body) => meterBody(wasm, body, gasIndex));
      const sized = bodies.flatMap((body) => [Uint8Array.from(varint(body.length)), body]);
      add(section.id, Buffer.concat([Uint8Array.from(varint(bodies.length)), ...sized]));
    } else if (![SECTION.custom, SECTION.global, SECTION.start].some((id) => id === section.id)) {
      add(section.id, wasm.subarray(section.start, section.end));
    }
  }
  return { metered: Buffer.concat(parts), hooks };
}

function exportEntry(name: string, kind: number, index: number): number[] {
  return [...varint(name.length), ...utf8(name), kind, ...varint(index)];
}

function extendList(wasm: Uint8Array, section: Span | undefined, items: number[][]): Uint8Array {
  const reader = new Reader(
    section ? wasm.subarray(section.start, section.end) : Uint8Array.of(0),
    0,
  );
  const count = Uint8Array.from(varint(reader.number() + items.length));
  return Buffer.concat([
    count,
    reader.bytes.subarray(reader.offset),
    Uint8Array.from(items.flat()),
  ]);
}

function meterBody(wasm: Uint8Array, body: Span & { code: number }, gasIndex: number): Uint8Array {
  const gas = varint(gasIndex);
  const output: number[] = [];
  const reader = new Reader(wasm, body.code);
  let copied = body.start;
  const insert = (at: number, code: number[]) => {
    for (; copied < at; copied++) output.push(wasm[copied] ?? 0);
    output.push(...code);
  };

  for (let owed = 0; reader.offset < body.end;) {
    const at = reader.offset;
    const opcode = reader.operator();
    owed += OPERATOR_GAS;
    if (CHARGE_POINTS.has(opcode)) {
      insert(at, charge(gas, owed));
      owed = 0;
    } else if ((opcode >= 0x8d && opcode <= 0x97) || opcode === 0xb6) {
      insert(reader.offset, canonicalNan(varint(gasIndex + 1), F32_NAN, 0x5b));
    } else if ((opcode >= 0x9b && opcode <= 0xa5) || opcode === 0xbb) {
      insert(reader.offset, canonicalNan(varint(gasIndex + 2), F64_NAN, 0x61));
    }
  }
  insert(body.end, []);
  return Uint8Array.from(output);
}

/** `gas -= amount; if (gas < 0) unreachable` */
function charge(gas: number[], amount: number): number[] {
  const subtract = [
    GLOBAL_GET,
    ...gas,
    I64_CONST,
    ...signedVarint(amount),
    0x7d,
    GLOBAL_SET,
    ...gas,
  ];
  return [...subtract, GLOBAL_GET, ...gas, I64_CONST, 0, 0x53, 0x04, 0x40, 0x00, END];
}

/** `x = pop(); push(x == x ? x : NaN)` */
function canonicalNan(scratch: number[], nan: number[], equals: number): number[] {
  const get = [GLOBAL_GET, ...scratch];
  return [GLOBAL_SET, ...scratch, ...get, ...nan, ...get, ...get, equals, 0x1b];
}

function signedVarint(positive: number): number[] {
  const bytes = varint(positive);
  const last = bytes.pop() ?? 0;
  return last & 0x40 ? [...bytes, last | 0x80, 0] : [...bytes, last];
}
