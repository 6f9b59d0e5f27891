import { engine, type Memory, type WasmFunction } from '../src/wasm/engine.ts';
import { readLayout } from '../src/wasm/layout.ts';

/**
 * The baseline: a new instance for each call, over a Map. It has no gas, coins, rollback or checks,
 * and only the imports that the standard token's constructor and transfer use.
 */
export function bareHost(
  wasm: Uint8Array,
  stack: string[],
): (name: string, parameter: Uint8Array) => void {
  const storage = new Map<string, Uint8Array>();
  let exports: Record<string, unknown> = {};
  const call = (name: string, ...args: number[]) =>
    (exports[name] as WasmFunction)(...args) as number;
  const memory = () => Buffer.from((exports.memory as Memory).buffer);
  const read = (pointer: number) => {
    const bytes = memory();
    return bytes.subarray(pointer, pointer + bytes.readUInt32LE(pointer - 4));
  };
  const write = (bytes: Uint8Array, classId = 1) => {
    const pointer = call('__new', bytes.length, classId);
    memory().set(bytes, pointer);
    return pointer;
  };
  const key = (pointer: number) => read(pointer).toString('latin1');
  const stackText = Buffer.from(JSON.stringify(stack), 'utf16le');
  const offered: Record<string, WasmFunction> = {
    get_call_stack: () => write(stackText, 2),
    has_data: (name) => storage.has(key(name)),
    get_data: (name) => write(storage.get(key(name)) ?? new Uint8Array()),
    set_data: (name, value) => storage.set(key(name), new Uint8Array(read(value))),
    caller_has_write_access: () => true,
    validate_address: () => true,
    generate_event: () => undefined,
  };

  const imports: Record<string, Record<string, WasmFunction>> = {};
  for (const { module, name } of readLayout(wasm).imports) {
    const refuse = () => {
      throw new Error(`The token called ${name}.`);
    };
    (imports[module] ??= {})[name] = offered[name.replace('assembly_script_', '')] ?? refuse;
  }
  const module = new engine.Module(wasm);
  return (name, parameter) => {
    ({ exports } = new engine.Instance(module, imports));
    call(name, write(parameter));
  };
}
