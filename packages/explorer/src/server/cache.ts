const MAX_ENTRIES = 500;
const MAX_EXTRA_LIFE_MS = 10_000;

/** Lets any number of open pages share one read of the chains. */
export class Cache {
  readonly #entries = new Map<string, { value: Promise<unknown>; expiresMs: number }>();

  /** A value, or a failure, lasts `lifeMs` from when it arrived, and a slow one longer, so that polling never fills the server. */
  get<Value>(key: string, lifeMs: number, load: () => Promise<Value>): Promise<Value> {
    const known = this.#entries.get(key);
    if (known && performance.now() < known.expiresMs) return known.value as Promise<Value>;

    if (this.#entries.size >= MAX_ENTRIES) this.clear();
    const startMs = performance.now();
    const entry = { value: load(), expiresMs: Infinity };
    const startLife = () => {
      const nowMs = performance.now();
      entry.expiresMs = nowMs + lifeMs + Math.min(2 * (nowMs - startMs), MAX_EXTRA_LIFE_MS);
    };
    entry.value.then(startLife, startLife);
    this.#entries.set(key, entry);
    return entry.value;
  }

  clear(): void {
    this.#entries.clear();
  }
}
