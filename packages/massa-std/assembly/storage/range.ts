import { env } from '@massalabs/massa-as-sdk/assembly/env/env';
import { Bytes, bytesAt } from '../codec/bytes';
import { decodeKey, encodeKey } from './keys';

export enum Order {
  Ascending,
  Descending,
}

export class Entry<K, V> {
  constructor(
    public key: K,
    public value: V,
  ) {}
}

/**
 * Which keys of a map to list. Bounds apply to the keys whatever the order.
 *
 * @example The page after `last`: `new Range<u64>().after(last).limit(50)`
 */
export class Range<K> {
  private lower: Bytes | null = null;
  private upper: Bytes | null = null;
  private includesLower: bool = false;
  private includesUpper: bool = false;
  private isDescending: bool = false;
  private maxCount: u32 = u32.MAX_VALUE;

  /** Keys from this one on. */
  from(key: K): Range<K> {
    this.after(key).includesLower = true;
    return this;
  }

  /** Keys above this one. */
  after(key: K): Range<K> {
    this.lower = encodeKey<K>(key);
    this.includesLower = false;
    return this;
  }

  /** Keys up to and including this one. */
  upTo(key: K): Range<K> {
    this.before(key).includesUpper = true;
    return this;
  }

  /** Keys below this one. */
  before(key: K): Range<K> {
    this.upper = encodeKey<K>(key);
    this.includesUpper = false;
    return this;
  }

  descending(): Range<K> {
    this.isDescending = true;
    return this;
  }

  limit(count: u32): Range<K> {
    this.maxCount = count;
    return this;
  }

  /** The datastore keys under `prefix` that fall in this range, in its order. */
  select(prefix: Bytes): Bytes[] {
    // The node hands over every key under the prefix: a count, then a length byte before each.
    const listing = env.getKeys(prefix);
    const base = changetype<usize>(listing);
    const matches = new StaticArray<i32>(listing.length == 0 ? 0 : load<i32>(base));
    let count = 0;
    for (let at = 4; at < listing.length; at += 1 + listing[at]) {
      const part = base + at + 1 + prefix.length;
      const length = <i32>listing[at] - prefix.length;
      const lower = this.lower;
      const upper = this.upper;
      if (lower && compare(part, length, lower) < (this.includesLower ? 0 : 1)) continue;
      if (upper && compare(part, length, upper) > (this.includesUpper ? 0 : -1)) break;
      matches[count++] = at;
      if (!this.isDescending && <u32>count >= this.maxCount) break;
    }

    const keys = new Array<Bytes>();
    for (let i = 0; i < count && <u32>i < this.maxCount; i++) {
      const at = matches[this.isDescending ? count - 1 - i : i];
      keys.push(bytesAt(base + at + 1, listing[at]));
    }
    return keys;
  }
}

/** The distinct key parts that follow `prefix`, each of which has its two-byte length in front. */
export function leadingKeys<K>(prefix: Bytes): K[] {
  const listing = env.getKeys(prefix);
  const keys = new Array<K>();
  let previous: Bytes | null = null;
  for (let at = 4; at < listing.length; at += 1 + listing[at]) {
    const start = at + 1 + prefix.length + 2;
    const part = changetype<usize>(listing) + start;
    const length = <i32>listing[start - 1];
    if (previous && compare(part, length, previous) == 0) continue;
    previous = bytesAt(part, length);
    keys.push(decodeKey<K>(previous, 0));
  }
  return keys;
}

function compare(pointer: usize, length: i32, bound: Bytes): i32 {
  const order = memory.compare(pointer, changetype<usize>(bound), min(length, bound.length));
  return order != 0 ? order : length - bound.length;
}
