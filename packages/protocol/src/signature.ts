import { getBytes, hashMessage, recoverAddress, type SigningKey } from 'ethers';

/** What stands for a validator that did not sign, on Router's Gateway: 65 bytes with v = 0. */
export const ABSENT_SIGNATURE = `0x${'00'.repeat(65)}`;

const HALF_CURVE_ORDER = 0x7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0n;

/** Signs a 32-byte hash under the EIP-191 prefix, as every gateway expects. */
export function signHash(key: SigningKey, hash: string): string {
  return key.sign(hashMessage(getBytes(hash))).serialized;
}

/**
 * The lower-case address that signed a hash. Undefined for any signature that a gateway would
 * refuse, since one of those fails a whole delivery: it must be 65 bytes, low s, v 27 or 28.
 */
export function recoverSigner(hash: string, signature: string): string | undefined {
  if (!/^0x[\da-f]{128}1[bc]$/i.test(signature)) return undefined;
  if (BigInt(`0x${signature.slice(66, 130)}`) > HALF_CURVE_ORDER) return undefined;
  try {
    return recoverAddress(hashMessage(getBytes(hash)), signature).toLowerCase();
  } catch {
    return undefined;
  }
}
