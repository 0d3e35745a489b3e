import { type TextLike, toText } from "../base/text.js";
import { Pattern } from "../text/search/pattern.js";
import { allBoundaries } from "../text/unicode/grapheme/boundaries.js";
import { graphemes, splitGraphemes, toWholeIndex } from "../text/unicode/grapheme/graphemes.js";
import { normalize } from "../text/unicode/normalization/normalize.js";

/**
 * A text as a sequence of graphemes. Its methods are those of a native string, except that every
 * index counts graphemes, a match begins and ends between graphemes, and canonically equivalent text
 * is equal. It is the member `graphemes` of a {@link GlyphString}.
 *
 * @example
 * const { graphemes } = new GlyphString("🇰🇷🇺🇸 café");
 * graphemes.length; // 7
 * graphemes.includes("🇷🇺"); // false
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

  /** The grapheme at an index, which counts from the end if it is negative. */
  at(index: number): string | undefined {
    const whole = toWholeIndex("index", index);
    const place = whole < 0 ? this.length + whole : whole;
    return place >= 0 && place < this.length ? this.#between(place, place + 1) : undefined;
  }

  /** The text from one index up to another. A negative index counts from the end. */
  slice(start = 0, end = Infinity): string {
    return this.#between(this.#resolve("start", start), this.#resolve("end", end));
  }

  /** The text with its graphemes in the opposite order. */
  reverse(): string {
    return splitGraphemes(this.#text).reverse().join("");
  }

  /** Whether a text occurs at or after an index. */
  includes(search: TextLike, position = 0): boolean {
    return this.indexOf(search, position) >= 0;
  }

  /** The first index, from `position` on, at which a text begins, or -1. */
  indexOf(search: TextLike, position = 0): number {
    return this.#next(new Pattern(keysOf(search)), this.#clamp("position", position));
  }

  /** The last index, up to `position`, at which a text begins, or -1. */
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

  /** Whether a text begins at an index, by default at the start. */
  startsWith(search: TextLike, position = 0): boolean {
    return this.#hasAt(keysOf(search), this.#clamp("position", position));
  }

  /** Whether a text ends at an index, by default at the end. */
  endsWith(search: TextLike, end = Infinity): boolean {
    const wanted = keysOf(search);
    return this.#hasAt(wanted, this.#clamp("end", end) - wanted.length);
  }

  /** The texts between the matches of a separator, at most `limit` of them. `""` gives the graphemes. */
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
   * The text with every match replaced. A replacement is plain text, in which `$` means nothing, or a
   * function of the matched text and its index.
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

  /** The graphemes in NFC, which is how they are compared. */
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
