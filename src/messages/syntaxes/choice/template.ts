import { type Message, type Part, textPart, valuePart } from "../../tree/tree.js";

const PLACEHOLDER = /\{([^{}]*)\}/;

/**
 * Parses text with `{name}` in it. For a template inside a longer source, `start` is where it
 * begins there, and `unescape` removes that source's escapes.
 */
export function parseTemplate(
  source: string,
  start = 0,
  unescape = (text: string): string => text,
): Message {
  const parts: Part[] = [];
  let offset = start;
  // Texts are at the even indexes, and names between.
  source.split(PLACEHOLDER).forEach((piece, index) => {
    const isName = index % 2 === 1;
    const end = offset + piece.length + (isName ? "{}".length : 0);
    if (isName) parts.push(valuePart(unescape(piece), offset));
    else if (piece) parts.push(textPart(unescape(piece), offset, end));
    offset = end;
  });
  return parts;
}
