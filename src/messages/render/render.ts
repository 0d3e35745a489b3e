// Formats a message tree with a call's values: as a string here, and as rich text in
// render-rich.ts. references.ts limits how far references to other messages may expand.
import { writeNumber } from "../formats/plain-number.js";
import type { FormatContext, Message, Value } from "../tree/tree.js";
import { isNumeric, lookUp, stringOf } from "../tree/values.js";

export const FIRST_STRONG_ISOLATE = "\u2068";
export const POP_ISOLATE = "\u2069";

/** Formats a message as a string. */
export function render(message: Message, values: object, context: FormatContext): string {
  let result = "";
  for (const part of message) {
    if (part.kind === "text") result += part.text;
    else if (part.kind === "value") result += writeValue(part, valueOf(part, values), context);
    else if (part.kind === "reference") result += part.follow(values, context, false).join("");
    else result += render(part.cases[part.choose(values, context)].content, values, context);
  }
  return result;
}

export function valueOf(part: Value, values: object): unknown {
  return part.read ? part.read(values) : lookUp(values, part.name);
}

export function writeValue(part: Value, value: unknown, context: FormatContext): string {
  if (value === undefined) return part.placeholder;
  let text: string;
  if (part.format) text = part.format.write(value, context, part.name);
  else if (context.localizeNumbers && isNumeric(value)) text = writeNumber(value, context.locale);
  else text = stringOf(value, part.name);
  const isIsolated = context.isolate && part.type !== "count";
  return isIsolated ? FIRST_STRONG_ISOLATE + text + POP_ISOLATE : text;
}
