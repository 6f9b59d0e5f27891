import { digitValue } from '../math/u256';

/** `0x` and two lower-case digits a byte. */
export function toHex(bytes: StaticArray<u8>): string {
  const text = changetype<string>(__new(4 + 4 * <usize>bytes.length, idof<string>()));
  let at = changetype<usize>(text);
  store<u16>(at, 0x30);
  store<u16>(at, 0x78, 2);
  for (let i = 0; i < bytes.length; i++) {
    const byte = <u32>unchecked(bytes[i]);
    at += 4;
    store<u16>(at, hexDigit(byte >> 4));
    store<u16>(at, hexDigit(byte & 15), 2);
  }
  return text;
}

function hexDigit(nibble: u32): u32 {
  return nibble + (nibble < 10 ? 0x30 : 0x57);
}

/** The bytes of `0x` and an even number of digits in any case, or null. */
export function tryFromHex(text: string): StaticArray<u8> | null {
  if (!text.startsWith('0x') || text.length % 2 != 0) return null;
  const bytes = new StaticArray<u8>(text.length / 2 - 1);
  for (let i = 0; i < bytes.length; i++) {
    const high = digitValue(text.charCodeAt(2 * i + 2));
    const low = digitValue(text.charCodeAt(2 * i + 3));
    if ((high | low) > 15) return null;
    unchecked((bytes[i] = <u8>((high << 4) | low)));
  }
  return bytes;
}

export function fromHex(text: string): StaticArray<u8> {
  return assert(tryFromHex(text), 'hex: expected 0x and an even number of hexadecimal digits');
}

/** The 20 bytes of an EVM address in any case, or null. The EIP-55 checksum is not checked. */
export function tryParseEvmAddress(text: string): StaticArray<u8> | null {
  return text.length == 42 ? tryFromHex(text) : null;
}
