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
