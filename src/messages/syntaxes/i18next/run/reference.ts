import { IStringError, show } from "../../../../base/error.js";
import { followSafely } from "../../../render/references.js";
import type { Format, Reference } from "../../../tree/tree.js";
import type { Formattable } from "./format-chain.js";
import { filled, type Template } from "./templates.js";
import { entriesOf } from "./values.js";

type Follow = Reference["follow"];

/**
 * `$t(key)`, or `$t(key, {"count": 2})`. `label` is the key as it is written, for errors,
 * and `names` are those of the `added` values.
 */
export function i18nextReference(
  label: string,
  start: number,
  key: Template,
  names: string[],
  ...added: Template[]
): Follow {
  const follow: Follow = (values, context, isRich) =>
    followSafely(follow, label, start, () => {
      const target = (filled(key, values, context) as string).trim();
      const merged = names.length ? new Map(entriesOf(values)) : undefined;
      names.forEach((name, index) => merged?.set(name, filled(added[index], values, context)));
      return context.refer?.(target, merged ?? values, isRich) ?? [target];
    });
  return follow;
}

/** `$t(key, uppercase)`. */
export function i18nextFormattedReference(label: string, follow: Follow, format: Format): Follow {
  return (values, context, isRich) => {
    const pieces = follow(values, context, isRich);
    if (pieces.some((piece) => typeof piece !== "string")) {
      const message = `a format needs text, but the message ${show(label)} has tags or nodes`;
      throw new IStringError("INVALID_ARGUMENT", message);
    }
    const given: Formattable = [pieces.join("").trim(), values];
    return [format.write(given, context, label)];
  };
}
