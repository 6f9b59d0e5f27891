import { hash } from 'node:crypto';
import { blake3 } from '@noble/hashes/blake3.js';
import { createBase58check } from '@scure/base';
import { u64BigEndian } from './bytes.ts';
import { memo } from './memo.ts';

const base58check = createBase58check((bytes: Uint8Array) => hash('sha256', bytes, 'buffer'));
const LONGEST_ID = 128;

/** Massa's text form of anything: a prefix, then base58check of version 0 and the payload. */
export function encodeId(prefix: string, payload: Uint8Array): string {
  return prefix + base58check.encode(Buffer.concat([Uint8Array.of(0), payload]));
}

/** The payload of `encodeId`, or undefined if the prefix, checksum, version or length is wrong. */
export function decodeId(prefix: string, text: string, length?: number): Uint8Array | undefined {
  if (!text.startsWith(prefix) || text.length > LONGEST_ID) return undefined;
  try {
    const bytes = base58check.decode(text.slice(prefix.length));
    const fits = bytes[0] === 0 && (length === undefined || bytes.length === length + 1);
    return fits ? bytes.subarray(1) : undefined;
  } catch {
    return undefined;
  }
}

const knownAddresses = memo<Uint8Array | undefined>(10_000);

function addressHash(text: string): Uint8Array | undefined {
  if (text.length > LONGEST_ID) return undefined;
  return knownAddresses(text, () => decodeId(isContract(text) ? 'AS' : 'AU', text, 32));
}

export function isAddress(text: string): boolean {
  return addressHash(text) !== undefined;
}

export function isContract(address: string): boolean {
  return address.startsWith('AS');
}

/** The thread in whose blocks the address's operations run. */
export function threadOf(address: string): number {
  return isContract(address) ? 0 : (addressHash(address)?.[0] ?? 0) >> 3;
}

/** BLAKE3 over parts, each after its length. */
export function hashParts(...parts: Uint8Array[]): Uint8Array {
  return blake3(Buffer.concat(parts.flatMap((part) => [u64BigEndian(part.length), part])));
}
