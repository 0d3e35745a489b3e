import { codePointAt, codePointStart, unitLength } from "../code-points.js";
import { matcher } from "../matcher.js";
import { orderMarks } from "./canonical-order.js";
import { CodePointBuffer } from "./code-point-buffer.js";
import type { Form } from "./form.js";

const HOST_FORMS = { nfc: "NFC", nfd: "NFD", nfkc: "NFKC", nfkd: "NFKD" };

/** The most UTF-16 units that the host gets at once, in text on which it takes quadratic time. */
const PIECE = 256;

/** Marks, two letters that decompose to marks, and two that compose with themselves. */
const isCombiningRun = matcher("[\\p{M}\\uff9e\\uff9f\\u{16d67}\\u{16d68}]{32}");

/** `String.prototype.normalize`, kept linear on long runs of combining characters. */
export function normalizeWithHost(text: string, form: Form): string {
  if (!hasLongRun(text)) return text.normalize(HOST_FORMS[form]);
  const decomposed = decomposeInPieces(text, form === "nfc" || form === "nfd" ? "NFD" : "NFKD");
  const ranks = rankMarks(decomposed);
  const ordered = sortMarks(decomposed, ranks);
  return form === "nfd" || form === "nfkd" ? ordered : composeInPieces(ordered, ranks);
}

/** A run much longer than a piece must cover a sampled offset, so the rest need not be read. */
function hasLongRun(text: string): boolean {
  for (let offset = PIECE; offset < text.length; offset += PIECE) {
    if (text.charCodeAt(offset) >= 0x300 && isCombiningRun(text, offset)) return true;
  }
  return false;
}

/** Leaves marks unordered across the seams between pieces. */
function decomposeInPieces(text: string, form: string): string {
  let result = "";
  for (let start = 0; start < text.length;) {
    const end = codePointStart(text, start + PIECE / 4);
    result += text.slice(start, end).normalize(form);
    start = end;
  }
  return result;
}

/** Numbers the text's marks in the order of their classes, which the host reveals by sorting. */
function rankMarks(decomposed: string): Map<number, number> {
  const swaps = (first: string, second: string): boolean =>
    (first + second).normalize("NFD") !== first + second;
  // U+0334 has the lowest class, 1, and U+0345 the highest, 240. A starter moves past neither.
  const marks = [...new Set(decomposed)]
    .filter((character) => swaps(character, "\u0334") || swaps("\u0345", character))
    .sort((first, second) => Number(swaps(first, second)) - Number(swaps(second, first)));
  let rank = 1;
  return new Map(
    marks.map((mark, index) => [
      codePointAt(mark, 0),
      index > 0 && swaps(mark, marks[index - 1]) ? ++rank : rank,
    ]),
  );
}

function sortMarks(decomposed: string, ranks: Map<number, number>): string {
  const buffer = new CodePointBuffer();
  for (let offset = 0; offset < decomposed.length;) {
    const codePoint = codePointAt(decomposed, offset);
    buffer.push(codePoint, ranks.get(codePoint) ?? 0);
    offset += unitLength(codePoint);
  }
  orderMarks(buffer.items, 0, buffer.length);
  return buffer.drain();
}

/** Each piece begins with a starter, which can only compose with the code point just before it. */
function composeInPieces(ordered: string, ranks: Map<number, number>): string {
  let result = "";
  let carried = "";
  for (let start = 0, end; start < ordered.length; start = end) {
    end = codePointStart(ordered, start + PIECE);
    while (ranks.has(codePointAt(ordered, end))) end += unitLength(codePointAt(ordered, end));
    const composed = (carried + ordered.slice(start, end)).normalize("NFC");
    const last = codePointStart(composed, composed.length - 1);
    result += composed.slice(0, last);
    carried = composed.slice(last);
  }
  return result + carried;
}
