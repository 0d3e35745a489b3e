import { IStringError, show } from "../../../../base/error.js";
import { followSafely } from "../../../render/references.js";
import type { Format, Reference } from "../../../tree/tree.js";
import type { Formattable } from "./format-chain.js";
import { filled, type Template } from "./templates.js";
import { entriesOf } from "./values.js";

type Follow = Reference["follow"];

/** `$t(key)`, or `$t(key, {"count": 2})`. `label` is the key as it is written, for errors. */
export function i18nextReference(
  label: string,
  start: number,
  key: Template,
  added?: Template,
): Follow {
  const follow: Follow = (values, context, isRich) =>
    followSafely(follow, label, start, () => {
      const target = (filled(key, values, context) as string).trim();
      const passed = added ? merge(values, filled(added, values, context) as object) : values;
      return context.refer?.(target, passed, isRich) ?? [target];
    });
  return follow;
}

function merge(values: object, added: object): object {
  return new Map([...entriesOf(values), ...Object.entries(added)]);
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
