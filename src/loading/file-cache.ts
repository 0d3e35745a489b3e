import { BoundedCache } from "../base/bounded-cache.js";
import type { LoaderLike } from "../base/loader-contract.js";
import { shared } from "../base/shared.js";

/** What is known of a file. A missing one has no value. */
export interface Slot {
  value?: unknown;
}

/** Enough for every path that a thousand locales ask for. */
const MOST_KEPT = 16_384;

const MISSING: Slot = {};

/**
 * What one loader has answered. Anyone can name a locale that has no files, so what is missing is
 * held apart from what was found, and cannot push it out.
 */
export class FileCache {
  /** An entry lasts only as long as its request. */
  readonly pending = new Map<string, Promise<Slot>>();
  /** Set once the loader has shown that it can tell which files it has. */
  knowsItsFiles = false;
  readonly #found = new BoundedCache<Slot>();
  readonly #missing = new BoundedCache<Slot>();
  readonly #keptMissing = new Set<string>();

  get(key: string): Slot | undefined {
    return this.#found.get(key) ?? (this.#keptMissing.has(key) ? MISSING : this.#missing.get(key));
  }

  set(key: string, slot: Slot): Slot {
    return (slot.value === undefined ? this.#missing : this.#found).set(key, slot);
  }

  /** Remembers for good that a file is missing, if it is. When full it takes no more, and drops none. */
  keep(key: string): void {
    if (this.#missing.get(key) && this.#keptMissing.size < MOST_KEPT) this.#keptMissing.add(key);
  }
}

function registry(): { byLoader: WeakMap<LoaderLike, FileCache> } {
  return shared("file-caches", () => ({ byLoader: new WeakMap() }));
}

export function cacheOf(loader: LoaderLike): FileCache {
  const { byLoader } = registry();
  const cache = byLoader.get(loader) ?? new FileCache();
  byLoader.set(loader, cache);
  return cache;
}

/** Of one loader, or of all. */
export function forgetLoadedFiles(loader?: LoaderLike): void {
  if (loader) registry().byLoader.delete(loader);
  else registry().byLoader = new WeakMap();
}
