import { INSTANCE_GAS } from '../constants.ts';
import type { Global, Memory, WasmFunction } from '../wasm/engine.ts';
import type { Hooks } from '../wasm/meter.ts';
import { Failure } from './failure.ts';

const [BUFFER_CLASS, STRING_CLASS] = [1, 2];

/** A metered instance: its gas, and AssemblyScript's conventions for passing data. */
export class Instance {
  /** The gas that its start function used; undefined until that has returned. */
  startGas: number | undefined;
  readonly #exports: Record<string, unknown>;
  readonly #signatures: Map<string, string>;
  readonly #hooks: Hooks;
  readonly #memory: Memory;
  readonly #gas: Global<bigint>;
  #view = Buffer.alloc(0);
  #started: { memory: Uint8Array; globals: [Global, unknown][] } | undefined;

  constructor(exports: Record<string, unknown>, signatures: Map<string, string>, hooks: Hooks) {
    this.#exports = exports;
    this.#signatures = signatures;
    this.#hooks = hooks;
    this.#memory = exports.memory as Memory;
    this.#gas = exports[hooks.gas] as Global<bigint>;
  }

  get gas(): number {
    return Number(this.#gas.value);
  }

  set gas(amount: number) {
    this.#gas.value = BigInt(amount);
  }

  start(): void {
    this.gas = INSTANCE_GAS;
    (this.#exports[this.#hooks.start] as WasmFunction | undefined)?.();
    this.startGas = INSTANCE_GAS - this.gas;

    const globals = this.#hooks.mutableGlobals.map((name) => this.#exports[name] as Global);
    this.#started = {
      memory: new Uint8Array(this.#bytes()),
      globals: globals.map((global) => [global, global.value]),
    };
  }

  /**
   * Puts it back as it was after `start`, which is far cheaper than a new instance and cannot be told from one.
   * False if its memory has grown, since nothing shrinks a memory.
   */
  rewind(): boolean {
    if (this.#started?.memory.length !== this.#bytes().length) return false;
    this.#bytes().set(this.#started.memory);
    for (const [global, value] of this.#started.globals) global.value = value;
    return true;
  }

  call(name: string, ...args: number[]): unknown {
    return (this.#exports[name] as WasmFunction)(...args);
  }

  readBuffer(pointer: number): Uint8Array {
    return new Uint8Array(this.#bytes().subarray(pointer, this.#end(pointer)));
  }

  readString(pointer: number): string {
    return this.#bytes().toString('utf16le', pointer, this.#end(pointer)).toWellFormed();
  }

  writeBuffer(bytes: Uint8Array): number {
    const pointer = this.#allocate(bytes.length, BUFFER_CLASS);
    this.#bytes().set(bytes, pointer);
    return pointer;
  }

  writeString(text: string): number {
    const pointer = this.#allocate(2 * Buffer.byteLength(text), STRING_CLASS);
    this.#bytes().write(text, pointer, 'utf16le');
    this.#callRuntime('__pin', 'i>i', pointer);
    return pointer;
  }

  /** Growing the memory detaches the old view, which then has no length. */
  #bytes(): Buffer {
    if (this.#view.length === 0) this.#view = Buffer.from(this.#memory.buffer);
    return this.#view;
  }

  #end(pointer: number): number {
    const bytes = this.#bytes();
    const end =
      pointer >= 4 && pointer <= bytes.length
        ? pointer + bytes.readUInt32LE(pointer - 4)
        : Infinity;
    if (end <= bytes.length) return end;
    throw new Failure(
      'memory access out of bounds',
      `${pointer} is not a pointer to a buffer or string (an export may return only bytes or nothing)`,
    );
  }

  #allocate(length: number, classId: number): number {
    const pointer = this.#callRuntime('__new', 'ii>i', length, classId) >>> 0;
    if (pointer + length > this.#bytes().length) throw new Failure('memory access out of bounds');
    return pointer;
  }

  #callRuntime(name: string, signature: string, ...args: number[]): number {
    if (this.#signatures.get(name) === signature) return this.call(name, ...args) as number;
    throw new Failure(
      `Missing export ${name}`,
      `the module does not export ${name}: compile it with --exportRuntime`,
    );
  }
}
