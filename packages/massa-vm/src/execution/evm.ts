import { secp256k1 } from '@noble/curves/secp256k1.js';
import { keccak_256 } from '@noble/hashes/sha3.js';
import { toKey, utf8 } from '../bytes.ts';
import { memo } from '../memo.ts';
import { Failure } from './failure.ts';

const ORDER = secp256k1.Point.Fn.ORDER;
// A call that is estimated and then sent recovers each signature twice.
const recovered = memo<Uint8Array>(1_000);

function parsePublicKey(key: Uint8Array): Uint8Array {
  try {
    return secp256k1.Point.fromBytes(key.length === 64 ? Uint8Array.of(4, ...key) : key).toBytes(
      false,
    );
  } catch {
    throw new Failure(
      'Invalid public key',
      `these ${key.length} bytes are not a secp256k1 public key`,
    );
  }
}

function parseSignature(
  signature: Uint8Array,
  name: string,
): { r: bigint; s: bigint; recovery: number } {
  if (signature.length !== 65) throw new Failure(`invalid signature length in ${name}`);
  const word = (at: number) =>
    BigInt(`0x${Buffer.from(signature.subarray(at, at + 32)).toString('hex')}`);
  const [r, s, v = 0] = [word(0), word(32), signature[64]];
  if (r >= ORDER || s >= ORDER) throw new Failure('Invalid signature');
  if (s > ORDER / 2n) {
    throw new Failure(
      'High-Order s Value are prohibited in evm_get_pubkey_from_signature',
      'an EVM signature has a high s: normalise it',
    );
  }
  if (v !== 27 && v !== 28) {
    throw new Failure(
      'Invalid recovery ID',
      `an EVM signature has v = ${v}, and must have 27 or 28`,
    );
  }
  return { r, s, recovery: v - 27 };
}

export function recoverEvmPublicKey(digest: Uint8Array, signature: Uint8Array): Uint8Array {
  const { r, s, recovery } = parseSignature(signature, 'evm_get_pubkey_from_signature');
  if (digest.length !== 32) {
    throw new Failure(
      'Invalid input length',
      `EVM recovery takes a hash of 32 bytes, not ${digest.length}`,
    );
  }
  return recovered(toKey(digest) + toKey(signature), () => {
    try {
      return new secp256k1.Signature(r, s, recovery).recoverPublicKey(digest).toBytes(false);
    } catch {
      throw new Failure(
        'Invalid signature',
        'no public key can be recovered from this EVM signature',
      );
    }
  });
}

export function evmAddressOf(publicKey: Uint8Array): Uint8Array {
  return keccak_256(parsePublicKey(publicKey).subarray(1)).subarray(12);
}

/** Always over the EIP-191 personal message. `v` is checked for range and then ignored. */
export function verifyEvmSignature(
  message: Uint8Array,
  signature: Uint8Array,
  publicKey: Uint8Array,
): boolean {
  parseSignature(signature, 'evm_signature_verify');
  const digest = keccak_256(
    Buffer.concat([utf8(`\x19Ethereum Signed Message:\n${message.length}`), message]),
  );
  return secp256k1.verify(signature.subarray(0, 64), digest, parsePublicKey(publicKey), {
    prehash: false,
  });
}
