import { createPrivateKey, createPublicKey, verify } from 'node:crypto';
import { ed25519 } from '@noble/curves/ed25519.js';
import { blake3 } from '@noble/hashes/blake3.js';
import { asBuffer, utf8 } from './bytes.ts';
import { encodeId, threadOf } from './ids.ts';
import { memo } from './memo.ts';

export interface Account {
  address: string;
  secretKey: string;
  publicKey: string;
  thread: number;
}

const PKCS8_ED25519 = Buffer.from('302e020100300506032b657004220420', 'hex');
const knownAccounts = memo<Account>(1_000);

/** The same on every machine, so its secret key is public: never fund it on a real network. */
export function testAccount(index: number): Account {
  return knownAccounts(String(index), () => {
    const seed = blake3(utf8(`trestle test account ${index}`));
    const key = Buffer.concat([PKCS8_ED25519, seed]);
    const publicKey = createPublicKey(createPrivateKey({ key, format: 'der', type: 'pkcs8' }))
      .export({ format: 'der', type: 'spki' })
      .subarray(-32);
    const address = addressOfPublicKey(publicKey);
    return Object.freeze({
      address,
      secretKey: encodeId('S', seed),
      publicKey: encodeId('P', publicKey),
      thread: threadOf(address),
    });
  });
}

export function addressOfPublicKey(publicKey: Uint8Array): string {
  return encodeId('AU', blake3(Uint8Array.of(0, ...publicKey)));
}

export function isCurvePoint(bytes: Uint8Array): boolean {
  return ed25519.utils.isValidPublicKey(bytes, true);
}

function isStrongPoint(bytes: Uint8Array): boolean {
  return isCurvePoint(bytes) && !ed25519.Point.fromBytes(bytes, true).isSmallOrder();
}

/** Strict Ed25519, as the node's: a key or commitment of small order never verifies. */
export function verifySignature(
  digest: Uint8Array,
  signature: Uint8Array,
  publicKey: Uint8Array,
): boolean {
  const x = asBuffer(publicKey).toString('base64url');
  const key = createPublicKey({ key: { kty: 'OKP', crv: 'Ed25519', x }, format: 'jwk' });
  return (
    verify(null, digest, key, signature) &&
    isStrongPoint(publicKey) &&
    isStrongPoint(signature.subarray(0, 32))
  );
}
