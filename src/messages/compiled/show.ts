// A compiled message always returns a string. For rich text, each value is held on a stack, and
// `MARK` takes its place in the string. `partsOf` then puts the values back between the texts, so
// no value is ever parsed.
import { appendAll, isCallersNode } from "../render/render-rich.js";
import { stringOf } from "../tree/values.js";
import type { FormatContext } from "../tree/tree.js";
import type { MessageFunction, Show } from "./project.js";

/** If a message's own text contains this character, the compiler treats that text as a value. */
export const MARK = "\0";

/** The pieces of each mark, the latest last. Marks nest as calls do, so one stack serves them all. */
const held: unknown[][] = [];

export const showInText: Show = (value, placeholder = "") => {
  if (typeof value === "string") return value;
  return value === undefined ? placeholder : stringOf(value, placeholder.replace(/[{}]/g, ""));
};

export const showInRich: Show = (value, placeholder) =>
  hold([isCallersNode(value) ? value : showInText(value, placeholder)]);

export function hold(pieces: unknown[]): string {
  held.push(pieces);
  return MARK;
}

/** Replaces the marks in a text by their pieces. */
export function partsOf(text: string): unknown[] {
  const texts = text.split(MARK);
  const pieces = held.splice(held.length + 1 - texts.length);
  const parts: unknown[] = [];
  texts.forEach((between, index) => appendAll(parts, [between, ...(pieces[index] ?? [])]));
  return parts;
}

/** Runs a message for rich text. If it fails, what it held back is dropped. */
export function inRich(
  message: MessageFunction,
  values: Record<string, unknown>,
  context: FormatContext,
): unknown[] {
  const { length } = held;
  try {
    return partsOf(message(values, showInRich, context));
  } finally {
    held.length = length;
  }
}
