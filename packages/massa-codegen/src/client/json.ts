import { integerShape, isInteger, type Abi, type AbiField, type AbiType } from './abi.ts';
import { findMethod } from './calls.ts';
import { definition, mismatch } from './codec.ts';
import { AbiError } from './errors.ts';

/**
 * Turns JSON arguments, in order or by name, into the values that `encodeCall` takes. Wide integers
 * are decimal text and bytes are `0x` hex. Any argument may also be given as text, as on a command line.
 */
export function argumentsFromJson(
  abi: Abi,
  name: string,
  json: unknown[] | Record<string, unknown>,
): unknown[] {
  if (!Array.isArray(json)) {
    return Object.values(fieldsFromJson(abi, findMethod(abi, name).parameters, json, 'Argument '));
  }
  return findMethod(abi, name, json.length).parameters.map((field, i) =>
    fromJson(abi, field.type, json[i], `Argument ${field.name}`),
  );
}

/** A decoded value in the JSON form of the contract's schema. */
export function toJson(value: unknown): unknown {
  if (typeof value === 'bigint') return value.toString();
  if (value instanceof Uint8Array)
    return `0x${Array.from(value, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
  if (Array.isArray(value)) return value.map(toJson);
  if (typeof value !== 'object' || value === null) return value ?? null;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, toJson(field)]));
}

/** Leaves a value it cannot convert as it is, for the encoder to refuse with the expected type. */
function fromJson(abi: Abi, type: AbiType, json: unknown, what: string): unknown {
  if (isInteger(type)) {
    if (typeof json === 'number' && Number.isInteger(json) && !Number.isSafeInteger(json)) {
      throw new AbiError(`${what} is too large for a JSON number. Put it in quotes.`);
    }
    const isDecimal =
      (typeof json === 'string' || typeof json === 'number') && /^-?\d{1,78}$/.test(String(json));
    return isDecimal ? (integerShape(type).isNumber ? Number(json) : BigInt(json)) : json;
  }
  if (type === 'bool') return json === 'true' ? true : json === 'false' ? false : json;
  if (type === 'bytes') {
    if (typeof json !== 'string' || !/^0x[0-9a-f]*$/i.test(json) || json.length % 2 !== 0) {
      throw mismatch(what, '0x and an even number of hex digits', json);
    }
    return Uint8Array.from(json.slice(2).match(/../g) ?? [], (pair) => parseInt(pair, 16));
  }
  if (typeof type === 'string' || 'enum' in type) return json;
  if ('optional' in type) {
    const isAbsent =
      json === null || json === undefined || (json === 'null' && type.optional !== 'string');
    return isAbsent ? null : fromJson(abi, type.optional, json, what);
  }

  const value = typeof json === 'string' ? parseJson(json, what) : json;
  if ('list' in type) {
    return Array.isArray(value)
      ? value.map((item, i) => fromJson(abi, type.list, item, `${what}[${i}]`))
      : value;
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw mismatch(what, `a ${type.struct} object`, value);
  }
  return fieldsFromJson(
    abi,
    definition(abi.structs, type.struct),
    value as Record<string, unknown>,
    `${what}.`,
  );
}

function fieldsFromJson(
  abi: Abi,
  fields: AbiField[],
  json: Record<string, unknown>,
  prefix: string,
) {
  const names = fields.map((field) => field.name);
  const unknown = Object.keys(json).find((key) => !names.includes(key));
  if (unknown !== undefined)
    throw new AbiError(`${prefix}${unknown} is unknown. Expected: ${names.join(', ')}.`);
  return Object.fromEntries(
    fields.map(({ name, type }) => [name, fromJson(abi, type, json[name], prefix + name)]),
  );
}

function parseJson(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw mismatch(what, 'JSON', text);
  }
}
