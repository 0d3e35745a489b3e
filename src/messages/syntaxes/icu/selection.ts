import type { Quantity } from "../../../locale/plural/category.js";
import { shownNumber, writeNumber } from "../../formats/plain-number.js";
import type { Case, FormatContext, Format, Selection, Value } from "../../tree/tree.js";
import { lookUp, stringOf, toNumeric, toQuantity } from "../../tree/values.js";
import { subtract } from "./number/exact.js";

/** The format of `#`, and with no offset that of `{n, number}`. */
export function countFormat(offset: number): Format {
  return {
    write: (value, { locale }, name) =>
      writeNumber(subtract(toQuantity(value, name), offset), locale),
  };
}

/** A `select`, `plural` or `selectordinal`. Of cases with the same key, the first counts. */
export function selectionPart(
  name: string,
  type: Selection["type"],
  start: number,
  offset: number,
  cases: Case[],
): Selection {
  const keys = cases.map(({ key }) => key);
  const other = keys.indexOf("other");
  const indexOf = (key: string): number => {
    const index = keys.indexOf(key);
    return index < 0 ? other : index;
  };
  const choosingBy = (choose: Selection["choose"]): Selection => ({
    kind: "selection",
    start,
    name,
    type,
    offset,
    cases,
    choose,
  });
  if (type === "select") {
    return choosingBy((values) => indexOf(stringOf(lookUp(values, name), name)));
  }

  const exact = keys.map((key) => (key[0] === "=" ? toNumeric(key.slice(1)) : undefined));
  const hasExact = keys.some((key) => key[0] === "=");
  const shownBy = cases[other].content.find(
    (part): part is Value => part.kind === "value" && part.name === name,
  );
  return choosingBy((values, context) => {
    const quantity = toQuantity(lookUp(values, name), name);
    // Loosely, so that a string or a bigint can equal a number.
    const matched = hasExact ? exact.findIndex((number) => number == quantity) : -1;
    if (matched >= 0) return matched;
    const shown = digitsShown(subtract(quantity, offset), shownBy, context);
    return indexOf(context.categoryOf(shown, type === "ordinal" ? type : "cardinal"));
  });
}

/** The digits that decide the class. As in ICU, they are those of its first use in the case "other". */
function digitsShown(
  quantity: Quantity,
  shownBy: Value | undefined,
  context: FormatContext,
): Quantity {
  if (shownBy?.type === "any" && !context.localizeNumbers) return quantity;
  return shownBy?.format?.shown?.(quantity, context) ?? shownNumber(quantity);
}
