import { Reader, RefusedFeature } from './reader.ts';

export const SECTION = {
  custom: 0,
  type: 1,
  import: 2,
  function: 3,
  table: 4,
  memory: 5,
  global: 6,
  export: 7,
  start: 8,
  element: 9,
  code: 10,
  data: 11,
  tag: 13,
} as const;
export const KIND = { function: 0, table: 1, memory: 2, global: 3 } as const;

export interface Span {
  start: number;
  end: number;
}

export interface Limits {
  min: number;
  max: number | undefined;
}

/** What validation and metering need to know of a module. Signatures are written as in `wasmSignature`. */
export interface Layout {
  sections: (Span & { id: number })[];
  signatures: string[];
  imports: { module: string; name: string; signature: string | undefined }[];
  /** The signature of each function, imports first. */
  functions: string[];
  tables: number;
  memories: Limits[];
  globals: { mutable: boolean }[];
  exports: { name: string; kind: number; index: number }[];
  start: number | undefined;
  /** `code` is where the locals end and the operators begin. */
  bodies: (Span & { code: number })[];
  segments: { tableInitialisers: number; passiveElements: number; passiveData: number };
  customSections: { name: string; content: Uint8Array }[];
  /** Whether running it can change its table or drop a segment. */
  altersSegments: boolean;
}

const SEGMENT_OPERATORS = new Set([0xfc09, 0xfc0c, 0xfc0d, 0xfc0e]);

/** Reads a well-formed module, and throws `RefusedFeature` at the first thing the node has switched off. */
export function readLayout(wasm: Uint8Array): Layout {
  const layout: Layout = {
    sections: [],
    signatures: [],
    imports: [],
    functions: [],
    tables: 0,
    memories: [],
    globals: [],
    exports: [],
    start: undefined,
    bodies: [],
    segments: { tableInitialisers: 0, passiveElements: 0, passiveData: 0 },
    customSections: [],
    altersSegments: false,
  };
  const reader = new Reader(wasm, 8);
  while (reader.offset < wasm.length) {
    const id = reader.byte();
    const size = reader.number();
    const section = { id, start: reader.offset, end: reader.offset + size };
    layout.sections.push(section);
    if (id === SECTION.custom) {
      layout.customSections.push({
        name: reader.name(),
        content: wasm.subarray(reader.offset, section.end),
      });
    } else if (id === SECTION.start) {
      layout.start = reader.number();
    } else {
      const readItem = ITEM_READERS[id];
      if (readItem) reader.list(() => readItem(reader, layout));
    }
    reader.offset = section.end;
  }
  if (layout.tables > 1) throw new RefusedFeature('several tables (reference types)');
  if (layout.memories.length > 1) throw new RefusedFeature('multiple memories');
  return layout;
}

const ITEM_READERS: Record<number, (reader: Reader, layout: Layout) => unknown> = {
  [SECTION.type]: readSignature,
  [SECTION.import]: readImport,
  [SECTION.function]: readFunction,
  [SECTION.table]: readTable,
  [SECTION.memory]: (reader, layout) => layout.memories.push(readLimits(reader)),
  [SECTION.global]: (reader, layout) => {
    readGlobalType(reader, layout);
    skipConstant(reader);
  },
  [SECTION.export]: (reader, layout) =>
    layout.exports.push({ name: reader.name(), kind: reader.byte(), index: reader.number() }),
  [SECTION.element]: readElement,
  [SECTION.code]: readBody,
  [SECTION.data]: readData,
  [SECTION.tag]: () => {
    throw new RefusedFeature('exceptions');
  },
};

function readSignature(reader: Reader, layout: Layout): void {
  if (reader.byte() !== 0x60) throw new RefusedFeature('reference types');
  const parameters = reader.list(() => reader.valueType());
  const results = reader.list(() => reader.valueType());
  if (results.length > 1) throw new RefusedFeature('multi-value');
  layout.signatures.push(`${parameters.join('')}>${results.join('')}`);
}

function readFunction(reader: Reader, layout: Layout): string {
  const signature = layout.signatures[reader.number()] ?? '';
  layout.functions.push(signature);
  return signature;
}

function readImport(reader: Reader, layout: Layout): void {
  const [module, name, kind] = [reader.name(), reader.name(), reader.byte()];
  let signature;
  if (kind === KIND.function) signature = readFunction(reader, layout);
  else if (kind === KIND.table) readTable(reader, layout);
  else if (kind === KIND.memory) layout.memories.push(readLimits(reader));
  else if (kind === KIND.global) readGlobalType(reader, layout);
  else throw new RefusedFeature('exceptions');
  layout.imports.push({ module, name, signature });
}

function readFunctionReferenceType(reader: Reader): void {
  if (reader.byte() !== 0x70) throw new RefusedFeature('reference types');
}

function readTable(reader: Reader, layout: Layout): void {
  readFunctionReferenceType(reader);
  readLimits(reader);
  layout.tables++;
}

function readLimits(reader: Reader): Limits {
  const flags = reader.byte();
  if (flags > 1) throw new RefusedFeature(flags & 2 ? 'threads' : 'memory64');
  return { min: reader.number(), max: flags ? reader.number() : undefined };
}

function readGlobalType(reader: Reader, layout: Layout): void {
  reader.valueType();
  layout.globals.push({ mutable: reader.byte() === 1 });
}

function skipConstant(reader: Reader): void {
  // Element segments may hold ref.null and ref.func without the reference-types feature.
  if ([0xd0, 0xd2].includes(reader.bytes[reader.offset] ?? 0)) {
    reader.byte();
    reader.number();
  } else if (reader.operator() === 0x23) {
    throw new RefusedFeature('a global in a constant expression');
  }
  if (reader.byte() !== 0x0b) throw new RefusedFeature('extended constants');
}

function readElement(reader: Reader, layout: Layout): void {
  const flags = reader.number();
  const mode = flags & 3;
  const active = mode === 0 || mode === 2;
  const asExpressions = flags >= 4;
  if (active) layout.segments.tableInitialisers++;
  if (mode === 1) layout.segments.passiveElements++;

  if (mode === 2) reader.number();
  if (active) skipConstant(reader);
  if (mode !== 0 && asExpressions) readFunctionReferenceType(reader);
  else if (mode !== 0) reader.byte();
  reader.list(() => (asExpressions ? skipConstant(reader) : void reader.number()));
}

function readData(reader: Reader, layout: Layout): void {
  const flags = reader.number();
  if (flags === 2) reader.number();
  if (flags === 1) layout.segments.passiveData++;
  else skipConstant(reader);
  reader.sized();
}

function readBody(reader: Reader, layout: Layout): void {
  const size = reader.number();
  const start = reader.offset;
  reader.list(() => [reader.number(), reader.valueType()]);
  layout.bodies.push({ start, code: reader.offset, end: start + size });
  while (reader.offset < start + size) {
    if (SEGMENT_OPERATORS.has(reader.operator())) layout.altersSegments = true;
  }
}
