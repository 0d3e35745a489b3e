import type { Quantity } from "../../../../locale/plural/category.js";

/**
 * Rounds as Dart does, in floating point: 1.005 is stored as slightly less, and so gives 1.00,
 * where `Intl` would give 1.01. The result is a string, which `Intl` reads exactly. A bigint or a
 * string is already exact, and is left to `Intl`.
 */
export function roundAsDart(quantity: Quantity, decimals: number): Quantity {
  if (typeof quantity !== "number" || !(quantity % 1)) return quantity;
  const size = Math.abs(quantity);
  const whole = Math.floor(size);
  const fraction = Math.round((size - whole) * 10 ** decimals);
  const units = BigInt(whole) * 10n ** BigInt(decimals) + BigInt(fraction);
  const digits = String(units).padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  return `${quantity < 0 ? "-" : ""}${digits.slice(0, point)}.${digits.slice(point) || "0"}`;
}
