import { hash } from 'node:crypto';
import { INSTANCE_GAS } from '../constants.ts';
import { memo } from '../memo.ts';
import { engine } from '../wasm/engine.ts';
import { inspect } from '../wasm/inspect.ts';
import { KIND, type Layout } from '../wasm/layout.ts';
import { meter, type Hooks } from '../wasm/meter.ts';
import { Failure, VmFailure } from './failure.ts';
import { Instance } from './instance.ts';

/** Bytecode that the node would compile. */
export class Program {
  /** The signature of each exported function. */
  readonly functions: Map<string, string>;
  readonly #bytecode: Uint8Array;
  readonly #layout: Layout;
  readonly #linkProblems: string[];
  #compiled: { module: object; hooks: Hooks } | undefined;
  #spare: Instance | undefined;

  constructor(bytecode: Uint8Array, layout: Layout, linkProblems: string[]) {
    const functions = layout.exports.filter(({ kind }) => kind === KIND.function);
    this.functions = new Map(
      functions.map(({ name, index }) => [name, layout.functions[index] ?? '']),
    );
    this.#bytecode = bytecode;
    this.#layout = layout;
    this.#linkProblems = linkProblems;
  }

  /** An instance that is new, or as good as new if its `startGas` is set. */
  acquire(imports: object): Instance {
    const spare = this.#spare;
    this.#spare = undefined;
    if (spare) return spare;

    if (this.#linkProblems.length > 0) {
      const problems = this.#linkProblems.join('; ');
      throw new VmFailure(
        'VM instance',
        `VM instance error: ${problems}`,
        `the module cannot run: ${problems}`,
      );
    }
    if (!this.#compiled) {
      const { metered, hooks } = meter(this.#bytecode, this.#layout);
      this.#compiled = { module: new engine.Module(metered), hooks };
    }
    const { exports } = new engine.Instance(this.#compiled.module, imports);
    return new Instance(exports, this.functions, this.#compiled.hooks);
  }

  release(instance: Instance): void {
    if (!this.#layout.altersSegments && instance.rewind()) this.#spare = instance;
  }
}

// Shared by every chain in the process, so that a test suite compiles each contract once.
const byContent = memo<Program | string>(128);
const digests = new WeakMap<Uint8Array, string>();

export function loadProgram(bytecode: Uint8Array, gas: number): Program {
  if (gas < INSTANCE_GAS) {
    throw new Failure(
      `Cache error: Load error: Provided gas ${gas} is lower than the base instance creation gas cost ${INSTANCE_GAS}`,
      `out of gas: starting a contract needs ${INSTANCE_GAS} left, and there are ${gas}`,
    );
  }
  const digest = digests.get(bytecode) ?? hash('sha256', bytecode);
  digests.set(bytecode, digest);
  const program = byContent(digest, () => {
    const { layout, compileProblems, linkProblems } = inspect(bytecode);
    if (!layout || compileProblems.length > 0) return compileProblems.join('; ');
    return new Program(bytecode, layout, linkProblems);
  });
  if (program instanceof Program) return program;
  throw new Failure(
    `Cache error: Load error: Loading invalid module: ${program}`,
    `the module cannot run: ${program}`,
  );
}
