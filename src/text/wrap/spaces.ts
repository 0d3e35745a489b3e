import { boundaryAtOrBefore } from "../unicode/grapheme/boundaries.js";

/** The tab, and the space separators (Zs) except the no-break ones: U+00A0, U+2007 and U+202F. */
function isSpace(unit: number): boolean {
  if (unit < 0x1680) return unit === 0x20 || unit === 0x09;
  if (unit >= 0x2000 && unit <= 0x200a) return unit !== 0x2007;
  return unit === 0x1680 || unit === 0x205f || unit === 0x3000;
}

/** The end of the spaces at an offset. A space that carries a mark is a character, and ends them. */
export function skipSpaces(text: string, start: number): number {
  let end = start;
  while (end < text.length && isSpace(text.charCodeAt(end))) end++;
  return end > start ? boundaryAtOrBefore(text, end, start) : end;
}

/** The start of the spaces before an offset, but not before `floor`. */
export function backOverSpaces(text: string, end: number, floor: number): number {
  let start = end;
  while (start > floor && isSpace(text.charCodeAt(start - 1))) start--;
  return start;
}

/** Whether spaces end at an offset. */
export function endsSpaces(text: string, offset: number): boolean {
  return isSpace(text.charCodeAt(offset - 1)) && !isSpace(text.charCodeAt(offset));
}
