import { isUtf8 } from 'node:buffer';

import { blake3 } from '@noble/hashes/blake3.js';

import { asBuffer, toKey, u64BigEndian } from './bytes.ts';
import {
  MAX_FUNCTION_NAME_BYTES,
  MAX_KEY_BYTES,
  MAX_OPERATION_ENTRIES,
  MAX_OPERATION_VALUE_BYTES,
  MAX_PARAMETER_BYTES,
  MAX_U64,
  MAX_VALUE_BYTES,
} from './constants.ts';
import { ChainInputError } from './errors.ts';
import { decodeId, encodeId } from './ids.ts';
import { addressOfPublicKey, verifySignature } from './keys.ts';
import type { Action, Operation } from './operation.ts';
import { SortedMap } from './state/sorted-map.ts';

/** A signature and a public key, each after its version byte. */
const ENVELOPE_BYTES = 65 + 33;

/** Checks the signature too. Throws `ChainInputError`. */
export function decodeOperation(
  chainId: bigint,
  content: Uint8Array,
  signed: NonNullable<Operation['signed']>,
): Operation {
  const [publicKey, signature] = [
    decodeId('P', signed.publicKey, 32),
    decodeId('', signed.signature, 64),
  ];
  if (!publicKey) throw new ChainInputError('the public key is malformed');
  if (!signature) throw new ChainInputError('the signature is malformed');

  const cursor = new Cursor(content);
  const [fee, expirePeriod, action] = [cursor.u64(), Number(cursor.u64()), readAction(cursor)];
  if (!cursor.atEnd)
    throw new ChainInputError('There is data left after operation deserialization');

  const digest = blake3(
    Buffer.concat([u64BigEndian(chainId), Uint8Array.of(0), publicKey, content]),
  );
  if (!verifySignature(digest, signature, publicKey)) {
    throw new ChainInputError(
      `Signature verification failed. Was it signed for chain id ${chainId}?`,
    );
  }
  const sizeBytes = ENVELOPE_BYTES + content.length;
  return {
    id: encodeId('O', digest),
    sender: addressOfPublicKey(publicKey),
    fee,
    expirePeriod,
    sizeBytes,
    action,
    signed,
  };
}

export function decodeDatastore(bytes: Uint8Array): SortedMap<Uint8Array> {
  return readDatastore(new Cursor(bytes));
}

function readAction(cursor: Cursor): Action {
  const type = cursor.u64();
  switch (type) {
    case 0n:
      return { type: 'transfer', recipient: cursor.address(), amount: cursor.u64() };
    case 1n:
      return { type: 'buy-rolls', count: cursor.u64() };
    case 2n:
      return { type: 'sell-rolls', count: cursor.u64() };
    case 3n:
      return {
        type: 'execute',
        maxGas: Number(cursor.u64()),
        maxCoins: cursor.u64(),
        bytecode: cursor.sized('the bytecode', MAX_VALUE_BYTES),
        datastore: readDatastore(cursor),
      };
    case 4n:
      return {
        type: 'call',
        maxGas: Number(cursor.u64()),
        coins: cursor.u64(),
        target: cursor.address(),
        function: cursor.text('the function name', MAX_FUNCTION_NAME_BYTES),
        parameter: cursor.sized('the parameter', MAX_PARAMETER_BYTES),
      };
    default:
      throw new ChainInputError(`there is no operation type ${type}`);
  }
}

function readDatastore(cursor: Cursor): SortedMap<Uint8Array> {
  const count = cursor.u64();
  if (count > MAX_OPERATION_ENTRIES) {
    throw new ChainInputError(
      `the datastore has ${count} entries, and the limit is ${MAX_OPERATION_ENTRIES}`,
    );
  }
  return SortedMap.of(
    Array.from({ length: Number(count) }, () => [
      toKey(cursor.sized('a datastore key', MAX_KEY_BYTES)),
      cursor.sized('a datastore value', MAX_OPERATION_VALUE_BYTES),
    ]),
  );
}

class Cursor {
  readonly #bytes: Uint8Array;
  #offset = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get atEnd(): boolean {
    return this.#offset === this.#bytes.length;
  }

  u64(): bigint {
    for (let value = 0n, shift = 0n; shift < 64n; shift += 7n) {
      const [byte = 0] = this.#take(1);
      value |= BigInt(byte & 127) << shift;
      if (byte === 0 && shift > 0n)
        throw new ChainInputError('a number is not in its shortest form');
      if (byte < 128 && value <= MAX_U64) return value;
    }
    throw new ChainInputError('a number does not fit 64 bits');
  }

  address(): string {
    const [kind, version] = [this.u64(), this.u64()];
    if (kind > 1n || version !== 0n) throw new ChainInputError('an address is malformed');
    return encodeId(kind === 0n ? 'AU' : 'AS', this.#take(32));
  }

  sized(what: string, limit: number): Uint8Array {
    const length = this.u64();
    if (length > limit)
      throw new ChainInputError(`${what} has ${length} bytes, and the limit is ${limit}`);
    return this.#take(Number(length));
  }

  text(what: string, limit: number): string {
    const bytes = this.sized(what, limit);
    if (!isUtf8(bytes)) throw new ChainInputError(`${what} is not UTF-8`);
    return asBuffer(bytes).toString();
  }

  #take(length: number): Uint8Array {
    this.#offset += length;
    if (this.#offset > this.#bytes.length) throw new ChainInputError('the bytes end too soon');
    return this.#bytes.subarray(this.#offset - length, this.#offset);
  }
}
