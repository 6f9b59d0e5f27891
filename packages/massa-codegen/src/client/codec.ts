import { Address } from '@massalabs/massa-web3';
import {
  integerShape,
  isInteger,
  type Abi,
  type AbiField,
  type AbiType,
  type IntegerName,
} from './abi.ts';
import { AbiError } from './errors.ts';

// massa-web3's `Args` has the same encoding, but copies everything on each append and reads past
// the end of its input without complaint.

export function concatBytes(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

export function definition<T>(definitions: Record<string, T>, name: string): T {
  const found = Object.hasOwn(definitions, name) ? definitions[name] : undefined;
  if (found === undefined) throw new AbiError(`The ABI does not define ${name}.`);
  return found;
}

export function mismatch(what: string, expected: string, value: unknown): AbiError {
  const got =
    typeof value === 'string'
      ? JSON.stringify(value.slice(0, 80))
      : typeof value === 'object' && value !== null
        ? Array.isArray(value)
          ? 'an array'
          : 'an object'
        : String(value);
  return new AbiError(`${what} must be ${expected}, but is ${got}.`);
}

function isBlob(type: AbiType): type is 'string' | 'bytes' | 'address' {
  return type === 'string' || type === 'bytes' || type === 'address';
}

/** One value in Massa's `Args` encoding. `what` names it in errors. */
export function encodeValue(
  abi: Abi,
  type: AbiType,
  value: unknown,
  what = 'The value',
): Uint8Array {
  if (isInteger(type)) return encodeInteger(type, value, what);
  if (isBlob(type)) return withLength(encodeBare(abi, type, value, what));
  if (type === 'bool') {
    if (typeof value !== 'boolean') throw mismatch(what, 'true or false', value);
    return Uint8Array.of(Number(value));
  }
  if ('optional' in type) {
    if (value === null || value === undefined) return Uint8Array.of(0);
    return concatBytes([Uint8Array.of(1), encodeValue(abi, type.optional, value, what)]);
  }
  if ('list' in type) {
    if (!Array.isArray(value)) throw mismatch(what, 'an array', value);
    return withLength(
      concatBytes(
        Array.from(value, (item, i) => encodeValue(abi, type.list, item, `${what}[${i}]`)),
      ),
    );
  }
  if ('enum' in type) {
    const members = definition(abi.enums, type.enum);
    if (typeof value !== 'string' || !Object.hasOwn(members, value)) {
      throw mismatch(what, `one of ${Object.keys(members).join(', ')}`, value);
    }
    return encodeInteger('i32', members[value], what);
  }
  if (typeof value !== 'object' || value === null)
    throw mismatch(what, `a ${type.struct} object`, value);
  const record = value as Record<string, unknown>;
  return concatBytes(
    definition(abi.structs, type.struct).map((field) =>
      encodeValue(abi, field.type, record[field.name], `${what}.${field.name}`),
    ),
  );
}

/** Like `encodeValue`, but text, bytes and addresses get no length in front. */
export function encodeBare(abi: Abi, type: AbiType, value: unknown, what: string): Uint8Array {
  if (!isBlob(type)) return encodeValue(abi, type, value, what);
  if (type === 'bytes') {
    if (!(value instanceof Uint8Array)) throw mismatch(what, 'a Uint8Array', value);
    return value;
  }
  if (type === 'address' && !isAddress(value)) throw mismatch(what, 'a Massa address', value);
  if (typeof value !== 'string' || !value.isWellFormed())
    throw mismatch(what, 'Unicode text', value);
  return new TextEncoder().encode(value);
}

function isAddress(value: unknown): boolean {
  try {
    return (
      typeof value === 'string' &&
      value.length < 60 &&
      Address.fromString(value).toString() === value
    );
  } catch {
    return false;
  }
}

function withLength(bytes: Uint8Array): Uint8Array {
  return concatBytes([encodeInteger('u32', bytes.length, 'A length'), bytes]);
}

function encodeInteger(type: IntegerName, value: unknown, what: string): Uint8Array {
  const { bits, min, max } = integerShape(type);
  const integer = typeof value === 'number' && Number.isSafeInteger(value) ? BigInt(value) : value;
  if (typeof integer !== 'bigint' || integer < min || integer > max) {
    throw mismatch(what, `an integer from ${min} to ${max} (${type})`, value);
  }
  return Uint8Array.from({ length: bits / 8 }, (_, index) =>
    Number((integer >> BigInt(8 * index)) & 0xffn),
  );
}

class Decoder {
  readonly #abi: Abi;
  readonly #what: string;
  #rest: Uint8Array;

  constructor(abi: Abi, bytes: Uint8Array, what: string) {
    this.#abi = abi;
    this.#rest = bytes;
    this.#what = what;
  }

  /** Runs `read`, which must use up the bytes. */
  whole<T>(read: (decoder: this) => T): T {
    const value = read(this);
    if (this.#rest.length > 0) throw this.#malformed('unexpected bytes follow');
    return value;
  }

  fields(fields: AbiField[]): Record<string, unknown> {
    return Object.fromEntries(fields.map(({ name, type }) => [name, this.value(type)]));
  }

  value(type: AbiType, isBare = false): unknown {
    if (isInteger(type)) {
      const { bits, signed, isNumber } = integerShape(type);
      const unsigned = this.#take(bits / 8).reduceRight(
        (total, byte) => (total << 8n) | BigInt(byte),
        0n,
      );
      const integer = signed ? BigInt.asIntN(bits, unsigned) : unsigned;
      return isNumber ? Number(integer) : integer;
    }
    if (isBlob(type)) {
      const bytes = this.#take(isBare ? this.#rest.length : Number(this.value('u32')));
      return type === 'bytes'
        ? Uint8Array.from(bytes)
        : new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
    }
    if (type === 'bool') {
      const byte = Number(this.value('u8'));
      if (byte > 1) throw this.#malformed('a boolean must be 0 or 1');
      return byte === 1;
    }
    if ('optional' in type) return this.value('bool') ? this.value(type.optional) : null;
    if ('struct' in type) return this.fields(definition(this.#abi.structs, type.struct));
    if ('enum' in type) {
      const number = this.value('i32');
      const member = Object.entries(definition(this.#abi.enums, type.enum)).find(
        (entry) => entry[1] === number,
      );
      if (!member) throw this.#malformed(`not a member of ${type.enum}`);
      return member[0];
    }
    const elements = new Decoder(this.#abi, this.#take(Number(this.value('u32'))), this.#what);
    const list = [];
    while (elements.#rest.length > 0) list.push(elements.value(type.list));
    return list;
  }

  #take(length: number): Uint8Array {
    if (length > this.#rest.length) throw this.#malformed('it ends early');
    const bytes = this.#rest.subarray(0, length);
    this.#rest = this.#rest.subarray(length);
    return bytes;
  }

  #malformed(reason: string): AbiError {
    return new AbiError(
      `Malformed ${this.#what}: ${reason}. Check that the ABI is the deployed contract's.`,
    );
  }
}

/** The one value that `bytes` hold. With `isBare`, text, bytes and addresses have no length. */
export function decodeValue(
  abi: Abi,
  type: AbiType,
  bytes: Uint8Array,
  { what = 'value', isBare = false } = {},
): unknown {
  return new Decoder(abi, bytes, what).whole((decoder) => decoder.value(type, isBare));
}

export function decodeFields(abi: Abi, fields: AbiField[], bytes: Uint8Array, what: string) {
  return new Decoder(abi, bytes, what).whole((decoder) => decoder.fields(fields));
}
