import { isRecord } from "../base/arguments.js";

type Data = Record<string, unknown>;

/** A deep merge into new objects, where the second wins. Arrays are joined unless `replaceArrays`. */
export function mergeData(first: Data, second: Data, replaceArrays: boolean): Data {
  // Using entries instead of assignment keeps `__proto__` an ordinary key.
  const merged = new Map(Object.entries(first));
  for (const [key, value] of Object.entries(second)) {
    const earlier = merged.get(key);
    if (isRecord(value)) {
      merged.set(key, mergeData(isRecord(earlier) ? earlier : {}, value, replaceArrays));
    } else if (Array.isArray(value)) {
      merged.set(key, (Array.isArray(earlier) && !replaceArrays ? earlier : []).concat(value));
    } else if (value !== undefined) {
      merged.set(key, value);
    }
  }
  return Object.fromEntries(merged);
}
