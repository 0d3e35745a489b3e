import { isRecord } from "../base/arguments.js";
import { mergeData } from "../loading/merge.js";

type Data = Record<string, unknown>;

/** A deep merge into a new object, where the second wins. Arrays are joined unless `replace`. */
export function merge(
  first?: object,
  second?: object,
  replace?: boolean,
  _firstName?: string,
  _secondName?: string,
): Record<string, unknown> {
  const copy = mergeData({}, (first ?? {}) as Data, true);
  return mergeData(copy, (second ?? {}) as Data, Boolean(replace));
}

/** Copies an object's properties to another. */
export function shallowCopy(source?: object, target?: object): void {
  if (source && target) copyEach(source, target, (value) => value);
}

/** Copies an object's properties to another, with new objects and arrays at every depth. */
export function deepCopy<Target extends object>(from: object | undefined, to: Target): Target {
  copyEach(from ?? {}, to, clone);
  return to;
}

function clone(value: unknown): unknown {
  if (value instanceof Date) return new Date(value);
  if (Array.isArray(value)) return value.map(clone);
  return isRecord(value) ? deepCopy(value, {}) : value;
}

/** Whether an object has no property with a value. */
export function isEmpty(object?: object | null): boolean {
  return Object.values(object ?? {}).every((value) => value === undefined);
}

/** The index of an item in an array, or -1. */
export function indexOf<Item>(array: readonly Item[] | undefined | null, item: Item): number {
  return array?.indexOf(item) ?? -1;
}

/** Binds a method, or the method of that name, to an object and to leading arguments. */
export function bind(
  scope: object | undefined | null,
  method?: string | ((...args: never[]) => unknown),
  ...leading: unknown[]
): ((...args: unknown[]) => unknown) | undefined {
  const found = typeof method === "string" ? (scope as Data | undefined)?.[method] : method;
  if (!scope || typeof found !== "function") return undefined;
  return (...args) => Reflect.apply(found, scope, [...leading, ...args]) as unknown;
}

/** Replaces each character that the map has. An array maps digits. */
export function mapString(
  text: string,
  map?: readonly string[] | Readonly<Record<string, string>>,
): string {
  if (!map || !text) return text;
  return Array.from(
    text,
    (character) => (map as Record<string, string>)[character] || character,
  ).join("");
}

/** Each UTF-16 unit in upper-case hexadecimal, padded to `digits`: 1 to 8, or else 4. */
export function toHexString(text?: string, digits = 4): string {
  const width = digits >= 1 && digits <= 8 ? digits : 4;
  return (text ?? "").replace(/[^]/g, (unit) =>
    unit.charCodeAt(0).toString(16).toUpperCase().padStart(width, "0"),
  );
}

function copyEach(source: object, target: object, copy: (value: unknown) => unknown): void {
  for (const [key, value] of Object.entries(source)) {
    // Assigning to `__proto__` would replace the target's prototype.
    if (key !== "__proto__") (target as Data)[key] = copy(value);
  }
}
