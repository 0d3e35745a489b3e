import { isRecord } from "../base/arguments.js";
import { mergeData } from "../loading/merge.js";

type Data = Record<string, unknown>;

/**
 * Merges two objects deeply into a new object.
 *
 * @param first - The general values. It is not changed.
 * @param second - The values that win. It is not changed.
 * @param replace - If true, an array in `second` replaces the array in `first` instead of being
 *   appended to it.
 * @param _firstName - Ignored.
 * @param _secondName - Ignored.
 */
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

/**
 * Copies an object's properties to another.
 *
 * @param source - Its own enumerable properties are copied, except `__proto__`.
 * @param target - Changed in place. If either object is missing, nothing happens.
 */
export function shallowCopy(source?: object, target?: object): void {
  if (source && target) copyEach(source, target, (value) => value);
}

/**
 * Copies an object's properties to another, with new objects and arrays at every depth.
 *
 * @param from - Its own enumerable properties are copied, except `__proto__`.
 * @param to - Changed in place, and returned.
 */
export function deepCopy<Target extends object>(from: object | undefined, to: Target): Target {
  copyEach(from ?? {}, to, clone);
  return to;
}

function clone(value: unknown): unknown {
  if (value instanceof Date) return new Date(value);
  if (Array.isArray(value)) return value.map(clone);
  return isRecord(value) ? deepCopy(value, {}) : value;
}

/**
 * Whether all of an object's properties are `undefined`.
 *
 * @param object - `null` and `undefined` count as empty.
 */
export function isEmpty(object?: object | null): boolean {
  return Object.values(object ?? {}).every((value) => value === undefined);
}

/**
 * The index of an item in an array, or -1.
 *
 * @param array - `null` and `undefined` count as empty.
 * @param item - Compared with `===`.
 */
export function indexOf<Item>(array: readonly Item[] | undefined | null, item: Item): number {
  return array?.indexOf(item) ?? -1;
}

/**
 * Binds a method to an object. It returns `undefined` if the object or the method is missing.
 *
 * @param scope - The `this` of each call.
 * @param method - A function, or the name of a method of `scope`.
 * @param leading - Arguments that come before those of each call.
 */
export function bind(
  scope: object | undefined | null,
  method?: string | ((...args: never[]) => unknown),
  ...leading: unknown[]
): ((...args: unknown[]) => unknown) | undefined {
  const found = typeof method === "string" ? (scope as Data | undefined)?.[method] : method;
  if (!scope || typeof found !== "function") return undefined;
  return (...args) => Reflect.apply(found, scope, [...leading, ...args]) as unknown;
}

/**
 * Replaces characters by a table.
 *
 * @param text - Read by code points. A character that the table lacks stays.
 * @param map - The replacement of each character. An array maps the digits 0 to 9.
 */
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

/**
 * Writes a text in upper-case hexadecimal.
 *
 * @param text - Each UTF-16 unit becomes one number.
 * @param digits - The least number of digits for each unit, from 1 to 8. Any other value means 4.
 */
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
