import { made } from "../../tree/recipe.js";
import type { Case, Format, Selection, Value } from "../../tree/tree.js";
import { icuPluralChoice, icuSelectChoice } from "./choices.js";

/** A `select`, `plural` or `selectordinal`. */
export function selectionPart(
  name: string,
  type: "select" | "cardinal" | "ordinal",
  start: number,
  offset: number,
  cases: Case[],
): Selection {
  const keys = cases.map(({ key }) => key);
  const choose =
    type === "select"
      ? made(icuSelectChoice, name, keys)
      : made(
          icuPluralChoice,
          name,
          keys,
          type,
          offset,
          shownAs(name, cases[keys.indexOf("other")]),
        );
  return { kind: "selection", start, name, type, offset, cases, choose };
}

/** As in ICU, the digits that decide the category are those of the number's first use in the case "other". */
function shownAs(name: string, { content }: Case): Format | "plain" | "number" {
  const first = content.find((part): part is Value => part.kind === "value" && part.name === name);
  if (first?.type === "any") return "plain";
  return first?.format?.shown ? first.format : "number";
}
