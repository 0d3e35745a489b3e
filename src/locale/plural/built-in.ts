import * as cardinals from "make-plural/cardinals";
import * as ordinals from "make-plural/ordinals";
import type { PluralCategory, PluralRule } from "./category.js";
import { type Decimal, toDecimal, withoutTrailingZeros } from "./decimal.js";

export type PluralType = "cardinal" | "ordinal";

type MakePluralRule = (n: number | string, compact?: number) => PluralCategory;

/** The rule of `make-plural` for exactly this directory, such as `pt` or `pt/PT`. */
export function builtInRule(directory: string, type: PluralType): PluralRule | undefined {
  const rules: Partial<Record<string, MakePluralRule>> = type === "cardinal" ? cardinals : ordinals;
  const rule = rules[directory.replace("/", "_")];
  if (!rule) return undefined;
  return (quantity) => {
    if (Number.isSafeInteger(quantity)) return rule(Math.abs(quantity as number));
    const decimal = toDecimal(quantity);
    return rule(standIn(decimal), decimal.compact);
  };
}

/**
 * `make-plural` reads a number's text, and also compares it as a float. This gives it plain digits
 * of the same class, few enough for a float to hold: no rule looks past the last 6 of the whole
 * part or the last 2 of the fraction.
 */
function standIn({ whole, fraction }: Decimal): string {
  const significant = withoutTrailingZeros(fraction).length;
  // Sinhala counts 0.1, 0.01 and so on as singular; a float holds them down to about 1e-300.
  const isTiny = whole === "0" && significant < 300 && Number(fraction) === 1;
  if (whole.length > 8) whole = "1" + whole.slice(-7);
  if (significant > 5 && !isTiny) fraction = "1" + fraction.slice(significant - 2, significant + 2);
  return fraction ? `${whole}.${fraction}` : whole;
}
