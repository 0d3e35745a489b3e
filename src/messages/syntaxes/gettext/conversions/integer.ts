import { invalidArgument } from "../../../../base/error.js";
import { toQuantity } from "../../../tree/values.js";
import { type Conversion, type Language, padNumber, withSpaces } from "./layout.js";
import type { Localize } from "./local-digits.js";
import { asUnsigned } from "./values.js";

const BASES: Partial<Record<string, number>> = { b: 2, o: 8, x: 16, X: 16 };

/** The size and the signedness of one of C's integer types. */
export type IntegerType = [bits: number, isUnsigned: boolean];

/** `%d`, `%x` and their kin. `type` is given for C only. Python's braces refuse a fraction. */
export function printfInteger(
  letter: string,
  rules: Language | "braces",
  type: IntegerType | null,
  localize: Localize | null,
): Conversion {
  const base = BASES[letter] ?? 10;
  return (value, layout, context, name) => {
    const whole = toWhole(value, name, rules !== "braces");
    const integer = type ? inType(whole, type, name) : whole;
    const { precision, isAlternate } = layout;
    const isC = rules === "c";
    let digits = (integer < 0 ? -integer : integer).toString(base).padStart(precision ?? 0, "0");
    if (isC && precision === 0 && !integer) digits = "";
    if (letter === "X") digits = digits.toUpperCase();

    let prefix = integer < 0 ? "-" : type?.[1] ? "" : (layout.sign ?? "");
    if (isAlternate && isC && base === 8) digits = digits.replace(/^(?!0)/, "0");
    else if (isAlternate && base !== 10 && (integer || !isC)) prefix += `0${letter}`;
    if (localize && base === 10) digits = localize(digits, context);
    const field = isC && precision !== undefined ? withSpaces(layout) : layout;
    return padNumber(prefix, digits, "", field, base === 10 ? 3 : 4);
  };
}

/** A value that fits in a `number` stays a `number`, since bigints are slow. */
function toWhole(value: unknown, name: string, mayTruncate: boolean): number | bigint {
  const quantity = toQuantity(value, name);
  if (typeof quantity === "bigint") return quantity;
  const number = Number(quantity);
  if (!Number.isFinite(number) || (!mayTruncate && !Number.isInteger(number))) {
    throw invalidArgument(`the value of {${name}}`, "a whole number", value);
  }
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return Math.trunc(number);
  return BigInt(typeof quantity === "string" ? quantity.split(".")[0] : number);
}

/**
 * Converts an integer as C does: it wraps to fit `char` or `short`, and a negative value wraps in
 * an unsigned type. A value too large for a wider type could not be passed in C, and is written in
 * full.
 */
function inType(
  integer: number | bigint,
  [bits, isUnsigned]: IntegerType,
  name: string,
): number | bigint {
  if (bits < 32) {
    return isUnsigned
      ? BigInt.asUintN(bits, BigInt(integer))
      : BigInt.asIntN(bits, BigInt(integer));
  }
  return isUnsigned && integer < 0 ? asUnsigned(integer, bits, name) : integer;
}
