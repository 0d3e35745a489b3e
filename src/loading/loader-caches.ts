import { BoundedCache } from "../base/bounded-cache.js";
import type { LoaderLike } from "../base/loader-contract.js";
import { shared } from "../base/shared.js";
import { LoadOnce, type Slot, type SlotStore } from "./load-once.js";

/** Enough for every path that a thousand locales ask for. */
const MOST_KEPT = 16_384;

const MISSING: Slot = {};

/**
 * Anyone can name a locale that has no files, so what is missing is held apart from what was found,
 * and cannot push it out.
 */
class BoundedSlots implements SlotStore<unknown> {
  readonly #found = new BoundedCache<Slot>();
  readonly #missing = new BoundedCache<Slot>();
  readonly #keptMissing = new Set<string>();

  get(key: string): Slot | undefined {
    return this.#found.get(key) ?? (this.#keptMissing.has(key) ? MISSING : this.#missing.get(key));
  }

  set(key: string, slot: Slot): void {
    (slot.value === undefined ? this.#missing : this.#found).set(key, slot);
  }

  /** Remembers for good that a file is missing, if it is. When full it takes no more, and drops none. */
  keep(key: string): void {
    if (this.#missing.get(key) && this.#keptMissing.size < MOST_KEPT) this.#keptMissing.add(key);
  }
}

/** What one loader has answered to ilib's interfaces, which share it across the process. */
class LoaderCache extends LoadOnce {
  /** Set once the loader has shown that it can tell which files it has. */
  knowsItsFiles = false;
  /** Which of many files was the first to exist, so that the missing ones are not gone through again. */
  readonly choices = new BoundedCache<number>();

  constructor(readonly slots = new BoundedSlots()) {
    super(slots);
  }
}

function registry(): { byLoader: WeakMap<LoaderLike, LoaderCache> } {
  return shared("loader-caches", () => ({ byLoader: new WeakMap() }));
}

export function cacheOf(loader: LoaderLike): LoaderCache {
  const { byLoader } = registry();
  const cache = byLoader.get(loader) ?? new LoaderCache();
  byLoader.set(loader, cache);
  return cache;
}

/** Of one loader, or of all. */
export function forgetLoadedFiles(loader?: LoaderLike): void {
  if (loader) registry().byLoader.delete(loader);
  else registry().byLoader = new WeakMap();
}
