import {
  ABI_FORMAT,
  isInteger,
  type Abi,
  type AbiMethod,
  type AbiType,
  type MethodKind,
} from './abi.ts';
import {
  concatBytes,
  decodeFields,
  decodeValue,
  definition,
  encodeBare,
  encodeValue,
} from './codec.ts';
import { AbiError } from './errors.ts';

/** A call, ready to be put in an operation or a read-only request. */
export interface EncodedCall<Result = unknown> {
  name: string;
  kind: MethodKind;
  payable: boolean;
  parameter: Uint8Array;
  decode: (result: Uint8Array) => Result;
}

export interface StorageEntry<Value = unknown> {
  key: Uint8Array;
  decode: (value: Uint8Array) => Value;
}

export interface DecodedEvent {
  name: string;
  data: unknown;
}

function named<T extends { name: string }>(abi: Abi, entries: T[], kind: string, name: string): T {
  if (abi.format !== ABI_FORMAT) {
    throw new AbiError(
      `The ABI has format ${abi.format}, and this client reads ${ABI_FORMAT}. Upgrade Trestle.`,
    );
  }
  const entry = entries.find((candidate) => candidate.name === name);
  if (entry) return entry;
  throw new AbiError(
    `${abi.name} has no ${kind} "${name}". It has: ${entries.map((other) => other.name).join(', ')}.`,
  );
}

/** Finds a method and, if `argumentCount` is given, checks that it takes that many. */
export function findMethod(abi: Abi, name: string, argumentCount?: number): AbiMethod {
  const method = named(abi, abi.methods, 'method', name);
  const { parameters } = method;
  if (argumentCount !== undefined && argumentCount !== parameters.length) {
    const list = parameters.map((parameter) => parameter.name).join(', ');
    throw new AbiError(
      `${name}(${list}) takes ${parameters.length} argument(s), but got ${argumentCount}.`,
    );
  }
  return method;
}

/** Encodes a call by name. The init method is `constructor`. */
export function encodeCall<Result = unknown>(
  abi: Abi,
  name: string,
  args: unknown[],
): EncodedCall<Result> {
  const { kind, payable, parameters, maxInputBytes, result, rawResult } = findMethod(
    abi,
    name,
    args.length,
  );
  const parameter = concatBytes(
    parameters.map((field, i) => encodeValue(abi, field.type, args[i], `Argument ${field.name}`)),
  );
  if (parameter.length > maxInputBytes) {
    throw new AbiError(
      `The arguments of ${name} take ${parameter.length} bytes, and its limit is ${maxInputBytes}.`,
    );
  }
  const decode = (bytes: Uint8Array) =>
    (result &&
      decodeValue(abi, result, bytes, { what: `result of ${name}`, isBare: rawResult })) as Result;
  return { name, kind, payable, parameter, decode };
}

/** Decodes an event's text; undefined if it is not one of the ABI's events. */
export function decodeEvent(abi: Abi, text: string): DecodedEvent | undefined {
  const [, name = '', base64 = ''] = /^([\w$]+):([A-Za-z0-9+/]*={0,2})$/.exec(text) ?? [];
  if (!Object.hasOwn(abi.events, name) || base64.length % 4 !== 0) return undefined;
  const bytes = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
  return { name, data: decodeFields(abi, definition(abi.events, name), bytes, `event ${name}`) };
}

/** Where a container keeps the value for these key parts. */
export function storageEntry<Value = unknown>(
  abi: Abi,
  name: string,
  keys: unknown[],
): StorageEntry<Value> {
  const { layout, namespace, keys: keyTypes, value } = named(abi, abi.storage, 'container', name);
  const parts = [
    new TextEncoder().encode(namespace),
    ...keyTypes.map((type, i) => keyPart(abi, type, keys[i], `Key ${i + 1} of ${name}`)),
  ];
  const last = parts.splice(-1);
  const leading =
    layout === 'raw' ? parts : parts.flatMap((part) => [Uint8Array.of(0, part.length), part]);
  const valueSection = layout === 'indexed' ? [Uint8Array.of(0)] : [];
  return {
    key: concatBytes([...leading, ...valueSection, ...last]),
    decode: (bytes) =>
      decodeValue(abi, value, bytes, { what: `value of ${name}`, isBare: true }) as Value,
  };
}

/** Numbers are big-endian with the sign bit flipped, so that their bytes sort as they do. */
function keyPart(abi: Abi, type: AbiType, key: unknown, what: string): Uint8Array {
  const bytes = encodeBare(abi, type, key, what);
  const integer = typeof type === 'object' ? 'i32' : type;
  if (!isInteger(integer)) return bytes;
  return bytes
    .reverse()
    .map((byte, index) => (index === 0 && integer.startsWith('i') ? byte ^ 0x80 : byte));
}
