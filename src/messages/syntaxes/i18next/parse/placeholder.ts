import { DEEPEST_NESTING } from "../../../../base/limits.js";
import type { Formats } from "../../../formats/named-formats.js";
import { made } from "../../../tree/recipe.js";
import { type Value, valuePart } from "../../../tree/tree.js";
import { i18nextFormattable } from "../run/format-chain.js";
import { i18nextPath, i18nextValue, type Read } from "../run/values.js";
import { parseFormats } from "./formats.js";

export type Placeholder = Value & { read: Read };

/** Reads `{{name}}` or `{{name, format}}`. `{{- x}}` is the same as `{{x}}`, as nothing is escaped. */
export function placeholderPart(
  written: string,
  start: number,
  formats: Formats | undefined,
): Placeholder {
  const [path, ...styles] = written.slice(written[2] === "-" ? 3 : 2, -2).split(",");
  const name = path.trim();
  const depth = name.split(".").length;
  if (depth > DEEPEST_NESTING) throw new Error(`its name is nested over ${DEEPEST_NESTING} deep`);

  const chain = styles.length ? parseFormats(styles.join(","), formats) : undefined;
  const reader = chain ? i18nextFormattable : depth > 1 ? i18nextPath : i18nextValue;
  const part = valuePart(name, start, chain?.type, chain?.format);
  return Object.assign(part, { placeholder: written, read: made(reader, name) });
}
