import { toOptions } from "../base/arguments.js";
import { invalidArgument } from "../base/error.js";
import { type TextLike, toText } from "../base/text.js";
import type { CutPlan } from "../truncate/cut.js";
import { type EllipsizeOptions, toEllipsis, toPlan } from "../truncate/truncate.js";
import { searchFit } from "./search.js";

/** How text is cut to fit a width: the options of `ellipsize`, without a unit. */
export type FitOptions = Omit<EllipsizeOptions, "unit">;

/** A function from text to its width, or a canvas 2D context with its font set. */
export type TextMeasurer =
  | ((text: string) => number)
  | {
      /** As a canvas has it. */
      measureText(text: string): {
        /** The text's width. */
        width: number;
      };
    };

/**
 * The longest ellipsized text that fits a width. It measures whole candidates, so kerning and
 * shaping count, and it needs no DOM.
 *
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
  if (typeof width !== "number" || Number.isNaN(width))
    throw invalidArgument("width", "a number", width);
  if (typeof measure !== "function" && typeof measure?.measureText !== "function") {
    throw invalidArgument("measure", "a function or a canvas 2D context", measure);
  }
  const given = toOptions(options);
  const search = searchFit(source, toEllipsis(given), toFitPlan(text, given));
  if (width <= 0) return "";

  let step = search.next();
  while (!step.done) step = search.next(widthOf(step.value, measure) / width);
  return step.value;
}

export function toFitPlan(text: TextLike, options: FitOptions): CutPlan {
  return toPlan(text, { ...options, unit: "grapheme" });
}

function widthOf(text: string, measure: TextMeasurer): number {
  const width = typeof measure === "function" ? measure(text) : measure.measureText(text).width;
  if (typeof width === "number" && !Number.isNaN(width)) return width;
  throw invalidArgument("a measured width", "a number", width);
}
