import { isRecord } from "../base/arguments.js";
import { BoundedCache } from "../base/bounded-cache.js";
import { IStringError, reasonOf, show } from "../base/error.js";
import type { LoaderLike, LoadParams } from "../base/loader-contract.js";
import { shared } from "../base/shared.js";
import { callAsync, callSync } from "./call-loader.js";
import type { MaybePromise } from "./delivery.js";
import { paramsKey } from "./params-key.js";

/** A kind of file. What `read` makes of a file is cached; if it throws, the file is malformed. */
export interface FileKind<Value> {
  name: string;
  read(content: unknown, path: string): Value;
}

export interface LoadRequest {
  sync: boolean;
  loadParams?: LoadParams;
}

/** A missing file is cached too, as a slot without a value. */
interface Slot {
  value?: unknown;
}

interface Store {
  loaded: BoundedCache<Slot>;
  /** An entry lasts only as long as its request. */
  pending: Map<string, Promise<Slot>>;
}

function stores(): { byLoader: WeakMap<LoaderLike, Store> } {
  return shared("files", () => ({ byLoader: new WeakMap() }));
}

function storeOf(loader: LoaderLike): Store {
  const { byLoader } = stores();
  const store = byLoader.get(loader) ?? { loaded: new BoundedCache(), pending: new Map() };
  byLoader.set(loader, store);
  return store;
}

export function forgetLoadedFiles(): void {
  stores().byLoader = new WeakMap();
}

/** For a kind of file that has to be a JSON object. */
export function toRecord(content: unknown): Record<string, unknown> {
  if (isRecord(content)) return content;
  throw new Error(
    `expected a JSON object, found ${Array.isArray(content) ? "an array" : show(content)}`,
  );
}

/** Loads each file once, giving `undefined` for those that are missing. */
export function load<Value>(
  loader: LoaderLike,
  paths: string[],
  kind: FileKind<Value>,
  { sync, loadParams }: LoadRequest,
): MaybePromise<(Value | undefined)[]> {
  const { loaded, pending } = storeOf(loader);
  const prefix = `${kind.name} ${paramsKey(loadParams)} `;
  const slots = new Map<string, MaybePromise<Slot>>();
  const wanted: string[] = [];
  for (const path of new Set(paths)) {
    const slot = loaded.get(prefix + path) ?? (sync ? undefined : pending.get(prefix + path));
    if (!slot && loader.isAvailable?.(path) !== false) wanted.push(path);
    slots.set(path, slot ?? {});
  }
  const accept = (path: string, content: unknown): Slot =>
    loaded.set(prefix + path, content == null ? {} : { value: read(kind, content, path) });
  const valuesOf = (settled: Slot[]): (Value | undefined)[] =>
    settled.map(({ value }) => value as Value | undefined);

  if (sync) {
    const files = wanted.length ? callSync(loader, wanted, loadParams) : [];
    wanted.forEach((path, index) => slots.set(path, accept(path, files[index])));
    return valuesOf(paths.map((path) => slots.get(path) as Slot));
  }
  // One request per file, so that a failure reaches only those who wait for that file.
  for (const path of wanted) {
    const slot = callAsync(loader, [path], loadParams)
      .then(([content]) => accept(path, content))
      .finally(() => pending.delete(prefix + path));
    pending.set(prefix + path, slot);
    slots.set(path, slot);
  }
  return Promise.all(paths.map((path) => Promise.resolve(slots.get(path) as Slot))).then(valuesOf);
}

function read<Value>(kind: FileKind<Value>, content: unknown, path: string): Value {
  try {
    return kind.read(content, path);
  } catch (cause) {
    const message = `${path} is malformed: ${reasonOf(cause)}`;
    throw new IStringError("INVALID_DATA", message, { path, cause });
  }
}
