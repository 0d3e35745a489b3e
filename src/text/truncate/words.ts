import { lazyPattern } from "../../base/lazy-pattern.js";
import { boundaryAtOrAfter, boundaryAtOrBefore } from "../unicode/grapheme/boundaries.js";
import { matcher } from "../unicode/matcher.js";
import { isInWord } from "../unicode/word/rules.js";
import { wordEdge } from "./word-edge.js";

const BIDI_OPENERS = "\\u202a\\u202b\\u202d\\u202e\\u2066-\\u2068";
const AFTER_GAP = `(?<![^\\s\\p{Ps}${BIDI_OPENERS}])`;
const BEFORE_WORD = "(?=[\\p{L}\\p{N}\\p{Sc}\\p{Ps}])";

/**
 * Punctuation that belongs to the text after it. A quotation mark is judged by its neighbours, not
 * by its shape: “ closes in German, and » opens in Danish.
 */
const OPENING = [
  `[\\p{Ps}¿¡${BIDI_OPENERS}]`,
  `${AFTER_GAP}["'\\p{Pi}]`,
  `["'\\p{Pi}\\p{Sc}#@]${BEFORE_WORD}`,
  `${AFTER_GAP}[\\p{Pf}\\p{Pd}+−]${BEFORE_WORD}`,
  "(?<!\\p{N}\\s?)\\p{Sc}",
].join("|");

/** Commas, stops, colons and dashes, which an ellipsis replaces. `?…` and `!…` are good style. */
const PAUSE = "(?![!?！？؟])[\\p{Term}\\p{Pd}…]";
const CLOSING = `(?!${OPENING})["'%‰…\\p{Term}\\p{Pd}\\p{Pe}\\p{Pi}\\p{Pf}\\p{Sc}\\u202c\\u2069]`;

const cannotEndHead = matcher("\\s", OPENING);
const cannotPrecedeEllipsis = matcher("\\s", OPENING, PAUSE);
const cannotStartTail = matcher("\\s", CLOSING);

/** A word needs a character other than spaces and punctuation. */
const wordPart = lazyPattern("[^\\s\\p{P}]", "u");

/** UAX #29 joins it to a word. At a word's edge, as in French `« oui »`, it is only a space. */
const NARROW_SPACE = "\u202f";

/**
 * Moves a head's end back to the end of a word. If no word would remain, it only drops trailing
 * spaces and punctuation that cannot end a head.
 */
export function endAtWord(text: string, end: number, ellipsis: string, language?: string): number {
  const isStray = ellipsis ? cannotPrecedeEllipsis : cannotEndHead;
  const trim = (offset: number): number => {
    let trimmed = boundaryAtOrBefore(text, offset);
    while (trimmed > 0 && !isInWord(text, trimmed - 1) && isStray(text, trimmed - 1)) {
      trimmed = boundaryAtOrBefore(text, trimmed - 1);
    }
    return trimmed;
  };
  const from = text[end] === NARROW_SPACE ? end + 1 : end;
  const wordEnd = trim(Math.min(wordEdge(text, from, -1, language), end));
  const hasWord = isInWord(text, wordEnd - 1) || wordPart().test(text.slice(0, wordEnd));
  return hasWord ? wordEnd : trim(end);
}

/**
 * Moves a tail's start forward to the start of a word. If no word would remain, it only drops
 * leading spaces and punctuation that cannot start a tail.
 */
export function startAtWord(text: string, start: number, language?: string): number {
  const trim = (offset: number): number => {
    let trimmed = boundaryAtOrAfter(text, offset);
    while (cannotStartTail(text, trimmed)) trimmed = boundaryAtOrAfter(text, trimmed + 1);
    return trimmed;
  };
  const from = text[start - 1] === NARROW_SPACE ? start - 1 : start;
  const wordStart = trim(Math.max(wordEdge(text, from, 1, language), start));
  return wordPart().test(text.slice(wordStart)) ? wordStart : trim(start);
}
