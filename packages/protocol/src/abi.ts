import type { ParamType } from 'ethers';

// ABI coding of flat fields, on hex text. ethers' general coder was two fifths of a relayer's work.

export type FlatValue = string | bigint | number | boolean;

const WORD = 64;
const FLAT_TYPE = /^(uint\d+|address|bool|bytes32|bytes|string)$/;

const word = (value: bigint | number) => value.toString(16).padStart(WORD, '0');
const isDynamic = (type: string) => type === 'bytes' || type === 'string';

export function isFlat({ type }: ParamType): boolean {
  return FLAT_TYPE.test(type);
}

/**
 * Field `index` of an encoding that Solidity made. Addresses are in lower case, and a string that is
 * not UTF-8 does not throw: any sender can emit one.
 */
export function decodeField(type: string, data: string, index: number): FlatValue {
  const read = (start: number, length: number) => {
    if (2 + start + length > data.length)
      throw new RangeError(`The ABI data ends before its ${type}.`);
    return data.slice(2 + start, 2 + start + length).toLowerCase();
  };
  const head = read(index * WORD, WORD);
  if (type === 'address') return `0x${head.slice(-40)}`;
  if (type === 'bytes32') return `0x${head}`;
  if (!isDynamic(type)) return type === 'bool' ? BigInt(`0x${head}`) !== 0n : BigInt(`0x${head}`);

  const offset = 2 * parseInt(head, 16);
  const content = read(offset + WORD, 2 * parseInt(read(offset, WORD), 16));
  return type === 'bytes' ? `0x${content}` : utf8.decode(bytesOf(content));
}

/** As `abi.encode(...values)`, without `0x`. */
export function encodeFields(types: readonly string[], values: readonly unknown[]): string {
  return joinParts(
    types.map((type, index) => ({
      hex: encodeValue(type, values[index]),
      isDynamic: isDynamic(type),
    })),
  );
}

/** As `abi.encode(items, ...rest)`, without `0x`, for an array of structs that have a `bytes` or `string` field. */
export function encodeStructs(
  array: ParamType,
  items: readonly object[],
  ...rest: string[]
): string {
  const fields = array.arrayChildren?.components ?? [];
  const types = fields.map(({ type }) => type);
  const structs = items.map((item) =>
    encodeFields(
      types,
      fields.map(({ name }) => (item as Record<string, unknown>)[name]),
    ),
  );
  const list = word(items.length) + joinParts(structs.map((hex) => ({ hex, isDynamic: true })));
  return joinParts(
    [list, ...rest.map((bytes) => encodeValue('bytes', bytes))].map((hex) => ({
      hex,
      isDynamic: true,
    })),
  );
}

/** Hex without `0x`, which must be well formed. */
export function bytesOf(hex: string): Uint8Array {
  const digit = (index: number) =>
    (hex.charCodeAt(index) & 15) + (hex.charCodeAt(index) > 57 ? 9 : 0);
  const bytes = new Uint8Array(hex.length / 2);
  for (let index = 0; index < bytes.length; index++)
    bytes[index] = digit(2 * index) * 16 + digit(2 * index + 1);
  return bytes;
}

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
const HEX_OF_BYTE = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

function joinParts(parts: { hex: string; isDynamic: boolean }[]): string {
  let [heads, tails] = ['', ''];
  for (const { hex, isDynamic } of parts) {
    heads += isDynamic ? word((parts.length * WORD + tails.length) / 2) : hex;
    if (isDynamic) tails += hex;
  }
  return heads + tails;
}

function encodeValue(type: string, value: unknown): string {
  const padded = (hex: string) =>
    word(hex.length / 2) + hex.padEnd(Math.ceil(hex.length / WORD) * WORD, '0');
  if (typeof value === 'string') {
    if (type === 'string' && value.isWellFormed()) {
      return padded(
        Array.from(new TextEncoder().encode(value), (byte) => HEX_OF_BYTE[byte]).join(''),
      );
    }
    const hex =
      value.length % 2 === 0 && /^0x[\da-f]*$/i.test(value)
        ? value.slice(2).toLowerCase()
        : undefined;
    if (type === 'bytes' && hex !== undefined) return padded(hex);
    if (hex?.length === (type === 'address' ? 40 : WORD) && /^(address|bytes32)$/.test(type))
      return hex.padStart(WORD, '0');
  } else if (typeof value === 'boolean') {
    if (type === 'bool') return word(Number(value));
  } else if (type.startsWith('uint') && (typeof value === 'bigint' || typeof value === 'number')) {
    if (BigInt.asUintN(Number(type.slice(4)), BigInt(value)) === BigInt(value))
      return word(BigInt(value));
  }
  throw new TypeError(`The value is not a valid ${type}.`);
}
