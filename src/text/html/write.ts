import { commonAncestor, type Element, pathTo } from "./element.js";
import { Trait } from "./traits.js";

// A text that ends in the beginning of a tag or an entity. These are matched at its end and look
// back, so they need not search the whole text.
const OPEN_TAG = /(?<=<([/\w]*))/y;
const OPEN_REFERENCE = /(?<=&[#\w]*)/y;
const CONTINUES_REFERENCE = /^[#\w;]/;
const MAY_BEGIN_WITH_LINE_END = /^(?:[\n\r]|&#)/;

export function escapeText(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** Joins two pieces of HTML so that the text at the seam cannot become a tag or an entity. */
export function join(left: string, right: string): string {
  OPEN_TAG.lastIndex = left.length;
  OPEN_REFERENCE.lastIndex = left.length;
  const name = OPEN_TAG.exec(left)?.[1];
  // An unfinished tag has its `<` escaped. An entity is stopped by escaping what would continue it.
  if (name !== undefined) return `${left.slice(0, -name.length - 1)}&lt;${name}${right}`;
  if (!CONTINUES_REFERENCE.test(right) || !OPEN_REFERENCE.test(left)) return left + right;
  return `${left}&#${right.charCodeAt(0)};${right.slice(1)}`;
}

/** The tags that close the elements inside `outer`, from `innermost` on. */
export function endTags(innermost: Element | undefined, outer?: Element): string {
  let tags = "";
  for (let element = innermost; element && element !== outer; element = element.parent) {
    tags += `</${element.tag.name}>`;
  }
  return tags;
}

/** `content`, after the tags that lead from inside one element to inside another. */
export function withTagsBetween(
  source: string,
  from: Element | undefined,
  to: Element | undefined,
  content: string,
): string {
  const common = commonAncestor(from, to);
  let tags = endTags(from, common);
  for (const { tag } of pathTo(to, common)) tags += source.slice(tag.start, tag.end);
  // HTML drops a line end directly after `<pre>`, so it is given a spare one to drop.
  const dropsLineEnd = to && to !== common && to.traits & Trait.Preformatted;
  return tags + (dropsLineEnd && MAY_BEGIN_WITH_LINE_END.test(content) ? "\n" : "") + content;
}
