import { invalidArgument } from "../../base/error.js";
import type { Quantity } from "./category.js";

/** The digits of a number's absolute value, from which UTS #35 takes its plural operands. */
export interface Decimal {
  /** Without leading zeros. */
  whole: string;
  /** With trailing zeros, which are visible. */
  fraction: string;
  /** The exponent of compact notation: 6 for "1.2c6", which is read as "1.2 million". */
  compact: number;
}

const NUMBER = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d+))?(?:([ce])([+-]?\d{1,3}))?$/;

export function toDecimal(quantity: Quantity): Decimal {
  const match = typeof quantity !== "object" && NUMBER.exec(String(quantity));
  if (!match) throw invalidArgument("a quantity", "a number, or a string of digits", quantity);
  const [, whole, fraction = "", notation, power = "0"] = match;
  const exponent = Number(power);
  const point = Math.max(whole.length + exponent, 0);
  const digits = (whole + fraction).padStart(fraction.length - exponent, "0").padEnd(point, "0");
  return {
    whole: digits.slice(0, point).replace(/^0+/, "") || "0",
    fraction: digits.slice(point),
    compact: notation === "c" ? exponent : 0,
  };
}

export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}
