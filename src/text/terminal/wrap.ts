import { IStringError } from "../../base/error.js";
import { type TextLike, toText } from "../../base/text.js";
import { toEllipsis } from "../truncate/truncate.js";
import { layOut } from "../wrap/layout.js";
import { toWrapPlan, type WrapOptions } from "../wrap/options.js";
import { tabExpander } from "../wrap/tabs.js";
import { styledEllipsis } from "./ellipsis.js";
import { EscapeReader, withoutEscapes } from "./escapes.js";
import { Pen } from "./pen.js";
import type { Style } from "./style.js";

/** Every line repeats the open style, so without a limit the output could grow quadratically. */
const LONGEST_STYLE = 8192;

/**
 * Breaks the visible text into lines, like `wrap` from `istring`. Each line closes its styles and
 * links, and the next opens them again, so lines can be printed apart or side by side.
 *
 * @param text - Its escape sequences do not count toward the width.
 * @param width - The greatest width of a line, in columns unless `options.unit` or
 *   `options.measure` is set. It must be above 0.
 * @param options - How to measure, where to break, and how many lines to keep.
 * @throws `INVALID_ARGUMENT` if an argument or an option has the wrong type or an unknown value.
 *   `INVALID_LOCALE` for a malformed locale. `INVALID_DATA` if the sequences that must be repeated
 *   on a new line exceed 8,192 characters.
 * @example
 * wrap("\x1b[31mnot found\x1b[39m", 5); // ["\x1b[31mnot\x1b[39m", "\x1b[31mfound\x1b[39m"]
 */
export function wrap(text: TextLike, width: number, options?: WrapOptions): string[] {
  const source = toText(text);
  const ellipsis = toEllipsis(options);
  const plan = toWrapPlan(text, width, withoutEscapes(ellipsis), options);
  const softHyphens: number[] = [];
  const expanded = plan.tabSize ? expandTabs(source, plan.tabSize) : source;
  const reader = new EscapeReader(expanded, softHyphens);
  const plain = reader.read(Infinity);
  const lines = layOut(plain, softHyphens, plan);
  const pen = new Pen(reader);
  const { style } = pen;

  return lines.map(({ prefix, start, end, suffix, isEllipsized }, index) => {
    // A style that ends just where the line begins is not opened again.
    const otherEscapes = style.closers ? pen.skipTo(start) : "";
    let line = reopen(style) + otherEscapes + prefix + pen.copy(start, end);
    if (isEllipsized) {
      // The suffix ends in the plain ellipsis, which the styled one replaces.
      line += suffix.slice(0, -plan.ellipsis.length) + styledEllipsis(ellipsis, style);
    } else {
      // Keep the escapes in the white space after a line, but not those in text that is left out.
      const isLast = index === lines.length - 1;
      const losesText = isLast && plain.slice(end).trim() !== "";
      line += suffix;
      if (!losesText) line += pen.escapesBefore(isLast ? Infinity : lines[index + 1].start);
    }
    return line + style.closers;
  });
}

/** Expands the visible tabs. A tab inside an escape sequence is part of that sequence. */
function expandTabs(source: string, tabSize: number): string {
  const reader = new EscapeReader(source);
  const text = reader.read(Infinity);
  const expand = tabExpander(text, tabSize);
  let result = "";
  let start = 0;
  for (const { offset, sequence } of reader.escapes) {
    result += expand(text.slice(start, offset)) + sequence;
    start = offset;
  }
  return result + expand(text.slice(start));
}

/** The sequences that carry a style over to a new line. */
export function reopen({ openers }: Style): string {
  if (openers.length <= LONGEST_STYLE) return openers;
  const message = `a link or style that spans lines may have at most ${LONGEST_STYLE} characters`;
  throw new IStringError("INVALID_DATA", `${message}, not ${openers.length}`);
}
