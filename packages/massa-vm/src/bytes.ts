export const NO_BYTES: Uint8Array = new Uint8Array();

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function utf8(text: string): Uint8Array {
  return new Uint8Array(Buffer.from(text));
}

/** Bytes as a string of one character each, which sorts as the bytes do. */
export function toKey(bytes: Uint8Array): string {
  return asBuffer(bytes).toString('latin1');
}

export function fromKey(key: string): Uint8Array {
  return new Uint8Array(Buffer.from(key, 'latin1'));
}

/** A whole number as a string that sorts as the number does. */
export function numberKey(value: number): string {
  return value.toString(16).padStart(12, '0');
}

/** A storage key for a person to read: quoted if it is printable, else hex. */
export function describeKey(key: string): string {
  return /^[ -~]*$/.test(key)
    ? JSON.stringify(key)
    : `0x${Buffer.from(key, 'latin1').toString('hex')}`;
}

export function u64BigEndian(value: number | bigint): Uint8Array {
  const bytes = Buffer.allocUnsafe(8);
  bytes.writeBigUInt64BE(BigInt(value));
  return bytes;
}

/** Unsigned LEB128. */
export function varint(value: number): number[] {
  const bytes = [];
  for (; value >= 128; value = Math.floor(value / 128)) bytes.push((value % 128) + 128);
  return [...bytes, value];
}
