/** The total weight that a cache may reach. An entry weighs its key's length plus a fixed share. */
const CAPACITY = 1 << 19;
const ENTRY_WEIGHT = 128;

/**
 * A cache of at most 4,096 entries and half a million characters of keys. It starts afresh when
 * full: unlike least-recently-used eviction, that adds nothing to the cost of a hit.
 */
export class BoundedCache<Value> {
  readonly #entries = new Map<string, Value>();
  #weight = 0;

  get(key: string): Value | undefined {
    return this.#entries.get(key);
  }

  set(key: string, value: Value): Value {
    const weight = key.length + ENTRY_WEIGHT;
    if (weight > CAPACITY) return value;
    if (this.#weight + weight > CAPACITY) this.clear();
    this.#weight += weight;
    this.#entries.set(key, value);
    return value;
  }

  clear(): void {
    this.#entries.clear();
    this.#weight = 0;
  }
}
