import { u128, u256 } from 'as-bignum/assembly';
import { Bytes, bytesAt } from '../codec/bytes';
import { decodeBare } from '../codec/reader';
import { Writer, encodeBare } from '../codec/writer';

const MAX_KEY_BYTES = 255;

/** One part of a key, in bytes that sort as the values do. */
export function encodeKey<K>(key: K): Bytes {
  const bytes = encodeBare<K>(key);
  if (isNumber<K>()) {
    bytes.reverse();
    if (isSigned<K>()) bytes[0] ^= 0x80;
  }
  return bytes;
}

/** The key part that `rawKey` holds from `offset` on. */
export function decodeKey<K>(rawKey: Bytes, offset: i32): K {
  const bytes = bytesAt(changetype<usize>(rawKey) + offset, rawKey.length - offset);
  if (isNumber<K>()) {
    if (isSigned<K>()) bytes[0] ^= 0x80;
    bytes.reverse();
  }
  return decodeBare<K>(bytes, 'storage key');
}

function isNumber<K>(): bool {
  if (isReference<K>()) return idof<K>() == idof<u256>() || idof<K>() == idof<u128>();
  else return true;
}

export function joinKey(prefix: Bytes, last: Bytes): Bytes {
  const length = prefix.length + last.length;
  assert(
    length <= MAX_KEY_BYTES,
    'A storage key is over 255 bytes. Use a shorter key or its hash.',
  );
  const key = new StaticArray<u8>(length);
  memory.copy(changetype<usize>(key), changetype<usize>(prefix), prefix.length);
  memory.copy(changetype<usize>(key) + prefix.length, changetype<usize>(last), last.length);
  return key;
}

/**
 * What all keys of a container start with. It is worked out on first use, so that a call pays
 * nothing for the containers it leaves alone.
 */
export class KeySpace {
  private cachedPrefix: Bytes | null = null;

  /** @param isRaw - whether parts are simply concatenated, with no length in front of each */
  constructor(
    readonly namespace: string,
    protected isRaw: bool,
  ) {}

  protected get keyPrefix(): Bytes {
    let prefix = this.cachedPrefix;
    if (prefix === null) {
      prefix = this.leadingPart(encodeBare<string>(this.namespace));
      this.cachedPrefix = prefix;
    }
    return prefix;
  }

  /** Places `child` under one more key part. */
  protected nest<C extends KeySpace>(child: C, part: Bytes): C {
    child.isRaw = this.isRaw;
    child.cachedPrefix = joinKey(this.keyPrefix, this.leadingPart(part));
    return child;
  }

  private leadingPart(part: Bytes): Bytes {
    if (this.isRaw) return part;
    return new Writer()
      .write<u16>(bswap<u16>(<u16>part.length))
      .writeBare<Bytes>(part)
      .finish();
  }
}
