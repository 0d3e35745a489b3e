import { type TextLike, toText } from "../base/text.js";
import { Pattern } from "../text/search/pattern.js";
import { allBoundaries } from "../text/unicode/grapheme/boundaries.js";
import { graphemes, splitGraphemes, toWholeIndex } from "../text/unicode/grapheme/graphemes.js";
import { normalize } from "../text/unicode/normalization/normalize.js";

/**
 * A text as a sequence of graphemes: the `graphemes` property of a {@link GlyphString}. Its methods
 * are those of a native string, except that every index counts graphemes, a match begins and ends
 * between graphemes, and canonically equivalent text is equal. Arguments are not coerced: one of
 * the wrong type throws `INVALID_ARGUMENT`.
 *
 * @category Classes
 * @example
 * ```js
 * const { graphemes } = new GlyphString("🇰🇷🇺🇸 café");
 * graphemes.length; // 7
 * graphemes.includes("🇷🇺"); // false
 * ```
 */
export class GraphemeView implements Iterable<string> {
  readonly #text: string;
  #boundaries: Int32Array | undefined;
  #normalized: string[] | undefined;

  /** @hidden */
  constructor(text: string) {
    this.#text = text;
  }

  /** The number of graphemes. */
  get length(): number {
    return this.#offsets.length - 1;
  }

  /**
   * The grapheme at an index, or `undefined` if the index is out of range.
   *
   * @param index - A negative index counts from the end.
   */
  at(index: number): string | undefined {
    const whole = toWholeIndex("index", index);
    const place = whole < 0 ? this.length + whole : whole;
    return place >= 0 && place < this.length ? this.#between(place, place + 1) : undefined;
  }

  /**
   * The text between two indexes. A negative index counts from the end.
   *
   * @param start - The first grapheme to keep. The default is 0.
   * @param end - The first grapheme to leave out. The default is the end of the text.
   */
  slice(start = 0, end = Infinity): string {
    return this.#between(this.#resolve("start", start), this.#resolve("end", end));
  }

  /**
   * The text with its graphemes in the opposite order.
   *
   * @example
   * ```js
   * new GlyphString("🇰🇷🇺🇸!").graphemes.reverse(); // "!🇺🇸🇰🇷"
   * ```
   */
  reverse(): string {
    return splitGraphemes(this.#text).reverse().join("");
  }

  /**
   * Whether the text contains another.
   *
   * @param search - Matches only whole graphemes.
   * @param position - The index to search from. The default is 0.
   */
  includes(search: TextLike, position = 0): boolean {
    return this.indexOf(search, position) >= 0;
  }

  /**
   * The index of the first match, or -1.
   *
   * @param search - Matches only whole graphemes.
   * @param position - The index to search from. The default is 0.
   */
  indexOf(search: TextLike, position = 0): number {
    return this.#next(new Pattern(keysOf(search)), this.#clamp("position", position));
  }

  /**
   * The index of the last match, or -1.
   *
   * @param search - Matches only whole graphemes.
   * @param position - The last index at which a match may begin. The default is the end.
   */
  lastIndexOf(search: TextLike, position = Infinity): number {
    const pattern = new Pattern(keysOf(search).reverse());
    const last = this.#clamp("position", Number.isNaN(position) ? Infinity : position);
    const keys = this.#keys;
    let index = Math.min(last + pattern.length, keys.length);
    for (let matched = 0; matched < pattern.length;) {
      if (index === 0) return -1;
      matched = pattern.advance(matched, keys[--index]);
    }
    return index;
  }

  /**
   * Whether the text begins with another.
   *
   * @param search - Matches only whole graphemes.
   * @param position - The index at which the match must begin. The default is 0.
   */
  startsWith(search: TextLike, position = 0): boolean {
    return this.#hasAt(keysOf(search), this.#clamp("position", position));
  }

  /**
   * Whether the text ends with another.
   *
   * @param search - Matches only whole graphemes.
   * @param end - The index at which the match must end. The default is the end of the text.
   */
  endsWith(search: TextLike, end = Infinity): boolean {
    const wanted = keysOf(search);
    return this.#hasAt(wanted, this.#clamp("end", end) - wanted.length);
  }

  /**
   * The texts between the matches of a separator.
   *
   * @param separator - Matches only whole graphemes. `""` splits the text into its graphemes.
   * @param limit - The greatest number of texts to return. By default there is no limit.
   */
  split(separator: TextLike, limit = Infinity): string[] {
    const pattern = new Pattern(keysOf(separator, "separator"));
    const most = toWholeIndex("limit", limit) < 0 ? Infinity : Math.trunc(limit) || 0;
    if (pattern.length === 0) return splitGraphemes(this.#text).slice(0, most);
    const parts: string[] = [];
    for (let start = 0; parts.length < most;) {
      const index = this.#next(pattern, start);
      parts.push(this.slice(start, index < 0 ? Infinity : index));
      if (index < 0) break;
      start = index + pattern.length;
    }
    return parts;
  }

  /**
   * The text with every match replaced.
   *
   * @param search - Matches only whole graphemes.
   * @param replacement - Plain text, in which `$` has no special meaning, or a function that gets
   *   the matched text and its index.
   */
  replaceAll(
    search: TextLike,
    replacement: TextLike | ((match: string, index: number) => TextLike),
  ): string {
    const pattern = new Pattern(keysOf(search));
    const fixed = typeof replacement === "function" ? "" : toText(replacement, "replacement");
    let result = "";
    let done = 0;
    for (let index = this.#next(pattern, 0); index >= 0;) {
      result += this.slice(done, index);
      done = index + pattern.length;
      result +=
        typeof replacement === "function"
          ? toText(replacement(this.slice(index, done), index), "a replacement")
          : fixed;
      index = this.#next(pattern, Math.max(done, index + 1));
    }
    return result + this.slice(done);
  }

  /** Iterates over the graphemes. */
  [Symbol.iterator](): IterableIterator<string> {
    return graphemes(this.#text);
  }

  /** The whole text. */
  toString(): string {
    return this.#text;
  }

  get #offsets(): Int32Array {
    return (this.#boundaries ??= allBoundaries(this.#text));
  }

  /** The graphemes in NFC, the form in which they are compared. */
  get #keys(): string[] {
    return (this.#normalized ??= keysOf(this.#text));
  }

  #between(start: number, end: number): string {
    return this.#text.slice(this.#offsets[start], this.#offsets[end]);
  }

  /** As `#clamp`, but a negative index counts from the end. */
  #resolve(name: string, index: number): number {
    const whole = toWholeIndex(name, index);
    return this.#clamp(name, whole < 0 ? this.length + whole : whole);
  }

  #clamp(name: string, index: number): number {
    return Math.min(Math.max(toWholeIndex(name, index), 0), this.length);
  }

  #hasAt(wanted: string[], start: number): boolean {
    const keys = this.#keys;
    return wanted.every((key, index) => key === keys[start + index]);
  }

  /** The index of the first match from `start` on, or -1. */
  #next(pattern: Pattern<string>, start: number): number {
    const keys = this.#keys;
    let end = start;
    for (let matched = 0; matched < pattern.length && end <= keys.length; end++) {
      matched = pattern.advance(matched, keys[end]);
    }
    return end > keys.length ? -1 : end - pattern.length;
  }
}

function keysOf(search: TextLike, name = "search"): string[] {
  const text = toText(search, name);
  const parts = splitGraphemes(text);
  return normalize(text) === text ? parts : parts.map((part) => normalize(part));
}
