// `base/` holds the small parts that every other folder may import: the error class, argument
// checks, the types of text, locales and loaders, and a bounded cache. It imports no other folder.

import { invalidArgument } from "./error.js";

/** Checks an option against its allowed values, of which the first is the default. */
export function oneOf<T extends string>(name: string, value: unknown, allowed: readonly T[]): T {
  if (value === undefined) return allowed[0];
  if (allowed.includes(value as T)) return value as T;
  throw invalidArgument(name, `one of ${allowed.join(", ")}`, value);
}

/** Rejects a primitive value in place of an options object, which would be silently ignored. */
export function toOptions<T extends object>(options: T | null | undefined): Partial<T> {
  if (typeof options === "object" || options === undefined) return options ?? {};
  throw invalidArgument("options", "an object", options);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
