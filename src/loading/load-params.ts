import type { LoadParams } from "../base/loader-contract.js";
import { shared } from "../base/shared.js";

/**
 * A snapshot of a call's `loadParams`. They may change what a loader returns, so they are part of a
 * cached file's key. A snapshot is needed because the caller may change the object for its next
 * call.
 */
export interface PinnedParams {
  key: string;
  /** The caller's own object. */
  given: LoadParams | undefined;
  isUnchanged(): boolean;
  /** The caller's own object if it is unchanged, and otherwise the copy from the start of the call. */
  forLoader(): LoadParams | undefined;
}

export function pinParams(params?: LoadParams): PinnedParams {
  const key = keyOf(params);
  const copy = copyOf(params) as LoadParams | undefined;
  const isUnchanged = (): boolean => keyOf(params) === key;
  return { key, given: params, isUnchanged, forLoader: () => (isUnchanged() ? params : copy) };
}

function keyOf(params: LoadParams | undefined): string {
  return JSON.stringify(describe(params ?? {}, new Set()));
}

/** Plain data compares by value. Any other object compares by identity and by its visible entries. */
function describe(value: unknown, seen: Set<unknown>): unknown {
  if (!isPlain(value) || seen.has(value)) {
    return [identify(value), membersOf(value).map((member) => member.map(identify))];
  }
  seen.add(value);
  return Object.entries(value).map(([name, member]) => [name, describe(member, seen)]);
}

function membersOf(value: unknown): unknown[][] {
  if (typeof value !== "object" || !value) return [];
  if (value instanceof Date || value instanceof URL) return [[value.toJSON()]];
  // A Map, a Set, Headers or URLSearchParams.
  const { entries } = value as Partial<Map<unknown, unknown>>;
  return typeof entries === "function" && "forEach" in value
    ? [...entries.call(value)]
    : Object.entries(value);
}

function identify(value: unknown): string | number {
  if (Object(value) !== value) return `${typeof value} ${String(value)}`;
  const registry = shared("identities", () => ({ ids: new WeakMap<object, number>(), count: 0 }));
  const id = registry.ids.get(value as object) ?? registry.count++;
  registry.ids.set(value as object, id);
  return id;
}

function copyOf(value: unknown, seen = new Set<unknown>()): unknown {
  if (!isPlain(value) || seen.has(value)) return value;
  seen.add(value);
  if (Array.isArray(value)) return value.map((member) => copyOf(member, seen));
  return Object.fromEntries(
    Object.entries(value).map(([name, member]) => [name, copyOf(member, seen)]),
  );
}

function isPlain(value: unknown): value is object {
  if (typeof value !== "object" || !value) return false;
  return [Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(value) as object);
}
