// ICU's number styles. pattern.ts and skeleton.ts parse a style into a `NumberStyle`, and
// pattern-format.ts and skeleton-format.ts write numbers in it. exact.ts has the decimal arithmetic
// that `Intl` lacks.
import type { Quantity } from "../../../../locale/plural/category.js";
import { multiply, roundTo } from "./exact.js";

/** A parsed pattern or skeleton: `Intl` options, and the arithmetic that `Intl` cannot do. */
export interface NumberStyle {
  options: Intl.NumberFormatOptions;
  /** A factor, in decimal form. */
  scale?: string;
  /** A step to round to, in decimal form. */
  increment?: string;
}

/** The number to hand to `Intl`. */
export function scaleAndRound(
  quantity: Quantity,
  { options, scale, increment }: NumberStyle,
): Quantity {
  const scaled = scale ? multiply(quantity, scale) : quantity;
  return increment ? roundTo(scaled, increment, options.roundingMode ?? "halfExpand") : scaled;
}

export function fractionDigits(least: number, most: number): Intl.NumberFormatOptions {
  return { minimumFractionDigits: least, maximumFractionDigits: most };
}

export function significantDigits(least: number, most: number): Intl.NumberFormatOptions {
  return { minimumSignificantDigits: least, maximumSignificantDigits: most };
}
