// TypeScript declares WebAssembly only with the DOM's types, which a Node package should not bring in.

export interface Memory {
  readonly buffer: ArrayBuffer;
}

export interface Global<T = unknown> {
  value: T;
}

export type WasmFunction = (...args: number[]) => unknown;

interface Engine {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Record<string, unknown> };
  CompileError: new () => Error;
  LinkError: new () => Error;
  RuntimeError: new () => Error;
  validate(bytes: Uint8Array): boolean;
}

export const engine = (globalThis as unknown as { WebAssembly: Engine }).WebAssembly;
