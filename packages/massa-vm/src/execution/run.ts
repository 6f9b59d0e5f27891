import { NO_BYTES } from '../bytes.ts';
import { LAUNCH_GAS } from '../constants.ts';
import { ENV_IMPORTS, findImport, MASSA_IMPORTS, type HostImport } from '../wasm/abi.ts';
import { engine } from '../wasm/engine.ts';
import type { Context } from './context.ts';
import { Failure, VmFailure } from './failure.ts';
import { handlers, type Host } from './host.ts';
import type { Instance } from './instance.ts';
import type { Program } from './program.ts';

/** Execution is synchronous, so one set of imports serves every instance, through this. */
let active: Host | undefined;

const imports = {
  massa: bindAll(
    'massa',
    Object.keys(MASSA_IMPORTS).map((key) => `assembly_script_${key}`),
  ),
  env: bindAll('env', Object.keys(ENV_IMPORTS)),
};

/** Runs one export in a new instance, and adds the gas that it used to the current trace frame. */
export function run(
  context: Context,
  program: Program,
  name: string,
  parameter: Uint8Array,
  gas: number,
): Uint8Array {
  context.instanceGas = { first: context.instanceGas?.first ?? gas, latest: gas };
  const caller = active;
  let instance: Instance | undefined;
  try {
    instance = program.acquire(imports);
    active = { context, instance, run };
    if (instance.startGas === undefined) instance.start();
    instance.gas = gas - (instance.startGas ?? 0) - LAUNCH_GAS;
    if (instance.gas < 0) {
      instance.gas = 0;
      throw new Failure('Not enough gas to launch the virtual machine');
    }
    return invoke(instance, program, name, parameter);
  } catch (error) {
    throw leavingInstance(error, instance, name, gas);
  } finally {
    active = caller;
    if (instance?.startGas !== undefined) {
      if (context.trace) context.trace.gasUsed += gas - Math.max(instance.gas, 0);
      program.release(instance);
    }
  }
}

function invoke(
  instance: Instance,
  program: Program,
  name: string,
  parameter: Uint8Array,
): Uint8Array {
  const signature = program.functions.get(name);
  if (signature === undefined) {
    const offered = [...program.functions.keys()].filter((other) => !other.startsWith('__'));
    throw new Failure(
      `Missing export ${name}`,
      `the contract has no function ${JSON.stringify(name)}; it exports ${offered.join(', ') || 'none'}`,
    );
  }
  const [takes, returns] = signature.split('>');
  if (takes !== '' && takes !== 'i') {
    throw new Failure(
      'Unexpected number of parameters in the function called',
      `${name} must take one byte array or nothing`,
    );
  }
  const result = takes ? instance.call(name, instance.writeBuffer(parameter)) : instance.call(name);
  if (name === 'main' || returns === '') return NO_BYTES;
  if (returns === 'i') return instance.readBuffer(result as number);
  throw new Failure(
    "Execution wasn't in capacity to read the return value",
    `${name} must return a byte array or nothing`,
  );
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}

/** An engine's trap as a failure. Anything else is a fault of this chain, and goes on up. */
function asFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (isStackOverflow(error)) {
    return new Failure(
      'RuntimeError: call stack exhausted',
      'the call stack is exhausted: runaway recursion?',
    );
  }
  if (error instanceof engine.RuntimeError) {
    return new Failure(`RuntimeError: ${error.message}`, `the contract trapped: ${error.message}`);
  }
  throw error;
}

function leavingInstance(
  error: unknown,
  instance: Instance | undefined,
  name: string,
  gas: number,
): VmFailure {
  // Engines have limits of their own, such as on the size of a table.
  const refused =
    !instance && (error instanceof RangeError || error instanceof engine.CompileError);
  const failure = refused ? new Failure(error.message) : asFailure(error);
  const exhausted = instance !== undefined && instance.gas < 0;

  if (instance?.startGas === undefined) {
    if (!instance && failure instanceof VmFailure) return failure;
    const text = exhausted ? 'Not enough gas, limit reached at initialization' : failure.message;
    const reason = exhausted
      ? 'out of gas in top-level code, which may use 2100000'
      : failure.reason;
    return new VmFailure('VM instance', `VM instance error: ${text}`, reason);
  }
  const reason = exhausted ? `out of gas in ${name}, which had ${gas}` : failure.reason;
  if (failure instanceof VmFailure) return new VmFailure(failure.kind, failure.detail, reason);
  const text = exhausted
    ? `Not enough gas, limit reached at: ${name}`
    : `VM instance error: ${failure.message}`;
  return new VmFailure('VM execution', text, reason);
}

/** Upstream labels whatever leaves an import a depth error. */
function leavingImport(error: unknown): VmFailure {
  const failure = asFailure(error);
  if (!(failure instanceof VmFailure)) {
    return new VmFailure('Depth', `Runtime error: ${failure.message}`, failure.reason);
  }
  return failure.kind === 'Depth'
    ? failure
    : new VmFailure('Depth', `VM error: ${failure.detail}`, failure.reason);
}

function bindAll(module: string, names: string[]): Record<string, unknown> {
  return Object.fromEntries(
    names.map((name) => [name, bind(findImport(module, name) as HostImport)]),
  );
}

function bind({ key, signature, gas }: HostImport): (...raw: (number | bigint)[]) => unknown {
  const [takes = '', returns] = signature.split('>');
  const handler = handlers[key] as (host: Host, ...args: unknown[]) => unknown;

  return (...raw) => {
    const host = active as Host;
    const { instance } = host;
    try {
      if (instance.startGas === undefined) {
        throw new Failure(
          'ABI calls are not available during instantiation',
          `top-level code called ${key}, which works only inside an exported function`,
        );
      }
      const left = instance.gas;
      if (left < gas)
        throw new Failure('Out of gas', `out of gas: ${key} costs ${gas}, and ${left} were left`);
      instance.gas = left - gas;

      const result = handler(
        host,
        ...raw.map((value, index) => fromWasm(instance, takes[index], value, key)),
      );
      if (returns === 'B') return instance.writeBuffer(result as Uint8Array);
      return returns === 'S' ? instance.writeString(result as string) : result;
    } catch (error) {
      throw leavingImport(error);
    }
  };
}

function fromWasm(
  instance: Instance,
  type: string | undefined,
  value: number | bigint,
  name: string,
): unknown {
  if (type === 'B') return instance.readBuffer(value as number);
  if (type === 'S') return instance.readString(value as number);
  if (type === 'u' && value < 0) {
    throw new Failure(
      `negative number in ${name}`,
      `${name} got a number of 2^63 or more, which the node takes as negative`,
    );
  }
  return value;
}
