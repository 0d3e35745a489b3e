import { invalidArgument } from "../../../../base/error.js";
import { lookUp } from "../../../tree/values.js";
import type { SizedValue } from "./layout.js";

export type Read = (values: object) => unknown;

/** The usual plural has the count as its only argument. `null` is a missing value. */
function argumentOf(values: object, name: string): unknown {
  return lookUp(values, name) ?? (name === "0" ? lookUp(values, "count") : undefined);
}

export function gettextArgument(name: string): Read {
  return (values) => argumentOf(values, name);
}

/**
 * Reads the value of a bare `%d`. That has no `Format`, so `localizeNumbers` applies to it, and it
 * accepts a number that the caller has already turned into text or markup. `unsignedBits` is 0 for
 * a signed type.
 */
export function gettextWholeArgument(name: string, unsignedBits: number): Read {
  return (values) => {
    const value = argumentOf(values, name);
    if (Number.isSafeInteger(value) && (value as number) >= 0) return value;
    if (typeof value !== "bigint" && !Number.isFinite(value)) return value;
    const whole = typeof value === "bigint" ? value : Math.trunc(value as number);
    if (unsignedBits && whole < 0) return asUnsigned(whole, unsignedBits, name);
    // From here on, a number would be written with an exponent.
    return whole >= 1e21 || whole <= -1e21 ? BigInt(whole) : whole;
  };
}

export function asUnsigned(negative: number | bigint, bits: number, name: string): bigint {
  if (negative >= -(2 ** (bits - 1))) return BigInt.asUintN(bits, BigInt(negative));
  throw invalidArgument(`the value of {${name}}`, `an integer of ${bits} bits`, negative);
}

/** Python's `{user.name}` and `{items[0]}`. A value with the whole name comes first. */
export function pythonMemberArgument(path: string[]): Read {
  const [first, ...members] = path;
  const name = path.join(".");
  return (values) =>
    lookUp(values, name) ??
    members.reduce(
      (owner, member) => (typeof owner === "object" && owner ? lookUp(owner, member) : undefined),
      argumentOf(values, first),
    );
}

/** A `SizedValue`. If any of its arguments is missing, the placeholder stays as it is written. */
export function printfSizedArgument(value: Read, width: Read | null, precision: Read | null): Read {
  const reads = [value, width, precision];
  return (values) => {
    const sized = reads.map((read) => read?.(values)) as SizedValue;
    return reads.some((read, index) => read && sized[index] === undefined) ? undefined : sized;
  };
}

/** Reads nothing. The part for a `*` exists only so that the tools can see its argument. */
export function printfSizeArgument(): Read {
  return () => undefined;
}

/** The value of `{name}`, `%(name)s`, `%s`, `%(name)d` or `%d`, for a text that is not parsed. */
export function gettextSimpleValue(values: object, written: string): unknown {
  const isBraced = written[0] === "{";
  const name = isBraced ? written.slice(1, -1) : written.slice(2, -2) || "0";
  if (isBraced) return lookUp(values, name);
  return written.endsWith("d") ? gettextWholeArgument(name, 0)(values) : argumentOf(values, name);
}
