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
import { KeySpace, encodeKey, joinKey } from './keys';
import { Entry, Order } from './range';

// The byte after the container's prefix says what a datastore entry holds.
const VALUE_BY_KEY: u8 = 0;
const POSITION_BY_KEY: u8 = 1;
const KEY_BY_POSITION: u8 = 2;
const SIZE: u8 = 3;

/**
 * A map that numbers its entries, so that a page costs the same however many there are.
 * Entries stand in the order they were added, except that a removal moves the last one into the gap.
 */
export class IndexedMap<K, V> extends KeySpace {
  constructor(namespace: string) {
    super(namespace, false);
  }

  /** The datastore key of an entry's value, for message triggers and outside readers. */
  keyOf(key: K): Bytes {
    return joinKey(this.section(VALUE_BY_KEY), encodeKey<K>(key));
  }

  size(): u64 {
    return loadEntryOr<u64>(this.section(SIZE), 0);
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
    const rawKey = this.keyOf(key);
    if (!hasEntry(rawKey)) {
      const size = this.size();
      this.place(key, size);
      saveEntry<u64>(this.section(SIZE), size + 1);
    }
    saveEntry<V>(rawKey, value);
  }

  /** Stores and returns `change` of the present value, which may be absent. */
  update(key: K, change: (value: Option<V>) => V): V {
    const value = change(this.mayLoad(key));
    this.save(key, value);
    return value;
  }

  /** Does nothing if the key is absent. */
  remove(key: K): void {
    const positionKey = this.positionKey(key);
    if (!hasEntry(positionKey)) return;

    const position = readEntry<u64>(positionKey);
    const last = this.size() - 1;
    if (position != last) this.place(this.keyAt(last), position);
    removeEntry(this.slotKey(last));
    removeEntry(positionKey);
    removeEntry(this.keyOf(key));
    if (last == 0) removeEntry(this.section(SIZE));
    else saveEntry<u64>(this.section(SIZE), last);
  }

  /** Aborts unless `position` is below `size()`. */
  keyAt(position: u64): K {
    return loadEntry<K>(this.slotKey(position), this.namespace);
  }

  /** Up to `limit` entries, after skipping `offset` from the first or, descending, the last. */
  page(offset: u64, limit: u32, order: Order = Order.Ascending): Entry<K, V>[] {
    const size = this.size();
    const entries = new Array<Entry<K, V>>();
    for (let i = offset; i < size && i - offset < <u64>limit; i++) {
      const key = this.keyAt(order == Order.Ascending ? i : size - 1 - i);
      entries.push(new Entry<K, V>(key, this.load(key)));
    }
    return entries;
  }

  private place(key: K, position: u64): void {
    saveEntry<K>(this.slotKey(position), key);
    saveEntry<u64>(this.positionKey(key), position);
  }

  private positionKey(key: K): Bytes {
    return joinKey(this.section(POSITION_BY_KEY), encodeKey<K>(key));
  }

  private slotKey(position: u64): Bytes {
    return joinKey(this.section(KEY_BY_POSITION), encodeKey<u64>(position));
  }

  private section(tag: u8): Bytes {
    return joinKey(this.keyPrefix, [tag]);
  }
}

/** One `IndexedMap` for each first key part: `streams.prefix(owner).page(0, 20)`. */
export class IndexedMap2<A, K, V> extends KeySpace {
  constructor(namespace: string) {
    super(namespace, false);
  }

  prefix(first: A): IndexedMap<K, V> {
    return this.nest<IndexedMap<K, V>>(new IndexedMap<K, V>(this.namespace), encodeKey<A>(first));
  }
}
