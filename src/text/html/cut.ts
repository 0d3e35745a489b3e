import { type TextLike, toText } from "../../base/text.js";
import type { CutPlan } from "../truncate/cut.js";
import { findCutIn } from "../truncate/markup.js";
import { toScale, type Unit } from "../truncate/measure.js";
import { sizeOf } from "../truncate/scale.js";
import {
  type EllipsizeOptions,
  type Medium,
  shorten,
  toEllipsis,
  type TruncateOptions,
  USUAL_PLAN,
} from "../truncate/truncate.js";
import { ignoringBlockEnds } from "./blocks.js";
import { afterWholeElements, beforeWholeElements, Locator } from "./locator.js";
import { HtmlReader } from "./reader.js";
import { keepBasesWhole, outsideAnnotation } from "./ruby-cut.js";
import { endTags, escapeText, join, withTagsBetween } from "./write.js";

const HTML: Medium = { plan: USUAL_PLAN, cut };

/**
 * The length of the text that a browser shows for an HTML fragment.
 *
 * @param html - Tags and hidden content do not count, and white space is collapsed.
 * @param unit - The default is `"grapheme"`.
 * @throws `INVALID_ARGUMENT` if an argument or an option has the wrong type or an unknown value.
 *   `INVALID_DATA` for `<xmp>`, `<plaintext>`, or elements nested more than 512 levels deep.
 * @example
 * measure("<p>Fish &amp; <b>chips</b></p>"); // 12
 */
export function measure(html: TextLike, unit?: Unit): number {
  const text = new HtmlReader(toText(html)).read(Infinity);
  return sizeOf(text, ignoringBlockEnds(toScale(unit)));
}

/**
 * Keeps as much of a fragment's text as fits the limit. Elements are closed at the cut, and opened
 * again for any text after it. This is not a sanitizer, but it never turns text into markup.
 *
 * @param html - A fragment that fits is returned unchanged.
 * @param limit - The greatest length of the visible text, in graphemes unless `options.unit` is
 *   set.
 * @param options - The unit, and where to cut.
 * @throws `INVALID_ARGUMENT` if an argument or an option has the wrong type or an unknown value.
 *   `INVALID_LOCALE` for a malformed locale. `INVALID_DATA` for `<xmp>`, `<plaintext>`, or elements
 *   nested more than 512 levels deep.
 * @example
 * truncate("<p>Fish &amp; <b>chips</b></p>", 9); // "<p>Fish &amp; <b>ch</b></p>"
 */
export function truncate(html: TextLike, limit: number, options?: TruncateOptions): string {
  return shorten(HTML, html, limit, "", options);
}

/**
 * Like {@link truncate}, and puts an ellipsis, as text, inside the innermost element that was cut.
 *
 * @param html - A fragment that fits is returned unchanged.
 * @param limit - The greatest length of the visible text with the ellipsis, in graphemes unless
 *   `options.unit` is set.
 * @param options - The unit, where to cut, and the ellipsis, which is escaped.
 * @throws The same errors as {@link truncate}.
 * @example
 * ellipsize("<p>Fish &amp; <b>chips</b></p>", 10); // "<p>Fish &amp; <b>ch…</b></p>"
 */
export function ellipsize(html: TextLike, limit: number, options?: EllipsizeOptions): string {
  return shorten(HTML, html, limit, toEllipsis(options), options);
}

function cut(source: string, limit: number, ellipsis: string, plan: CutPlan): string {
  const locator = new Locator(source);
  const { reader } = locator;
  const scale = ignoringBlockEnds(plan.scale);
  const found = findCutIn(reader, limit, ellipsis, { ...plan, scale });
  if (!found) return source;
  const splice = keepBasesWhole(reader.text, found, reader.rubies.bases, plan);
  const { first, headEnd, tailStart } = locator.find(splice);
  const mark = splice.afterHead + escapeText(splice.ellipsis);

  const head = headEnd && afterWholeElements(source, headEnd);
  // Close a ruby annotation that has no end tag, so that the ellipsis does not become part of it.
  const inner = head?.element;
  const outer = outsideAnnotation(inner);
  const before = head ? join(source.slice(0, head.offset), endTags(inner, outer) + mark) : "";
  if (!tailStart) {
    if (head) return before + endTags(outer);
    if (!mark) return "";
    // No text is kept, so the ellipsis stands alone in the elements of the first character.
    return withTagsBetween(source, undefined, first?.element, mark + endTags(first?.element));
  }
  const tail = beforeWholeElements(tailStart);
  const kept = (head ? "" : mark) + splice.beforeTail + source.slice(tail.offset, reader.end);
  // Interrupted formatting would continue in the HTML that follows the fragment, so close it too.
  reader.open.resume();
  const after = join(kept, splice.afterTail + endTags(reader.open.innermost));
  return join(before, withTagsBetween(source, outer, tail.element, after));
}
