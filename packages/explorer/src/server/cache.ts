const MAX_ENTRIES = 500;

/** Lets any number of open pages share one read of the chains. */
export class Cache {
  readonly #entries = new Map<string, { value: Promise<unknown>; expiresMs: number }>();

  /** A value, or a failure, lasts `lifeMs` from when it arrived. */
  get<Value>(key: string, lifeMs: number, load: () => Promise<Value>): Promise<Value> {
    const known = this.#entries.get(key);
    if (known && performance.now() < known.expiresMs) return known.value as Promise<Value>;

    if (this.#entries.size >= MAX_ENTRIES) this.clear();
    const entry = { value: load(), expiresMs: Infinity };
    const startLife = () => (entry.expiresMs = performance.now() + lifeMs);
    entry.value.then(startLife, startLife);
    this.#entries.set(key, entry);
    return entry.value;
  }

  clear(): void {
    this.#entries.clear();
  }
}
