import { oneOf, toOptions } from "../../base/arguments.js";
import { invalidArgument, show } from "../../base/error.js";
import type { LocaleLike } from "../../base/locale-like.js";
import { localeOfText, type TextLike, toText } from "../../base/text.js";
import { toUnit, type Unit } from "../truncate/measure.js";
import { type Scale, SCALES, sizeOf } from "../truncate/scale.js";
import { codePointAt, codePointStart } from "../unicode/code-points.js";
import { boundaryAtOrBefore, nextBoundary } from "../unicode/grapheme/boundaries.js";
import { BreakFinder } from "../unicode/line/break-finder.js";
import { toLanguage } from "../unicode/word-segmenter.js";
import { lastLineStart } from "./line-ends.js";
import { endsSpaces } from "./spaces.js";

/**
 * Options of {@link chunk}.
 *
 * @category Cutting and wrapping
 */
export interface ChunkOptions {
  /** What the limit counts. The default is `"grapheme"`. */
  unit?: Unit;
  /**
   * `"word"` ends a piece at its last line end, or else where a line may break. The default is
   * `"grapheme"`.
   */
  boundary?: "grapheme" | "word";
  /** The language whose dictionary applies. The default is the text's own, if it has one. */
  locale?: LocaleLike;
}

/**
 * Splits a text into pieces that join to the text again. The limit is strict: a grapheme that
 * exceeds it is split between code points.
 *
 * @param text - The empty string gives an empty array.
 * @param limit - The greatest length of a piece, in graphemes unless `options.unit` is set.
 * @param options - The unit, and where a piece may end.
 * @throws `INVALID_ARGUMENT` for an invalid argument or option, or if `limit` is below 1 or too
 *   small for one code point. `INVALID_LOCALE` for a malformed locale.
 * @category Cutting and wrapping
 * @example
 * chunk("one two three", 8, { boundary: "word" }); // ["one two ", "three"]
 * chunk("мир", 4, { unit: "utf8" }); // ["ми", "р"]
 */
export function chunk(text: TextLike, limit: number, options?: ChunkOptions): string[] {
  const source = toText(text);
  if (typeof limit !== "number" || !(limit >= 1)) {
    throw invalidArgument("limit", "a number of at least 1", limit);
  }
  const { unit, boundary, locale } = toOptions(options);
  const scale = SCALES[toUnit(unit)];
  const byWord = oneOf("boundary", boundary, ["grapheme", "word"]) === "word";
  const language = toLanguage(locale ?? (byWord ? localeOfText(text) : undefined));
  const finder = byWord ? new BreakFinder(source, language) : undefined;
  return splitAll(source, Math.floor(limit), scale, finder);
}

function splitAll(text: string, limit: number, scale: Scale, finder?: BreakFinder): string[] {
  const pieces: string[] = [];
  // The last part of a grapheme that was split, which begins the next piece.
  let carried = "";
  for (let start = 0; start < text.length || carried;) {
    let end = scale.reach(text, start, carried ? limit - sizeOf(carried, scale) : limit);
    if (end === start && !carried) {
      end = nextBoundary(text, start);
      for (const part of splitGrapheme(text.slice(start, end), limit, scale)) pieces.push(part);
      carried = pieces.pop() as string;
    } else {
      if (finder && end < text.length) end = bestEnd(text, start, end, finder, !!carried);
      pieces.push(carried + text.slice(start, end));
      carried = "";
    }
    start = end;
  }
  return pieces;
}

/** The best place to end a piece that may reach from `start` to `reach`. */
function bestEnd(
  text: string,
  start: number,
  reach: number,
  finder: BreakFinder,
  mayEndAtStart: boolean,
): number {
  const lineStart = lastLineStart(text.slice(start, reach));
  if (lineStart > 0) return start + lineStart;
  function lastWhere(isBreak: (offset: number) => boolean): number | undefined {
    for (let offset = reach; offset >= (mayEndAtStart ? start : start + 1); offset--) {
      if (!isBreak(offset)) continue;
      const boundary = boundaryAtOrBefore(text, offset, start);
      if (boundary === offset) return offset;
      // The break is inside a grapheme, so the next offset to try is that grapheme's start.
      offset = boundary + 1;
    }
    return undefined;
  }
  return (
    lastWhere((offset) => finder.allows(offset)) ??
    lastWhere((offset) => endsSpaces(text, offset)) ??
    reach
  );
}

function* splitGrapheme(grapheme: string, limit: number, scale: Scale): Iterable<string> {
  for (let rest = grapheme; rest;) {
    const end = fittingEnd(rest, limit, scale);
    if (end === 0) {
      const character = show(String.fromCodePoint(codePointAt(rest, 0)));
      throw invalidArgument("limit", `large enough for the code point ${character}`, limit);
    }
    yield rest.slice(0, end);
    rest = rest.slice(end);
  }
}

/**
 * The end of the longest prefix that fits. It is measured whole, because column widths do not add
 * up.
 */
function fittingEnd(text: string, limit: number, scale: Scale): number {
  const fits = (length: number): boolean =>
    sizeOf(text.slice(0, codePointStart(text, length)), scale) <= limit;
  let fitting = 0;
  let tooLong = Infinity;
  // Double the length until it is too long, and then bisect.
  while (fitting < text.length && fitting + 1 < tooLong) {
    const length = Math.min(2 * fitting + 1, Math.floor((fitting + tooLong) / 2), text.length);
    if (fits(length)) fitting = length;
    else tooLong = length;
  }
  return codePointStart(text, fitting);
}
