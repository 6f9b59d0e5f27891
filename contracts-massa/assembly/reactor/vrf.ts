// The verifier of `Vrf.sol`, which explains the scheme. Any fault in a proof aborts.
import {
  evmGetAddressFromPubkey,
  evmGetPubkeyFromSignature,
  keccak256,
} from '@massalabs/massa-as-sdk';
import { Bytes, u256 } from '@trestle/massa-std/assembly';
import { concatBytes, sliceBytes, utf8 } from '@trestle/massa-std/assembly/evm/bytes';
import { AbiDecoder } from '@trestle/massa-std/assembly/evm/decoder';
import { AbiEncoder } from '@trestle/massa-std/assembly/evm/encoder';
import { fromWord, toWord } from '@trestle/massa-std/assembly/evm/word';
import { add, mod, mulMod, shr, sub } from '@trestle/massa-std/assembly/math/u256';

const P = new u256(0xfffffffefffffc2f, u64.MAX_VALUE, u64.MAX_VALUE, u64.MAX_VALUE);
const N = new u256(0xbfd25e8cd0364141, 0xbaaedce6af48a03b, 0xfffffffffffffffe, u64.MAX_VALUE);
const INVALID_PROOF = 'Reactor: the proof of the random numbers is false';

class Point {
  constructor(
    public x: u256,
    public y: u256,
  ) {}

  /** From the 65 bytes that recovery gives. */
  static of(publicKey: Bytes): Point {
    return new Point(
      fromWord(sliceBytes(publicKey, 1, 32)),
      fromWord(sliceBytes(publicKey, 33, 32)),
    );
  }
}

/** Aborts unless `key` is the x of a point. */
export function checkKey(key: Bytes): void {
  combine(u256.One, fromWord(key), false, u256.Zero);
}

/** The output for `seed`. */
export function verify(key: Bytes, seed: Bytes, encodedProof: Bytes): Bytes {
  const proof = AbiDecoder.of(encodedProof).tuple();
  const gammaX = proof.uint();
  const gammaIsOdd = proof.bool();
  const challenge = proof.uint();
  const response = proof.uint();
  // Recovery gives whole points here, so the two that the proof carries for Solidity are not needed.
  for (let i = 0; i < 4; i++) proof.uint();
  const slope = proof.uint();
  const hashX = hashToCurve(key, seed, proof.array());

  const u = evmGetAddressFromPubkey(combine(challenge, fromWord(key), false, response));
  const scaledGamma = Point.of(combine(challenge, gammaX, gammaIsOdd, u256.Zero));
  const v = sumOf(scaledGamma, Point.of(combine(response, hashX, false, u256.Zero)), slope);
  const transcript = inDomain().fixedBytes(key).uint(hashX).uint(gammaX).bool(gammaIsOdd);
  const hash = keccak256(transcript.address(u).uint(v.x).uint(v.y).finish());
  assert(challenge == mod(fromWord(hash), N), INVALID_PROOF);
  return keccak256(inDomain().uint(gammaX).bool(gammaIsOdd).finish());
}

function inDomain(): AbiEncoder {
  return new AbiEncoder().fixedBytes(keccak256(utf8('trestle.vrf.v1')));
}

function hashToCurve(key: Bytes, seed: Bytes, misses: AbiDecoder): u256 {
  let x = candidate(key, seed, 0);
  for (let i = 0; i < misses.length; i++) {
    const root = misses.uint();
    const negatedCube = minus(u256.Zero, mulMod(mulMod(x, x, P), x, P));
    assert(mulMod(root, root, P) == minus(negatedCube, u256.fromU32(7)), INVALID_PROOF);
    x = candidate(key, seed, i + 1);
  }
  return x;
}

function candidate(key: Bytes, seed: Bytes, attempt: i32): u256 {
  return fromWord(keccak256(inDomain().fixedBytes(key).fixedBytes(seed).uint64(attempt).finish()));
}

/** a·R + b·G as a public key, where R has this x. */
function combine(a: u256, x: u256, isOdd: bool, b: u256): Bytes {
  const hash = mod(sub(N, mulMod(b, x, N)), N);
  const s = mulMod(a, x, N);
  // The node takes only a low s, and s·R is (-s)·(-R).
  const isHigh = s > shr(N, 1);
  const v = new StaticArray<u8>(1);
  v[0] = isOdd == isHigh ? 27 : 28;
  const signature = concatBytes(concatBytes(toWord(x), toWord(isHigh ? sub(N, s) : s)), v);
  return evmGetPubkeyFromSignature(toWord(hash), signature);
}

function sumOf(a: Point, b: Point, slope: u256): Point {
  assert(a.x != b.x && mulMod(slope, minus(b.x, a.x), P) == minus(b.y, a.y), INVALID_PROOF);
  const x = minus(minus(mulMod(slope, slope, P), a.x), b.x);
  return new Point(x, minus(mulMod(slope, minus(a.x, x), P), a.y));
}

/** Both are below P. */
function minus(a: u256, b: u256): u256 {
  return a >= b ? sub(a, b) : add(a, sub(P, b));
}
