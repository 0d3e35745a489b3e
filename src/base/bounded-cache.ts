import { detached } from "./detached.js";

/** The total weight that a cache may reach. An entry weighs its key's length plus a fixed share. */
const CAPACITY = 0x80000;

/**
 * A cache that is bounded in entries, and to half a million characters of keys. It starts afresh
 * when full: unlike least-recently-used eviction, that adds nothing to the cost of a hit.
 */
export class BoundedCache<Value> {
  readonly #entries = new Map<string, Value>();
  readonly #entryWeight: number;
  #weight = 0;

  constructor(mostEntries = 4096) {
    this.#entryWeight = CAPACITY / mostEntries;
  }

  get(key: string): Value | undefined {
    return this.#entries.get(key);
  }

  /** For a value that holds parts of its key, and so must be made from a detached one. */
  setFrom(key: string, make: (key: string) => Value): Value {
    const own = detached(key);
    return this.#add(own, make(own));
  }

  set(key: string, value: Value): Value {
    return this.#add(detached(key), value);
  }

  #add(key: string, value: Value): Value {
    const weight = key.length + this.#entryWeight;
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
