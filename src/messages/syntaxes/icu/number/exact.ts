import type { Quantity } from "../../../../locale/plural/category.js";
import { toDecimal } from "../../../../locale/plural/decimal.js";

// Arithmetic on decimal digits, as ICU does it: in floating point, 0.29 × 100 is under 29. Results
// are strings, which `Intl.NumberFormat` reads exactly.

export type RoundingMode = NonNullable<Intl.NumberFormatOptions["roundingMode"]>;

export function isFiniteQuantity(quantity: Quantity): boolean {
  return typeof quantity !== "number" || Number.isFinite(quantity);
}

export function isNegative(quantity: Quantity): boolean {
  return String(quantity)[0] === "-" || Object.is(quantity, -0);
}

export function decimalsOf(quantity: Quantity): number {
  return toDecimal(quantity).fraction.length;
}

export function multiply(quantity: Quantity, factor: string): Quantity {
  if (quantity === 0) return quantity;
  if (!isFiniteQuantity(quantity)) return (quantity as number) * Number(factor);
  const decimals = decimalsOf(quantity);
  const factorDecimals = decimalsOf(factor);
  const product = unitsOf(quantity, decimals) * unitsOf(factor, factorDecimals);
  return fromUnits(isNegative(quantity) !== isNegative(factor), product, decimals + factorDecimals);
}

/** A string keeps its decimals, and a `number` gives a `number`. */
export function subtract(quantity: Quantity, amount: number): Quantity {
  if (!amount || !isFiniteQuantity(quantity)) return quantity;
  if (Number.isInteger(quantity)) return (quantity as number) - amount;
  const decimals = Math.max(decimalsOf(quantity), decimalsOf(amount));
  const signed = (term: Quantity): bigint =>
    unitsOf(term, decimals) * (isNegative(term) ? -1n : 1n);
  const units = signed(quantity) - signed(amount);
  const difference = fromUnits(units < 0, units < 0 ? -units : units, decimals);
  return typeof quantity === "number" ? Number(difference) : difference;
}

/** Rounds to a multiple of any step. `Intl` knows only a few. */
export function roundTo(quantity: Quantity, step: string, mode: RoundingMode): Quantity {
  if (!isFiniteQuantity(quantity)) return quantity;
  const decimals = Math.max(decimalsOf(quantity), decimalsOf(step));
  const [units, stepUnits] = [unitsOf(quantity, decimals), unitsOf(step, decimals)];
  const [steps, rest] = [units / stepUnits, units % stepUnits];
  const negative = isNegative(quantity);

  // A "half" mode takes the nearer multiple, and goes by its direction only in a tie.
  const direction = mode.replace("half", "").toLowerCase();
  const prefersAway =
    direction === "expand" ||
    direction === (negative ? "floor" : "ceil") ||
    (direction === "even" && steps % 2n === 1n);
  const isDecidedByDistance = mode.startsWith("half") && 2n * rest !== stepUnits;
  const isAwayFromZero = isDecidedByDistance ? 2n * rest > stepUnits : rest > 0 && prefersAway;
  return fromUnits(negative, (isAwayFromZero ? steps + 1n : steps) * stepUnits, decimals);
}

/** The absolute value, times 10 to the power of `decimals`. */
function unitsOf(quantity: Quantity, decimals: number): bigint {
  const { whole, fraction } = toDecimal(quantity);
  return BigInt(whole + fraction.padEnd(decimals, "0"));
}

function fromUnits(negative: boolean, units: bigint, decimals: number): string {
  const digits = String(units).padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  return `${negative ? "-" : ""}${digits.slice(0, point)}${decimals ? "." : ""}${digits.slice(point)}`;
}
