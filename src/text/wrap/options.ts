import { oneOf, toOptions } from "../../base/arguments.js";
import { invalidArgument } from "../../base/error.js";
import type { LocaleLike } from "../../base/locale-like.js";
import { localeOfText, type TextLike } from "../../base/text.js";
import { toUnit, type Unit } from "../truncate/measure.js";
import { type TextMeasurer, toWidthFunction } from "../truncate/measurer.js";
import { toLanguage } from "../unicode/word-segmenter.js";
import { measuringRuler, type Ruler, unitRuler } from "./ruler.js";

/**
 * Options of {@link wrap}.
 *
 * @category Cutting and wrapping
 */
export interface WrapOptions {
  /** What the width counts. The default is `"column"`. */
  unit?: Unit;
  /** Gives the width of a line, in place of `unit`: a function, or a canvas 2D context. */
  measure?: TextMeasurer;
  /** The greatest number of lines. If text is left over, the last line ends in the ellipsis. */
  lines?: number;
  /** Marks the text that `lines` leaves out. It counts toward the width. The default is `"…"`. */
  ellipsis?: TextLike;
  /** The language whose dictionary applies. The default is the text's own, if it has one. */
  locale?: LocaleLike;
  /**
   * `"keep-all"` allows no break between letters, as Korean is often set. `"spaces"` breaks only at
   * white space, which keeps flags, paths and URLs whole. The default is `"normal"`.
   */
  wordBreak?: "normal" | "keep-all" | "spaces";
  /** Turns each tab into spaces, with a tab stop every so many columns. By default tabs stay. */
  tabSize?: number;
}

/** Checked options. */
export interface WrapPlan {
  ruler: Ruler;
  mostLines: number;
  /** Empty if the lines are not limited, or if the ellipsis is wider than a line. */
  ellipsis: string;
  language: string | undefined;
  wordBreak: (typeof WORD_BREAKS)[number];
  tabSize: number | undefined;
}

const WORD_BREAKS = ["normal", "keep-all", "spaces"] as const;
const WIDEST_TAB = 256;

export function toWrapPlan(
  text: TextLike,
  width: number,
  ellipsis: string,
  options?: WrapOptions,
): WrapPlan {
  const given = toOptions(options);
  const { unit = "column", measure, lines = Infinity, locale, wordBreak, tabSize } = given;
  if (typeof width !== "number" || !(width > 0)) {
    throw invalidArgument("width", "a number above 0", width);
  }
  if (lines !== Infinity && !(Number.isInteger(lines) && lines > 0)) {
    throw invalidArgument("lines", "a whole number above 0", lines);
  }
  if (
    tabSize !== undefined &&
    !(Number.isInteger(tabSize) && tabSize > 0 && tabSize <= WIDEST_TAB)
  ) {
    throw invalidArgument("tabSize", `a whole number from 1 to ${WIDEST_TAB}`, tabSize);
  }
  const byUnit = unitRuler(width, toUnit(unit));
  const ruler = measure === undefined ? byUnit : measuringRuler(width, toWidthFunction(measure));
  return {
    ruler,
    mostLines: lines,
    ellipsis: lines < Infinity && ruler.fits(ellipsis) ? ellipsis : "",
    language: toLanguage(locale ?? localeOfText(text)),
    wordBreak: oneOf("wordBreak", wordBreak, WORD_BREAKS),
    tabSize,
  };
}
