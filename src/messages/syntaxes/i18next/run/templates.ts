// i18next pastes a call's values into the text of `$t(…)`, and then parses that. Here the text is
// parsed first, to templates that take the values, so that no value is ever parsed.
import { countReferredValue } from "../../../render/references.js";
import type { Format, FormatContext } from "../../../tree/tree.js";
import { stringOf, toNumeric, toQuantity } from "../../../tree/values.js";
import type { Read } from "./values.js";

export type Fill = (values: object, context: FormatContext) => unknown;

/** Plain JSON stands for itself. */
export type Template = Fill | string | number | boolean | null | object;

export function filled(template: Template, values: object, context: FormatContext): unknown {
  return typeof template === "function" ? (template as Fill)(values, context) : template;
}

/** A placeholder's value. It keeps its type, unless it has a format. */
export function i18nextSlot(name: string, placeholder: string, read: Read, format?: Format): Fill {
  return (values, context) => {
    const value = read(values);
    if (value === undefined) return placeholder;
    return format ? format.write(value, context, name) : value;
  };
}

/** For `"count": {{n}}` with no quotes, where digits are a number even if they come as a string. */
export function i18nextCount(name: string, placeholder: string, slot: Fill): Fill {
  return (values, context) => {
    const count = slot(values, context);
    if (typeof count !== "string" || count === placeholder) return count;
    return toNumeric(toQuantity(count, name) as string);
  };
}

export function i18nextString(...pieces: Template[]): Fill {
  return (values, context) => {
    const texts = pieces.map((piece) => stringOf(filled(piece, values, context), "$t"));
    countReferredValue(texts);
    return texts.join("");
  };
}

export function i18nextArray(...items: Template[]): Fill {
  return (values, context) => items.map((item) => filled(item, values, context));
}

export function i18nextObject(names: string[], ...members: Template[]): Fill {
  return (values, context) =>
    Object.fromEntries(names.map((name, index) => [name, filled(members[index], values, context)]));
}
