import { env } from '@massalabs/massa-as-sdk/assembly/env/env';
import { Bytes } from '../codec/bytes';
import { Option } from '../codec/option';
import { decodeBare } from '../codec/reader';
import { encodeBare } from '../codec/writer';

// Typed access to one datastore entry, shared by all containers.

export function hasEntry(key: Bytes): bool {
  return env.has(key);
}

/** The value of an entry that is known to exist. */
export function readEntry<T>(key: Bytes): T {
  return decodeBare<T>(env.get(key), 'stored value');
}

export function loadEntry<T>(key: Bytes, namespace: string): T {
  if (!env.has(key)) throw new Error('Not found in "' + namespace + '"');
  return readEntry<T>(key);
}

export function mayLoadEntry<T>(key: Bytes): Option<T> {
  return env.has(key) ? Option.some<T>(readEntry<T>(key)) : Option.none<T>();
}

export function loadEntryOr<T>(key: Bytes, fallback: T): T {
  return env.has(key) ? readEntry<T>(key) : fallback;
}

export function saveEntry<T>(key: Bytes, value: T): void {
  env.set(key, encodeBare<T>(value));
}

export function removeEntry(key: Bytes): void {
  if (env.has(key)) env.del(key);
}
