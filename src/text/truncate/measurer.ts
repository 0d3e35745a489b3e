import { invalidArgument } from "../../base/error.js";

/**
 * A function from text to its width, or a canvas 2D context with its font set.
 *
 * @category Cutting and wrapping
 */
export type TextMeasurer =
  | ((text: string) => number)
  | {
      /**
       * The method of a canvas context.
       *
       * @param text - A whole candidate, so that kerning and shaping count.
       */
      measureText(text: string): {
        /** The text's width. */
        width: number;
      };
    };

/** Checks a measurer, and gives a function that checks each of its answers. */
export function toWidthFunction(measure: TextMeasurer): (text: string) => number {
  if (typeof measure !== "function" && typeof measure?.measureText !== "function") {
    throw invalidArgument("measure", "a function or a canvas 2D context", measure);
  }
  return (text) => {
    const width = typeof measure === "function" ? measure(text) : measure.measureText(text).width;
    if (typeof width === "number" && !Number.isNaN(width)) return width;
    throw invalidArgument("a measured width", "a number", width);
  };
}
