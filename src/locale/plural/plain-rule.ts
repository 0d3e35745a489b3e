import type { PluralCategory, PluralRule, Quantity } from "./category.js";
import { type Decimal, withoutTrailingZeros } from "./decimal.js";

/**
 * A rule of `make-plural`. It reads no sign and no exponent, and compares as floating point.
 * `compact` is the exponent of compact notation.
 */
export type PlainRule = (digits: number | string, compact?: number) => PluralCategory;

/** No rule reads more digits: the highest modulus is 1,000,000, and for a fraction it is 100. */
const WHOLE_DIGITS = 7;
const FRACTION_DIGITS = 2;

/** A rule converts each number to a string, which is slow, so small counts are cached. */
const MOST_REMEMBERED = 1000;

/** From 900 on, only the last two digits decide a category, unless both are zeros. */
const FIRST_PERIODIC = 900;

/**
 * Wraps a rule so that it is exact for any quantity. `digitsOf` parses a quantity that is not a
 * safe integer, or throws.
 */
export function forAnyQuantity(
  rule: PlainRule,
  digitsOf: (quantity: Quantity) => Decimal,
): PluralRule {
  const known: PluralCategory[] = [];
  return (quantity) => {
    if (Number.isSafeInteger(quantity)) {
      let count = Math.abs(quantity as number);
      if (count >= MOST_REMEMBERED) {
        if (count % 100 === 0) return rule(count);
        count = FIRST_PERIODIC + (count % 100);
      }
      return (known[count] ??= rule(count));
    }
    if (typeof quantity === "number" && !Number.isFinite(quantity)) return "other";
    const { whole, fraction, compact } = digitsOf(quantity);
    const decimals = fraction && `.${shortFraction(fraction)}`;
    return rule(shorten(whole, WHOLE_DIGITS) + decimals, compact);
  };
}

/**
 * Shortens a fraction so that a float holds it exactly and its plural category stays the same. The
 * category depends on both its last digits and its trailing zeros.
 */
function shortFraction(fraction: string): string {
  if (fraction.length <= FRACTION_DIGITS) return fraction;
  const significant = withoutTrailingZeros(fraction);
  const zeros = fraction.slice(significant.length).slice(0, FRACTION_DIGITS);
  return shorten(significant, FRACTION_DIGITS).padStart(FRACTION_DIGITS + 1, "0") + zeros;
}

/** The last digits of a number, after a 1 if anything but zeros came before them. */
function shorten(digits: string, kept: number): string {
  return (/[1-9]/.test(digits.slice(0, -kept)) ? "1" : "") + digits.slice(-kept);
}
