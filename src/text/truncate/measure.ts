import { oneOf } from "../../base/arguments.js";
import { type TextLike, toText } from "../../base/text.js";
import { type Scale, SCALES, sizeOf } from "./scale.js";

/**
 * What a length counts. `"utf8"` is bytes, and `"column"` the cells of a terminal.
 *
 * @category Cutting and wrapping
 */
export type Unit = "grapheme" | "codePoint" | "utf16" | "utf8" | "column";

const UNITS: readonly Unit[] = ["grapheme", "codePoint", "utf16", "utf8", "column"];

export function toUnit(unit: unknown): Unit {
  return oneOf("unit", unit, UNITS);
}

export function toScale(unit: unknown): Scale {
  return SCALES[toUnit(unit)];
}

/**
 * The length of a text in a unit.
 *
 * @param text - Measured as it is, without normalization.
 * @param unit - The default is `"grapheme"`.
 * @throws `INVALID_ARGUMENT` if an argument or an option has the wrong type or an unknown value.
 * @category Cutting and wrapping
 * @example
 * measure("서울", "utf8"); // 6
 * measure("서울", "column"); // 4
 */
export function measure(text: TextLike, unit?: Unit): number {
  return sizeOf(toText(text), toScale(unit));
}
