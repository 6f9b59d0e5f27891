import { Bytes } from '../codec/bytes';
import { Option } from '../codec/option';
import { encodeBare } from '../codec/writer';
import { hasEntry, loadEntry, loadEntryOr, mayLoadEntry, removeEntry, saveEntry } from './entries';

/** One stored value. Its datastore key is its name. */
export class Item<T> {
  constructor(readonly name: string) {}

  /** The datastore key, for message triggers and outside readers. */
  get key(): Bytes {
    return encodeBare<string>(this.name);
  }

  exists(): bool {
    return hasEntry(this.key);
  }

  /** Aborts if nothing is stored. */
  load(): T {
    return loadEntry<T>(this.key, this.name);
  }

  mayLoad(): Option<T> {
    return mayLoadEntry<T>(this.key);
  }

  loadOr(fallback: T): T {
    return loadEntryOr<T>(this.key, fallback);
  }

  save(value: T): void {
    saveEntry<T>(this.key, value);
  }

  /** Stores and returns `change` of the value. Aborts if nothing is stored. */
  update(change: (value: T) => T): T {
    const value = change(this.load());
    this.save(value);
    return value;
  }

  /** Does nothing if nothing is stored. */
  remove(): void {
    removeEntry(this.key);
  }
}
