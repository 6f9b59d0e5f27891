// The prover for `Vrf.sol`, which explains the scheme.
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { AbiCoder, computeAddress, computeHmac, id, keccak256, toBeHex } from 'ethers';

const { Point } = secp256k1;
const { Fp, Fn } = Point;
const DOMAIN = id('trestle.vrf.v1');
const PROOF = '(uint256, bool, uint256, uint256, uint256[2], uint256[2], uint256, uint256[])';

const coder = AbiCoder.defaultAbiCoder();

/** What `setRandomnessKey` takes: the x of the public key. */
export function randomnessKeyOf(secretKey: string): string {
  return toBeHex(Point.BASE.multiply(BigInt(secretKey)).x, 32);
}

/** `abi.encode(Vrf.Proof)`. The same key and seed always give the same bytes. */
export function prove(secretKey: string, seed: string): string {
  const publicKey = Point.BASE.multiply(BigInt(secretKey));
  const secret = isOdd(publicKey.y) ? Fn.neg(BigInt(secretKey)) : BigInt(secretKey);
  const { hash, misses } = hashToCurve(publicKey.x, seed);
  const gamma = hash.multiply(secret).toAffine();

  // 512 bits leave no bias after reduction. Two proofs that shared a nonce would give the key away.
  const nonceInput = coder.encode(['bytes32', 'uint256'], [DOMAIN, hash.x]);
  const nonce = Fn.create(BigInt(computeHmac('sha512', secretKey, nonceInput)));
  const u = computeAddress(`0x${Point.BASE.multiply(nonce).toHex(false)}`);
  const v = hash.multiply(nonce).toAffine();
  const challenge = Fn.create(
    hashInDomain(
      ['uint256', 'uint256', 'uint256', 'bool', 'address', 'uint256', 'uint256'],
      [publicKey.x, hash.x, gamma.x, isOdd(gamma.y), u, v.x, v.y],
    ),
  );
  const response = Fn.sub(nonce, Fn.mul(challenge, secret));

  const a = Point.fromAffine(gamma).multiply(challenge).toAffine();
  const b = hash.multiply(response).toAffine();
  const slope = Fp.div(Fp.sub(b.y, a.y), Fp.sub(b.x, a.x));
  const proof = [
    gamma.x,
    isOdd(gamma.y),
    challenge,
    response,
    [a.x, a.y],
    [b.x, b.y],
    slope,
    misses,
  ];
  return coder.encode([PROOF], [proof]);
}

/** Half of all candidates are on the curve. Key and seed are public, so the time that this takes tells nothing. */
function hashToCurve(key: bigint, seed: string) {
  const misses: bigint[] = [];
  for (;;) {
    const x = hashInDomain(['uint256', 'bytes32', 'uint256'], [key, seed, misses.length]);
    const ySquared = Fp.add(Fp.pow(x, 3n), 7n);
    // As p is 3 mod 4, this is a root of ySquared if it has one, and otherwise of its negation.
    const root = Fp.pow(ySquared, (Fp.ORDER + 1n) / 4n);
    if (Fp.sqr(root) === ySquared) {
      return { hash: Point.fromAffine({ x, y: isOdd(root) ? Fp.neg(root) : root }), misses };
    }
    misses.push(root);
  }
}

function hashInDomain(types: string[], values: unknown[]): bigint {
  return BigInt(keccak256(coder.encode(['bytes32', ...types], [DOMAIN, ...values])));
}

function isOdd(value: bigint): boolean {
  return value % 2n === 1n;
}
