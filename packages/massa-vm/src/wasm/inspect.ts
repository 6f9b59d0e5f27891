import { MAX_MEMORY_PAGES } from '../constants.ts';
import { findImport, wasmSignature } from './abi.ts';
import { engine } from './engine.ts';
import { KIND, readLayout, type Layout } from './layout.ts';
import { Reader, RefusedFeature } from './reader.ts';

export interface Inspection {
  layout?: Layout;
  /** Why the node would not compile it. */
  compileProblems: string[];
  /** Why the node would compile it and then fail to make an instance. */
  linkProblems: string[];
}

export function inspect(wasm: Uint8Array): Inspection {
  const refuse = (problem: string) => ({ compileProblems: [problem], linkProblems: [] });
  if (wasm.length === 0) return refuse('the bytecode is empty');
  if (wasm[0] === 1) return refuse('it is a wasmv1 module, which this chain does not run');
  if (!engine.validate(wasm)) return refuse('it is not valid WebAssembly');
  try {
    const layout = readLayout(wasm);
    return { layout, compileProblems: exceededLimits(layout), linkProblems: linkProblems(layout) };
  } catch (error) {
    if (error instanceof RefusedFeature) return refuse(error.message);
    throw error;
  }
}

function exceededLimits(layout: Layout): string[] {
  const { segments, customSections } = layout;
  const largest = (sizes: number[]) => sizes.reduce((a, b) => Math.max(a, b), 0);
  const names = customSections.filter(({ name }) => name === 'name');
  const limits: [what: string, found: number, allowed: number][] = [
    ['functions, imports included', layout.functions.length, 768],
    ['imports', layout.imports.length, 257],
    ['exports', layout.exports.length, 1_024],
    ['globals', layout.globals.length, 512],
    [
      'parameters and results in one signature',
      largest(layout.signatures.map((s) => s.length - 1)),
      72,
    ],
    ['table initialisers', segments.tableInitialisers, 512],
    ['passive element segments', segments.passiveElements, 512],
    ['passive data segments', segments.passiveData, 512],
    ['custom sections', new Set(customSections.map(({ name }) => name)).size, 1],
    [
      'bytes in a custom section',
      largest(customSections.map(({ content }) => content.length)),
      1_000_000,
    ],
    [
      'bytes in a module or function name',
      largest(names.map(({ content }) => longestName(content))),
      256,
    ],
  ];
  return limits
    .filter(([, found, allowed]) => found > allowed)
    .map(([what, found, allowed]) => `it has ${found} ${what}; the node allows ${allowed}`);
}

function longestName(nameSection: Uint8Array): number {
  let longest = 0;
  const measure = (reader: Reader) => (longest = Math.max(longest, reader.sized().length));
  try {
    const section = new Reader(nameSection, 0);
    while (section.offset < nameSection.length) {
      const id = section.byte();
      const reader = new Reader(section.sized(), 0);
      if (id === 0) measure(reader);
      if (id === 1) reader.list(() => [reader.number(), measure(reader)]);
    }
  } catch {
    // No engine validates this section: what could be read is what counts.
  }
  return longest;
}

function linkProblems(layout: Layout): string[] {
  const problems = [];
  for (const { module, name, signature } of layout.imports) {
    const offered = findImport(module, name);
    if (!offered) {
      problems.push(`it imports ${module}.${name}, which the node does not offer`);
    } else if (wasmSignature(offered.signature) !== signature) {
      problems.push(`it imports ${module}.${name} with a signature other than the node's`);
    }
  }
  for (const { min, max = min } of layout.memories) {
    if (max > MAX_MEMORY_PAGES) {
      problems.push(`it declares ${max} memory pages; the node allows ${MAX_MEMORY_PAGES}`);
    }
  }
  if (!layout.exports.some(({ name, kind }) => name === 'memory' && kind === KIND.memory)) {
    problems.push('it does not export its memory');
  }
  return problems;
}
