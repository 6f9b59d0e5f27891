import { createBase58check } from '@scure/base';
import { getBytes, hexlify, isAddress, sha256, toUtf8Bytes } from 'ethers';

import type { ChainKind } from './chain-id.ts';
import { InputError, quoted } from './errors.ts';

const base58check = createBase58check((data: Uint8Array) => getBytes(sha256(data)));
const lenientUtf8 = new TextDecoder('utf-8', { ignoreBOM: true });

const HINTS = {
  evm: 'An EVM address is 0x and 40 hex digits; in mixed case its checksum must match.',
  massa: 'A Massa address starts with AU or AS, and its letter case matters.',
};

/** Whether text is an address on that kind of chain, checksum included. */
export function isAddressOn(kind: ChainKind, text: string): boolean {
  if (kind === 'evm')
    return /^0x[\da-fA-F]{40}$/.test(text) && (!/[A-F]/.test(text) || isAddress(text));
  if (!/^A[US]\w{40,60}$/.test(text)) return false;
  try {
    const versionAndHash = base58check.decode(text.slice(2));
    return versionAndHash.length === 33 && versionAndHash[0] === 0;
  } catch {
    return false;
  }
}

/** The form in which an address travels and is compared: lower-case hex, or Massa's text unchanged. */
export function normalizeAddress(kind: ChainKind, text: string): string {
  if (!isAddressOn(kind, text)) {
    const chain = kind === 'evm' ? 'an EVM' : 'a Massa';
    throw new InputError(`${quoted(text)} is not ${chain} address.`, { hint: HINTS[kind] });
  }
  return kind === 'evm' ? text.toLowerCase() : text;
}

/** An address inside a payload, as hex: 20 raw bytes for EVM, the UTF-8 of the text for Massa. */
export function addressToBytes(kind: ChainKind, text: string): string {
  const address = normalizeAddress(kind, text);
  return kind === 'evm' ? address : hexlify(toUtf8Bytes(address));
}

/** The inverse of {@link addressToBytes}. */
export function addressFromBytes(kind: ChainKind, bytes: string | Uint8Array): string {
  return normalizeAddress(
    kind,
    kind === 'evm' ? hexlify(bytes) : lenientUtf8.decode(getBytes(bytes)),
  );
}
