import type { PluralType } from "../../../locale/plural/category.js";
import { shownNumber } from "../../formats/plain-number.js";
import type { Format, Selection } from "../../tree/tree.js";
import { lookUp, stringOf, toNumeric, toQuantity } from "../../tree/values.js";
import { subtract } from "./number/exact.js";

export function icuSelectChoice(name: string, keys: string[]): Selection["choose"] {
  return (values) => caseOf(stringOf(lookUp(values, name), name), keys);
}

/** `shownAs` is how the message writes the number: as a plain `{n}`, as `#` does, or in a style. */
export function icuPluralChoice(
  name: string,
  keys: string[],
  type: PluralType,
  offset: number,
  shownAs: Format | "plain" | "number",
): Selection["choose"] {
  const exact = keys.map((key) => (key[0] === "=" ? toNumeric(key.slice(1)) : undefined));
  const hasExact = keys.some((key) => key[0] === "=");
  const style = typeof shownAs === "string" ? undefined : shownAs;
  return (values, context) => {
    const quantity = toQuantity(lookUp(values, name), name);
    // Loosely, so that a string or a bigint can equal a number.
    const matched = hasExact ? exact.findIndex((number) => number == quantity) : -1;
    if (matched >= 0) return matched;
    const rest = subtract(quantity, offset);
    const isRounded = shownAs !== "plain" || context.localizeNumbers;
    const shown = style?.shown?.(rest, context) ?? (isRounded ? shownNumber(rest) : rest);
    return caseOf(context.categoryOf(shown, type), keys);
  };
}

/** If a key is repeated, its first case is used. */
function caseOf(key: string, keys: string[]): number {
  const index = keys.indexOf(key);
  return index < 0 ? keys.indexOf("other") : index;
}
