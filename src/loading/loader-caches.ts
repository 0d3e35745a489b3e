import { BoundedCache } from "../base/bounded-cache.js";
import type { LoaderLike, LoadParams } from "../base/loader-contract.js";
import { shared } from "../base/shared.js";
import { LoadOnce, type Slot, type SlotStore } from "./load-once.js";
import type { PinnedParams } from "./load-params.js";

/** Enough for every path that a thousand locales ask for. */
const MOST_KEPT = 16_384;

/** How many new `loadParams` values have a cache of their own at one time. */
const MOST_ON_TRIAL = 8;

const MISSING: Slot = {};

/**
 * Caches missing files apart from found files. Anyone can request a locale that has no files, and
 * such requests must not evict real data.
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

  /**
   * If a file is missing, remembers that permanently. A full set takes no more keys, and evicts
   * none.
   */
  keep(key: string): void {
    if (this.#missing.get(key) && this.#keptMissing.size < MOST_KEPT) this.#keptMissing.add(key);
  }
}

class FileCache extends LoadOnce {
  /**
   * For a list of candidate files, the index of the first that exists. It saves trying the others
   * again.
   */
  readonly choices = new BoundedCache<number>();

  constructor(readonly slots = new BoundedSlots()) {
    super(slots);
  }
}

/**
 * The files that one loader has delivered to ilib's interfaces, shared by the whole process.
 *
 * `loadParams` may differ for each request, and each value needs its own copy of the files. So a
 * new value gets a trial cache, of which only a few are kept. A value that is used again after its
 * trial cache was dropped moves to the lasting cache.
 */
class LoaderCache {
  /** Set once the loader has shown that it can tell which files it has. */
  knowsItsFiles = false;
  readonly #lasting = new FileCache();
  readonly #onTrial = new Map<string, FileCache>();
  readonly #dropped = new BoundedCache<true>();
  /**
   * Keeps a running call on the cache that it began with, so that it does not count as a second
   * use.
   */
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

/** Empties the cache of one loader, or of all loaders. */
export function forgetLoadedFiles(loader?: LoaderLike): void {
  if (loader) registry().byLoader.delete(loader);
  else registry().byLoader = new WeakMap();
}
