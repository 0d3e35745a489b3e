import { BoundedCache } from "../base/bounded-cache.js";
import type { LoaderLike, LoadParams } from "../base/loader-contract.js";
import { shared } from "../base/shared.js";
import { LoadOnce, type Slot, type SlotStore } from "./load-once.js";
import type { PinnedParams } from "./load-params.js";

/** Enough for every path that a thousand locales ask for. */
const MOST_KEPT = 16_384;

/** How many new `loadParams` have their files kept. */
const MOST_ON_TRIAL = 8;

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

class FileCache extends LoadOnce {
  /** Which of many files was the first to exist, so that the missing ones are not gone through again. */
  readonly choices = new BoundedCache<number>();

  constructor(readonly slots = new BoundedSlots()) {
    super(slots);
  }
}

/**
 * What one loader has answered to ilib's interfaces, which share it across the process.
 *
 * `loadParams` may be new for each request, and each gets its own copy of the files. So new ones are
 * on trial, and only those that come back after they were dropped join the lasting cache.
 */
class LoaderCache {
  /** Set once the loader has shown that it can tell which files it has. */
  knowsItsFiles = false;
  readonly #lasting = new FileCache();
  readonly #onTrial = new Map<string, FileCache>();
  readonly #dropped = new BoundedCache<true>();
  /** A request that is still under way must not count as one that came back. */
  readonly #inUse = new WeakMap<LoadParams, { key: string; files: FileCache }>();

  filesFor({ key, given }: PinnedParams): FileCache {
    if (typeof given !== "object" || !given) return this.#lasting;
    const used = this.#inUse.get(given);
    if (used?.key === key) return used.files;
    const files = this.#dropped.get(key) ? this.#lasting : this.#trialOf(key);
    this.#inUse.set(given, { key, files });
    return files;
  }

  #trialOf(key: string): FileCache {
    const files = this.#onTrial.get(key) ?? new FileCache();
    this.#onTrial.set(key, files);
    if (this.#onTrial.size > MOST_ON_TRIAL) {
      const [oldest] = this.#onTrial.keys();
      this.#onTrial.delete(oldest);
      this.#dropped.set(oldest, true);
    }
    return files;
  }
}

function registry(): { byLoader: WeakMap<LoaderLike, LoaderCache> } {
  return shared("loader-caches-2", () => ({ byLoader: new WeakMap() }));
}

export function cacheOf(loader: LoaderLike): LoaderCache {
  const { byLoader } = registry();
  const cache = byLoader.get(loader) ?? new LoaderCache();
  byLoader.set(loader, cache);
  return cache;
}

export function fileCacheOf(loader: LoaderLike, params: PinnedParams): FileCache {
  return cacheOf(loader).filesFor(params);
}

/** Of one loader, or of all. */
export function forgetLoadedFiles(loader?: LoaderLike): void {
  if (loader) registry().byLoader.delete(loader);
  else registry().byLoader = new WeakMap();
}
