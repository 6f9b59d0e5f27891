import { Bytes } from '../codec/bytes';
import { Option } from '../codec/option';
import {
  hasEntry,
  loadEntry,
  loadEntryOr,
  mayLoadEntry,
  readEntry,
  removeEntry,
  saveEntry,
} from './entries';
import { KeySpace, decodeKey, encodeKey, joinKey } from './keys';
import { Entry, Range, leadingKeys } from './range';

/** Stored values by key. A key is an integer, a boolean, an enum, text, bytes or an address. */
export class Map<K, V> extends KeySpace {
  constructor(namespace: string, isRaw: bool = false) {
    super(namespace, isRaw);
  }

  /** The datastore key of an entry, for message triggers and outside readers. */
  keyOf(key: K): Bytes {
    return joinKey(this.keyPrefix, encodeKey<K>(key));
  }

  has(key: K): bool {
    return hasEntry(this.keyOf(key));
  }

  /** Aborts if the key is absent. */
  load(key: K): V {
    return loadEntry<V>(this.keyOf(key), this.namespace);
  }

  mayLoad(key: K): Option<V> {
    return mayLoadEntry<V>(this.keyOf(key));
  }

  loadOr(key: K, fallback: V): V {
    return loadEntryOr<V>(this.keyOf(key), fallback);
  }

  save(key: K, value: V): void {
    saveEntry<V>(this.keyOf(key), value);
  }

  /** Stores and returns `change` of the present value, which may be absent. */
  update(key: K, change: (value: Option<V>) => V): V {
    const value = change(this.mayLoad(key));
    this.save(key, value);
    return value;
  }

  /** Does nothing if the key is absent. */
  remove(key: K): void {
    removeEntry(this.keyOf(key));
  }

  /**
   * The entries in a range. The node lists every key of the map whatever the bounds, so gas and
   * memory grow with the map. Use `IndexedMap` where others decide how large it gets.
   */
  range(range: Range<K> = new Range<K>()): Entry<K, V>[] {
    const rawKeys = range.select(this.keyPrefix);
    const entries = new Array<Entry<K, V>>();
    for (let i = 0; i < rawKeys.length; i++) {
      const key = decodeKey<K>(rawKeys[i], this.keyPrefix.length);
      entries.push(new Entry<K, V>(key, readEntry<V>(rawKeys[i])));
    }
    return entries;
  }

  /** The keys in a range. Costs as `range` does, less the values. */
  keys(range: Range<K> = new Range<K>()): K[] {
    const rawKeys = range.select(this.keyPrefix);
    const keys = new Array<K>();
    for (let i = 0; i < rawKeys.length; i++) {
      keys.push(decodeKey<K>(rawKeys[i], this.keyPrefix.length));
    }
    return keys;
  }
}

/** A map whose key has two parts: `allowances.prefix(owner).load(spender)`. */
export class Map2<A, B, V> extends KeySpace {
  constructor(namespace: string, isRaw: bool = false) {
    super(namespace, isRaw);
  }

  /** The entries whose key starts with `first`. */
  prefix(first: A): Map<B, V> {
    return this.nest<Map<B, V>>(new Map<B, V>(this.namespace), encodeKey<A>(first));
  }

  /** Each first part that has entries, the shortest first. Costs as a range of the whole map does. */
  prefixes(): A[] {
    assert(!this.isRaw, 'A raw map cannot tell its key parts apart');
    return leadingKeys<A>(this.keyPrefix);
  }
}

/** A map whose key has three parts. */
export class Map3<A, B, C, V> extends KeySpace {
  constructor(namespace: string) {
    super(namespace, false);
  }

  /** The entries whose key starts with `first`. */
  prefix(first: A): Map2<B, C, V> {
    return this.nest<Map2<B, C, V>>(new Map2<B, C, V>(this.namespace), encodeKey<A>(first));
  }

  /** Each first part that has entries, the shortest first. Costs as a range of the whole map does. */
  prefixes(): A[] {
    return leadingKeys<A>(this.keyPrefix);
  }
}

/** A map laid out as a standard such as MRC20 dictates: the key follows the prefix directly. */
export class RawMap<K, V> extends Map<K, V> {
  constructor(prefix: string) {
    super(prefix, true);
  }
}

/** A `RawMap` with two parts. No first part may be the beginning of another; addresses never are. */
export class RawMap2<A, B, V> extends Map2<A, B, V> {
  constructor(prefix: string) {
    super(prefix, true);
  }
}
