import { type TextLike, toText } from "../../base/text.js";
import type { CutPlan } from "../truncate/cut.js";
import { findCutIn } from "../truncate/markup.js";
import { toScale, type Unit } from "../truncate/measure.js";
import { SCALES, sizeOf } from "../truncate/scale.js";
import {
  type EllipsizeOptions,
  type Medium,
  shorten,
  toEllipsis,
  type TruncateOptions,
  USUAL_PLAN,
} from "../truncate/truncate.js";
import { visibleColumns } from "./columns.js";
import { styledEllipsis } from "./ellipsis.js";
import { EscapeReader, withoutEscapes } from "./escapes.js";
import { Pen } from "./pen.js";

const TERMINAL: Medium = { plan: { ...USUAL_PLAN, unit: "column", scale: SCALES.column }, cut };

/**
 * A text without its escape sequences.
 *
 * @param text - Unfinished sequences are removed too.
 * @throws `INVALID_ARGUMENT` if `text` is not a string.
 * @example
 * stripEscapes("\x1b[31mfailed\x1b[0m"); // "failed"
 */
export function stripEscapes(text: TextLike): string {
  return withoutEscapes(toText(text));
}

/**
 * The length of the visible text, without escape sequences.
 *
 * @param text - May contain colours, links and other escape sequences.
 * @param unit - The default is `"column"`.
 * @throws `INVALID_ARGUMENT` if an argument or an option has the wrong type or an unknown value.
 * @example
 * measure("\x1b[1m서울\x1b[22m"); // 4
 */
export function measure(text: TextLike, unit: Unit = "column"): number {
  if (unit === "column") return visibleColumns(toText(text));
  return sizeOf(stripEscapes(text), toScale(unit));
}

/**
 * Keeps as much of the visible text as fits the limit. Styles and links are closed at the cut, and
 * opened again for any text after it.
 *
 * @param text - Its escape sequences do not count toward the limit.
 * @param limit - The greatest length of the result, in columns unless `options.unit` is set.
 * @param options - The unit, and where to cut.
 * @throws `INVALID_ARGUMENT` if an argument or an option has the wrong type or an unknown value.
 *   `INVALID_LOCALE` for a malformed locale.
 * @example
 * truncate("\x1b[31mfailed\x1b[0m", 4); // "\x1b[31mfail\x1b[39m"
 */
export function truncate(text: TextLike, limit: number, options?: TruncateOptions): string {
  return shorten(TERMINAL, text, limit, "", options);
}

/**
 * Like {@link truncate}, and marks the cut with an ellipsis in the style of the text beside it.
 *
 * @param text - Its escape sequences do not count toward the limit.
 * @param limit - The greatest length of the result, in columns unless `options.unit` is set.
 * @param options - The unit, where to cut, and the ellipsis, which may have its own styles.
 * @throws `INVALID_ARGUMENT` if an argument or an option has the wrong type or an unknown value.
 *   `INVALID_LOCALE` for a malformed locale.
 * @example
 * ellipsize("\x1b[31mfailed\x1b[0m", 4); // "\x1b[31mfai…\x1b[39m"
 */
export function ellipsize(text: TextLike, limit: number, options?: EllipsizeOptions): string {
  return shorten(TERMINAL, text, limit, toEllipsis(options), options);
}

function cut(source: string, limit: number, ellipsis: string, plan: CutPlan): string {
  const reader = new EscapeReader(source);
  const splice = findCutIn(reader, limit, withoutEscapes(ellipsis), plan);
  if (!splice) return source;
  const { headEnd, tailStart } = splice;
  const hasTail = tailStart < reader.text.length;
  if (!headEnd && !hasTail && !splice.ellipsis) return "";

  const pen = new Pen(reader);
  const { style } = pen;
  // The pen changes `style` as it moves, so the ellipsis is styled only when it is written.
  const mark = (): string => (splice.ellipsis ? styledEllipsis(ellipsis, style) : "");
  let result = headEnd ? pen.copy(0, headEnd) + splice.afterHead + mark() : "";
  if (headEnd && !hasTail) return result + style.closers;

  // Change from the head's style to the tail's. An ellipsis alone takes the first character's
  // style.
  const { openers: headOpeners, closers: headClosers } = style;
  const otherEscapes = pen.skipTo(hasTail ? tailStart : 0);
  if (style.openers !== headOpeners) result += headClosers + style.openers;
  result += otherEscapes + (headEnd ? "" : mark());
  if (hasTail) result += splice.beforeTail + pen.copy(tailStart, Infinity) + splice.afterTail;
  return result + style.closers;
}
