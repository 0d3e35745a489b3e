import { oneOf } from "../base/arguments.js";
import { type TextLike, toText } from "../base/text.js";
import { countCodePoints, countUtf8Bytes } from "../unicode/code-points.js";
import { countBetween } from "../unicode/grapheme/boundaries.js";
import { countColumns } from "../unicode/width.js";

/** What a length counts. `"utf8"` is bytes, and `"column"` the cells of a terminal. */
export type Unit = "grapheme" | "codePoint" | "utf16" | "utf8" | "column";

const UNITS: readonly Unit[] = ["grapheme", "codePoint", "utf16", "utf8", "column"];

/** For each unit, the size of the text between two grapheme boundaries. */
export const SIZE: Record<Unit, (text: string, start: number, end: number) => number> = {
  grapheme: countBetween,
  codePoint: countCodePoints,
  utf16: (_text, start, end) => end - start,
  utf8: countUtf8Bytes,
  column: countColumns,
};

export function sizeOf(text: string, unit: Unit): number {
  return SIZE[unit](text, 0, text.length);
}

export function toUnit(unit: unknown): Unit {
  return oneOf("unit", unit, UNITS);
}

/**
 * The length of a text in a unit, graphemes unless another is given.
 *
 * @example
 * measure("서울", "utf8"); // 6
 * measure("서울", "column"); // 4
 */
export function measure(text: TextLike, unit?: Unit): number {
  return sizeOf(toText(text), toUnit(unit));
}
