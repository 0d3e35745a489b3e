import { detached } from "./detached.js";

/** The total weight that a cache may reach. An entry weighs its key's length plus a fixed share. */
const CAPACITY = 0x80000;

/**
 * A cache with a limit on its entries, and on the total length of its keys: half a million
 * characters. It is emptied when full. Unlike least-recently-used eviction, that makes a hit no
 * slower.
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

  /** Stores a value that holds slices of its key. The value is made from a detached copy of the key. */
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
