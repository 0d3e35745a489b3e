import type { LoaderLike } from "../base/loader-contract.js";
import { callAsync, callSync, isKnownMissing } from "./call-loader.js";
import type { FileKind } from "./file-kind.js";
import { type Slot, slotOf } from "./load-once.js";
import type { PinnedParams } from "./load-params.js";
import { cacheOf, fileCacheOf } from "./loader-caches.js";
import { step, type Task } from "./task.js";

/** Where files of one kind come from. */
export interface FileSource<Value> {
  loader: LoaderLike;
  kind: FileKind<Value>;
  params: PinnedParams;
  /** The directory of the paths, for a loader that takes one. */
  root?: string;
}

/** Loads each file once, giving `undefined` for those that are missing. */
export function* load<Value>(
  source: FileSource<Value>,
  paths: string[],
): Task<(Value | undefined)[]> {
  const known = new Map(paths.map((path) => [path, knownSlot(source, path)]));
  const wanted = [...known.keys()].filter((path) => !known.get(path));
  if (wanted.length) {
    const loaded = yield* step({
      what: wanted.join(", "),
      now: () => loadNow(source, wanted),
      // One request per file, so that a failure reaches only those who wait for that file.
      later: () => Promise.all(wanted.map((path) => loadLater(source, path))),
    });
    wanted.forEach((path, index) => known.set(path, loaded[index]));
  }
  return paths.map((path) => known.get(path)?.value as Value | undefined);
}

/** Marks paths that the application really uses, so that missing ones are never requested again. */
export function keep(source: FileSource<unknown>, paths: string[]): void {
  const cache = fileCacheOf(source.loader, source.params);
  for (const path of paths) cache.slots.keep(keyOf(source, path));
}

/** Whether asking a loader for a file that it lacks costs no request. */
export function knowsItsFiles(loader: LoaderLike): boolean {
  const cache = cacheOf(loader);
  // Test with a file that no application has. Only a loader that cannot tell says that it exists.
  cache.knowsItsFiles ||= isKnownMissing(loader, "und/ZZ/none.json");
  return cache.knowsItsFiles;
}

function knownSlot(source: FileSource<unknown>, path: string): Slot | undefined {
  const cache = fileCacheOf(source.loader, source.params);
  const key = keyOf(source, path);
  const slot = cache.get(key);
  if (slot || cache.isPending(key)) return slot;
  // `isAvailable` takes no root, so with a root its answer would be about the wrong directory.
  return !source.root && isKnownMissing(source.loader, path) ? cache.set(key, {}) : undefined;
}

function loadNow(source: FileSource<unknown>, paths: string[]): Slot[] | undefined {
  const cache = fileCacheOf(source.loader, source.params);
  const files = callSync(source.loader, paths, source.params.forLoader(), source.root);
  return (
    files &&
    paths.map((path, index) =>
      cache.set(keyOf(source, path), slotOf(source.kind, path, files[index])),
    )
  );
}

function loadLater(source: FileSource<unknown>, path: string): Promise<Slot> {
  const { loader, params } = source;
  const start = async (): Promise<Slot> => {
    const [content] = await callAsync(loader, [path], params.forLoader(), source.root);
    return slotOf(source.kind, path, content);
  };
  // If the parameters change during the request, the loader may have read the old or the new ones,
  // so the result is not cached.
  return fileCacheOf(loader, params).request(keyOf(source, path), start, params.isUnchanged);
}

function keyOf({ kind, params, root = "" }: FileSource<unknown>, path: string): string {
  return `${kind.name} ${params.key} ${root}\0${path}`;
}
