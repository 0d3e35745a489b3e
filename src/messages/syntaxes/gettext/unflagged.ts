// The placeholders of an entry with no format flag. Its text may not be a format string at all, so
// only the most common placeholders are recognized, and nothing is an error.
import { lazyPattern } from "../../../base/lazy-pattern.js";
import { made } from "../../tree/recipe.js";
import { textPart, valuePart } from "../../tree/tree.js";
import { gettextUnflaggedFormat } from "./conversions/unflagged.js";
import { gettextWholeArgument } from "./conversions/values.js";
import { placeholderOf, type Reader } from "./placeholder.js";

// The parts of `%1$-8.2lf`. Unlike in C, a space is not a flag, so "100% sure" is plain text.
const ARGUMENT = "(?:([1-9]\\d*)\\$|\\((\\w+)\\))?";
const LAYOUT = "(-?\\d{1,2})?(?:\\.(1?\\d))?";
const CONVERSION = "(?:ll?|z)?([sdiuf])";
const directivePattern = /* @__PURE__ */ lazyPattern(`%${ARGUMENT}${LAYOUT}${CONVERSION}`, "y");
const BRACED = /\{([^{}]*)\}/y;

export const readUnflaggedPercent: Reader = (scan, start) => {
  if (scan.source[start + 1] === "%") {
    return { parts: [textPart("%", start, start + 2)], end: start + 2 };
  }
  const pattern = directivePattern();
  pattern.lastIndex = start;
  const match = pattern.exec(scan.source) as (string | undefined)[] | null;
  if (!match) return undefined;
  const [written = "", position, given, width = "", decimals = "", letter = ""] = match;
  const name = given ?? String(position ? Number(position) - 1 : scan.nextPosition++);
  const argumentClass = letter === "s" ? "string" : letter === "f" ? "float" : "integer";
  const part = placeholderOf(
    name,
    written,
    start,
    letter === "s" ? "any" : "number",
    argumentClass,
  );
  if (argumentClass === "integer") part.read = made(gettextWholeArgument, name, 0);
  if (width || decimals || letter === "f") {
    part.format = made(gettextUnflaggedFormat, letter, width, decimals);
  }
  return { parts: [part], end: start + written.length };
};

export const readUnflaggedBrace: Reader = ({ source }, start) => {
  BRACED.lastIndex = start;
  const match = BRACED.exec(source);
  return match ? { parts: [valuePart(match[1], start)], end: BRACED.lastIndex } : undefined;
};
