import type { Selection } from "../../tree/tree.js";
import { lookUp, stringOf, toNumeric, toQuantity } from "../../tree/values.js";

/** The cases that the numbers 0, 1 and 2 select first, in every language. */
export const EXACT_CASES: readonly string[] = ["zero", "one", "two"];

/**
 * Dart's `Intl.pluralLogic`. `keys` are plural categories. If a key is repeated, its last case is
 * used.
 */
export function flutterPluralChoice(name: string, keys: string[]): Selection["choose"] {
  const indexes = indexesOf(keys);
  return (values, context) => {
    const given = toQuantity(lookUp(values, name), name);
    // Trailing zeros do not count: 1.0 is 1.
    const count = typeof given === "string" ? (toNumeric(given) ?? given) : given;
    const exact = indexes.get(EXACT_CASES[Number(count)]);
    if (exact !== undefined) return exact;
    const category = context.categoryOf(count, "cardinal");
    const standIn = category === "two" && indexes.has("few") ? "few" : "other";
    return indexes.get(category) ?? (indexes.get(standIn) as number);
  };
}

/** Dart's `Intl.selectLogic`, which reads an enum's `Gender.female` as `female`. */
export function flutterSelectChoice(name: string, keys: string[]): Selection["choose"] {
  const indexes = indexesOf(keys);
  return (values) => {
    const text = stringOf(lookUp(values, name), name);
    return indexes.get(text.slice(text.lastIndexOf(".") + 1)) ?? (indexes.get("other") as number);
  };
}

function indexesOf(keys: string[]): Map<string, number> {
  return new Map(keys.map((key, index) => [key, index]));
}
