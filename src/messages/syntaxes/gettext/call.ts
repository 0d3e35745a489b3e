import { keyOf } from "../../catalog/po/keys.js";
import { lookUp, stringOf, toNumeric, toQuantity } from "../../tree/values.js";

export function keyInContext(id: string, values: object): string {
  const context = lookUp(values, "context");
  return keyOf(id, context === undefined ? context : stringOf(context, "context"));
}

/** A count too long for a number stays exact. */
export function magnitudeOf(count: unknown): number | bigint {
  const quantity = toQuantity(count, "count");
  const number = Math.abs(Number(quantity));
  if (number <= Number.MAX_SAFE_INTEGER) return number;
  const exact = typeof quantity === "string" ? (toNumeric(quantity) ?? number) : quantity;
  return exact < 0 ? -exact : exact;
}
