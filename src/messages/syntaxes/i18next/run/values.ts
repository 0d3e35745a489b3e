import { countReferredValue } from "../../../render/references.js";
import { lookUp } from "../../../tree/values.js";

/** Finds a placeholder's value. `undefined` leaves the placeholder as it is written. */
export type Read = (values: object) => unknown;

/** Reads `{{name}}`. A value that is given as `null` or `undefined` is written as nothing. */
export function i18nextValue(name: string): Read {
  return (values) => {
    const value = lookUp(values, name);
    countReferredValue(value);
    return value ?? (value === null || isGiven(values, name) ? "" : undefined);
  };
}

/** Reads `{{user.name}}`. */
export function i18nextPath(path: string): Read {
  return (values) => {
    const value = valueAt(values, path);
    return value ?? (value === null || isGiven(values, path) ? "" : undefined);
  };
}

/** The value of a name that may have dots, each of which leads into an object or is part of a name. */
export function valueAt(values: object, path: string): unknown {
  const value = memberAt(values, path);
  countReferredValue(value);
  return value;
}

function memberAt(holder: unknown, path: string): unknown {
  if (typeof holder !== "object" || !holder) return undefined;
  if (path === "length" && Array.isArray(holder)) return holder.length;
  for (let dot = path.indexOf("."); dot >= 0; dot = path.indexOf(".", dot + 1)) {
    const branch = lookUp(holder, path.slice(0, dot));
    if (typeof branch !== "object" || !branch) continue;
    const value = memberAt(branch, path.slice(dot + 1));
    if (value !== undefined) return value;
    break;
  }
  return lookUp(holder, path);
}

function isGiven(values: object, name: string): boolean {
  return values instanceof Map ? values.has(name) : Object.hasOwn(values, name);
}

export function namesOf(values: object): Iterable<string> {
  return values instanceof Map ? (values as Map<string, unknown>).keys() : Object.keys(values);
}

export function entriesOf(values: object): Iterable<[name: string, value: unknown]> {
  return values instanceof Map ? (values as Map<string, unknown>) : Object.entries(values);
}
