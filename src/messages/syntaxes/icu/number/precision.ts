import type { Quantity } from "../../../../locale/plural/category.js";
import { multiply, roundTo } from "./exact.js";

/** What patterns and skeletons are both read into: options, and the arithmetic that `Intl` lacks. */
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
