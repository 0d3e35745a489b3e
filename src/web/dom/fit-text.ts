import { toOptions } from "../../base/arguments.js";
import { invalidArgument } from "../../base/error.js";
import { type TextLike, toText } from "../../base/text.js";
import { type CutPlan, keep } from "../../text/truncate/cut.js";
import { type TextMeasurer, toWidthFunction } from "../../text/truncate/measurer.js";
import { GRAPHEME_SCALE } from "../../text/truncate/scale.js";
import { type EllipsizeOptions, toEllipsis, toPlanIn } from "../../text/truncate/truncate.js";
import { countGraphemes } from "../../text/unicode/grapheme/graphemes.js";
import { findLongest } from "./search.js";

/** How text is cut to fit a width: the options of `ellipsize`, without a unit. */
export type FitOptions = Omit<EllipsizeOptions, "unit">;

/**
 * A longer text can be narrower (a ligature, an Arabic medial form), so a few longer cuts are tried
 * too.
 */
const LOOKAHEAD = 3;

/**
 * The longest ellipsized text that fits a width. It measures whole candidates, so kerning and
 * shaping count, and it needs no DOM.
 *
 * @param text - Returned unchanged if it fits.
 * @param width - In the unit that `measure` returns, which is pixels for a canvas.
 * @param measure - A function from text to its width, or a canvas 2D context with its font set.
 * @param options - Where to cut, and the ellipsis.
 * @throws `INVALID_ARGUMENT` for an invalid argument or option, or if a measured width is not a
 *   number. `INVALID_LOCALE` for a malformed locale.
 * @example
 * context.fillText(fitText(title, 120, context, { boundary: "word" }), 0, 0);
 */
export function fitText(
  text: TextLike,
  width: number,
  measure: TextMeasurer,
  options?: FitOptions,
): string {
  const source = toText(text);
  if (typeof width !== "number" || Number.isNaN(width)) {
    throw invalidArgument("width", "a number", width);
  }
  const widthOf = toWidthFunction(measure);
  const given = toOptions(options);
  const ellipsis = toEllipsis(given);
  const plan = toFitPlan(text, given);
  if (width <= 0) return "";
  const fullWidth = widthOf(source);
  if (fullWidth <= width) return source;

  const most = countGraphemes(source) - 1;
  // Starting near the answer keeps the candidates few and, above all, short.
  const guess = Math.floor((most * width) / fullWidth);
  const longestWith = (mark: string): string | undefined =>
    longestCandidate(
      most,
      guess,
      (count) => keep(source, count, mark, plan),
      (candidate) => widthOf(candidate) <= width,
    );
  return longestWith(ellipsis) ?? longestWith("") ?? "";
}

export function toFitPlan(text: TextLike, options: FitOptions): CutPlan {
  return toPlanIn("grapheme", GRAPHEME_SCALE, text, options);
}

function longestCandidate(
  most: number,
  guess: number,
  candidateOf: (count: number) => string,
  isNarrowEnough: (candidate: string) => boolean,
): string | undefined {
  // Cutting by words gives the same candidate for many counts.
  const verdicts = new Map<string, boolean>();
  const fits = (count: number): boolean => {
    const candidate = candidateOf(count);
    if (!verdicts.has(candidate)) verdicts.set(candidate, isNarrowEnough(candidate));
    return verdicts.get(candidate) as boolean;
  };
  let best = findLongest(most, guess, fits);
  // The search has found that `best + 1` does not fit.
  for (let count = best + 2; count <= Math.min(best + LOOKAHEAD, most); count++) {
    if (fits(count)) best = count;
  }
  return best < 0 ? undefined : candidateOf(best);
}
