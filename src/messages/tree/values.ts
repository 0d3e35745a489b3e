import { invalidArgument, IStringError, reasonOf } from "../../base/error.js";
import type { Quantity } from "../../locale/plural/category.js";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)$/;

export const NO_VALUES = {};

export function toParams(params: unknown): object {
  if (typeof params === "object" || params === undefined) return params ?? NO_VALUES;
  throw invalidArgument("params", "an object, an array or a Map", params);
}

export function lookUp(params: object, name: string): unknown {
  if (params instanceof Map) {
    return params.get(!params.has(name) && /^\d+$/.test(name) ? Number(name) : name);
  }
  const value = (params as Record<string, unknown>)[name];
  if (value === undefined || Object.hasOwn(params, name)) return value;
  // A getter of the caller's class is a value; a member that all objects or arrays inherit is not.
  return name in Object.prototype || Array.isArray(params) ? undefined : value;
}

/** `Trans` gives a tag's function as `<name>`, because a variable may have the same name. */
export function tagFunctionIn(values: object, name: string): unknown {
  return lookUp(values, `<${name}>`) ?? lookUp(values, name);
}

/** `String(value)`, which fails for an object with no usable `toString`. */
export function stringOf(value: unknown, name: string): string {
  if (typeof value === "string") return value;
  try {
    return String(value);
  } catch (cause) {
    const message = `the value of {${name}} has no string form: ${reasonOf(cause)}`;
    throw new IStringError("INVALID_ARGUMENT", message, { cause });
  }
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

export function isDecimal(text: string): boolean {
  return DECIMAL.test(text);
}

export function toQuantity(value: unknown, name: string): Quantity {
  if (isNumeric(value) || (typeof value === "string" && isDecimal(value))) return value;
  throw invalidArgument(`the value of {${name}}`, "a number", value);
}

/** The number that a string in decimal form stands for. Long integers stay exact. */
export function toNumeric(text: string | undefined): number | bigint | undefined {
  if (text === undefined || !isDecimal(text)) return undefined;
  const number = Number(text);
  const isLongInteger = Number.isFinite(number) && /^[+-]?\d{16,}$/.test(text);
  return isLongInteger ? BigInt(text) : number;
}
