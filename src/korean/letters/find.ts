import { type TextLike, toText } from "../../base/text.js";
import { composed, DECOMPOSED } from "./composition.js";
import { toKeyboardForm } from "./jamo.js";
import { keysOf } from "./keystrokes.js";
import { likelyStarts } from "./likely-starts.js";
import { replaceEach } from "./replace-each.js";
import { initialOf } from "./syllable.js";

const SPACES = /\p{Zs}+/gu;

/** A longer query is not compared at every offset, which takes quadratic time on repetitive text. */
const LONGEST_SHORT_QUERY = 64;

/** A range of a text, in UTF-16 units. */
export interface HangulMatch {
  /** The offset of its first unit. */
  start: number;
  /** The offset after its last unit. */
  end: number;
}

/**
 * Finds the first match of a query as it is typed into a search box. If a query with an initial
 * finds nothing, it is tried again without regard to spaces.
 *
 * @param text - The offsets of the result refer to this text, even if it is decomposed.
 * @param query - Syllables, initials, or both. The last syllable may be half typed. An empty query
 *   matches at offset 0.
 * @throws `INVALID_ARGUMENT` if an argument is not a string.
 * @example
 * findHangul("우리 한글", "ㅎㄱ"); // { start: 3, end: 5 }
 * findHangul("달걀", "닭"); // { start: 0, end: 2 }
 */
export function findHangul(text: TextLike, query: TextLike): HangulMatch | undefined {
  const source = toText(text);
  const haystack = toKeyboardForm(source);
  // An input method joins two initials into a cluster, ㅂㅅ into ㅄ, so split them again.
  const needle = toKeyboardForm(query, "query").replace(/[ㄱ-ㅎ]/g, keysOf);
  if (!needle) return { start: 0, end: 0 };

  const match =
    firstMatch(haystack, needle) ??
    (/[ㄱ-ㅎ]/.test(needle) ? matchAcrossSpaces(haystack, needle) : undefined);
  return (
    match && { start: toSourceOffset(source, match.start), end: toSourceOffset(source, match.end) }
  );
}

function firstMatch(haystack: string, needle: string): HangulMatch | undefined {
  if (needle.length > haystack.length) return undefined;
  if (needle.length > LONGEST_SHORT_QUERY) return firstLongMatch(haystack, needle);
  const last = needle.length - 1;
  const lastKeys = keysOf(needle[last]);
  for (let start = 0; start + last < haystack.length; start++) {
    if (!matchesAllButLast(haystack, needle, start)) continue;
    const length = typedLength(lastKeys, haystack, start + last);
    if (length) return { start, end: start + last + length };
  }
  return undefined;
}

function firstLongMatch(haystack: string, needle: string): HangulMatch | undefined {
  const last = needle.length - 1;
  const lastKeys = keysOf(needle[last]);
  for (const start of likelyStarts(haystack.slice(0, -1), needle.slice(0, -1))) {
    // The last character goes first: it may be all that fails, at every offset.
    const length = typedLength(lastKeys, haystack, start + last);
    if (length && matchesAllButLast(haystack, needle, start)) {
      return { start, end: start + last + length };
    }
  }
  return undefined;
}

function matchesAllButLast(haystack: string, needle: string, start: number): boolean {
  for (let index = 0; index < needle.length - 1; index++) {
    if (!standsFor(needle[index], haystack[start + index])) return false;
  }
  return true;
}

function matchAcrossSpaces(haystack: string, needle: string): HangulMatch | undefined {
  const [text, query] = [haystack, needle].map((spaced) => replaceEach(spaced, SPACES, () => ""));
  if (text === haystack && query === needle) return undefined;
  const match = firstMatch(text, query);
  if (!match) return undefined;
  return { start: withSpaces(haystack, match.start), end: withSpaces(haystack, match.end - 1) + 1 };
}

/** Maps an offset in the text without its spaces back to the text with them. */
function withSpaces(text: string, unspacedOffset: number): number {
  let offset = unspacedOffset;
  for (const { 0: spaces, index } of text.matchAll(SPACES)) {
    if (index > offset) break;
    offset += spaces.length;
  }
  return offset;
}

/** A typed character stands for itself, and a consonant for any syllable that it begins. */
function standsFor(typed: string, character: string): boolean {
  return typed === character || typed === initialOf(character);
}

/**
 * How many characters at `offset` the keys match as the beginning of their keystrokes, or 0. It is
 * 2 if the last key begins the next syllable: typing 달걀 passes through 닭.
 */
function typedLength(keys: string, text: string, offset: number): number {
  const first = keysOf(text[offset]);
  if (first.startsWith(keys)) return 1;
  const spillsOver = keys.slice(0, -1) === first && offset + 1 < text.length;
  return spillsOver && standsFor(keys.slice(-1), text[offset + 1]) ? 2 : 0;
}

/** Maps an offset in the composed text back to the source. */
function toSourceOffset(source: string, composedOffset: number): number {
  let offset = composedOffset;
  for (const { 0: jamo, index } of source.matchAll(DECOMPOSED)) {
    if (index >= offset) break;
    offset += jamo.length - composed(jamo).length;
  }
  return offset;
}
