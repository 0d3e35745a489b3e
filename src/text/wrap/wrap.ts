import { type TextLike, toText } from "../../base/text.js";
import { toEllipsis } from "../truncate/truncate.js";
import { layOut } from "./layout.js";
import { toWrapPlan, type WrapOptions } from "./options.js";
import { takeSoftHyphens } from "./soft-hyphens.js";
import { tabExpander } from "./tabs.js";

/**
 * Breaks text into lines of at most a width, where UAX #14 allows. Spaces at a break are dropped, a
 * line end is a break, and a word that is too long for a line is cut between graphemes.
 *
 * @param text - Its soft hyphens are removed, and a line that breaks at one ends in a hyphen.
 * @param width - The greatest width of a line, in terminal columns unless `options.unit` or
 *   `options.measure` is set. It must be above 0.
 * @param options - How to measure, where to break, and how many lines to keep.
 * @throws `INVALID_ARGUMENT` if an argument or an option has the wrong type or an unknown value.
 *   `INVALID_LOCALE` for a malformed locale.
 * @category Cutting and wrapping
 * @example
 * wrap("The quick brown fox jumps", 10); // ["The quick", "brown fox", "jumps"]
 * wrap(label, 120, { measure: context, lines: 2 }); // at most two lines of 120 pixels
 */
export function wrap(text: TextLike, width: number, options?: WrapOptions): string[] {
  const source = toText(text);
  const plan = toWrapPlan(text, width, toEllipsis(options), options);
  const expanded = plan.tabSize ? tabExpander(source, plan.tabSize)(source) : source;
  const [plain, softHyphens] = takeSoftHyphens(expanded);
  return layOut(plain, softHyphens, plan).map(
    ({ prefix, start, end, suffix }) => prefix + plain.slice(start, end) + suffix,
  );
}
