import type { LoadParams } from "../base/loader-contract.js";
import { shared } from "../base/shared.js";

/**
 * Parameters may change what a loader returns, so they are part of a cached file's key. Plain
 * members compare by value, and objects by identity: a doubt costs a load, never a wrong file.
 */
export function paramsKey(params: LoadParams | undefined): string {
  if (params == null) return "[]";
  const isPlain = Object.getPrototypeOf(params) === Object.prototype;
  const members = isPlain ? Object.entries(params) : [["", params] as const];
  return JSON.stringify(members.map(([name, value]) => [name, typeof value, identify(value)]));
}

function identify(value: unknown): string | number {
  if (Object(value) !== value) return String(value);
  const registry = shared("identities", () => ({ ids: new WeakMap<object, number>(), count: 0 }));
  const id = registry.ids.get(value as object) ?? registry.count++;
  registry.ids.set(value as object, id);
  return id;
}
