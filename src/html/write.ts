import { commonAncestor, type Element, pathTo } from "./element.js";
import { Trait } from "./traits.js";

const OPEN_ANGLE = /<([/\w]*)$/;
const OPEN_REFERENCE = /&[#\w]*$/;
const CONTINUES_REFERENCE = /^[#\w;]/;

export function escapeText(text: string): string {
  return text.replace(/[&<>]/g, (mark) =>
    mark === "&" ? "&amp;" : mark === "<" ? "&lt;" : "&gt;",
  );
}

/** Joins two pieces of HTML so that the text at the seam cannot become a tag or an entity. */
export function join(left: string, right: string): string {
  const sealed = left.replace(OPEN_ANGLE, "&lt;$1");
  if (!CONTINUES_REFERENCE.test(right) || !OPEN_REFERENCE.test(sealed)) return sealed + right;
  return `${sealed}&#${right.charCodeAt(0)};${right.slice(1)}`;
}

/** The tags that lead from inside one element to inside another, and then `content`. */
export function lead(
  source: string,
  from: Element | undefined,
  to: Element | undefined,
  content: string,
): string {
  const common = commonAncestor(from, to);
  let tags = "";
  for (const { tag } of pathTo(from, common)) tags = `</${tag.name}>${tags}`;
  for (const { tag } of pathTo(to, common)) tags += source.slice(tag.start, tag.end);
  // A line end directly after `<pre>` is dropped, so the content's own needs one before it.
  const dropsLineEnd = to && to !== common && to.traits & Trait.Preformatted;
  return tags + (dropsLineEnd && /^(?:[\n\r]|&#)/.test(content) ? "\n" : "") + content;
}
