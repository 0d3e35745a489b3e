import type { TextLike } from "../base/text.js";
import type { TemplateText } from "../messages/syntaxes/choice/params.js";
import { findText, type FindTextOptions, type TextMatch } from "../text/search/find-text.js";
import {
  ellipsize,
  type EllipsizeOptions,
  truncate,
  type TruncateOptions,
} from "../text/truncate/truncate.js";
import { graphemes } from "../text/unicode/grapheme/graphemes.js";
import { chunk, type ChunkOptions } from "../text/wrap/chunk.js";
import { pad, type PadOptions } from "../text/wrap/pad.js";
import { GraphemeView } from "./grapheme-view.js";
import { IString, type IStringOptions } from "./istring.js";

/**
 * An {@link IString} whose characters are graphemes, and that can be cut without breaking one.
 *
 * @category Classes
 * @example
 * ```js
 * new GlyphString("xxxa\u0308xxx").ellipsize(5); // "xxxa\u0308…"
 * ```
 */
export class GlyphString<Source extends string = string> extends IString<Source> {
  /** Exists only for the type checker: this class, with no literal text. */
  declare readonly "~derived": GlyphString;

  #graphemes: GraphemeView | undefined;

  /**
   * Wraps a text.
   *
   * @param text - A string, or an object with its own `toString`. The default is the empty string.
   * @param options - The string's locale, and how to load plural rules for it.
   * @throws The same errors as the constructor of {@link IString}.
   * @example
   * ```js
   * [...new GlyphString("🇰🇷🇺🇸")]; // ["🇰🇷", "🇺🇸"]
   * ```
   */
  constructor(
    text?: Source | TemplateText<Source> | object | null,
    options?: IStringOptions<GlyphString>,
  ) {
    super(text, options as IStringOptions);
  }

  /**
   * The text as a sequence of graphemes. The string's native methods count UTF-16 units.
   *
   * @example
   * ```js
   * const flags = new GlyphString("🇰🇷🇺🇸");
   * flags.graphemes.length; // 2
   * flags.length; // 8
   * ```
   */
  get graphemes(): GraphemeView {
    return (this.#graphemes ??= new GraphemeView(this.valueOf()));
  }

  /**
   * Keeps as much of the text as fits the limit. See {@link truncate}.
   *
   * @param limit - The greatest length of the result, in graphemes unless `options.unit` is set.
   * @param options - The unit, and where to cut.
   * @throws `INVALID_ARGUMENT` if an argument or an option has the wrong type or an unknown value.
   *   `INVALID_LOCALE` for a malformed locale.
   * @example
   * ```js
   * new GlyphString("🇰🇷🇺🇸🇯🇵").truncate(2); // "🇰🇷🇺🇸"
   * ```
   */
  truncate(limit: number, options?: TruncateOptions): string {
    return truncate(this, limit, options);
  }

  /**
   * Keeps as much of the text as fits the limit together with an ellipsis. See {@link ellipsize}.
   *
   * @param limit - The greatest length of the result, in graphemes unless `options.unit` is set.
   * @param options - The unit, where to cut, and the ellipsis.
   * @throws `INVALID_ARGUMENT` if an argument or an option has the wrong type or an unknown value.
   *   `INVALID_LOCALE` for a malformed locale.
   * @example
   * ```js
   * new GlyphString("annual-report.pdf").ellipsize(12, { position: "middle" }); // "annual…t.pdf"
   * ```
   */
  ellipsize(limit: number, options?: EllipsizeOptions): string {
    return ellipsize(this, limit, options);
  }

  /**
   * Pads the text to a width. See {@link pad}.
   *
   * @param width - In terminal columns, unless `options.unit` is set.
   * @param options - The unit, the alignment and the fill.
   * @throws `INVALID_ARGUMENT` if an argument or an option has the wrong type or an unknown value.
   * @example
   * ```js
   * new GlyphString("서울").pad(6, { align: "end" }); // "  서울"
   * ```
   */
  pad(width: number, options?: PadOptions): string {
    return pad(this, width, options);
  }

  /**
   * Splits the text into pieces within a limit. See {@link chunk}.
   *
   * @param limit - The greatest length of a piece, in graphemes unless `options.unit` is set.
   * @param options - The unit, and where a piece may end.
   * @throws `INVALID_ARGUMENT` for an invalid option, or if `limit` is below 1 or too small for one
   *   code point. `INVALID_LOCALE` for a malformed locale.
   * @example
   * ```js
   * new GlyphString("one two three").chunk(8, { boundary: "word" }); // ["one two ", "three"]
   * ```
   */
  chunk(limit: number, options?: ChunkOptions): string[] {
    return chunk(this, limit, options);
  }

  /**
   * Finds every match of a query. See {@link findText}.
   *
   * @param query - Plain text, not a pattern. An empty query matches nothing.
   * @param options - Which differences count. The default `locale` is the string's own.
   * @returns The matches, as UTF-16 offsets.
   * @throws `INVALID_ARGUMENT` if an argument or an option has the wrong type or an unknown value.
   *   `INVALID_LOCALE` for a malformed locale.
   * @example
   * ```js
   * new GlyphString("Café").find("cafe", { sensitivity: "base" }); // [{ start: 0, end: 4 }]
   * ```
   */
  find(query: TextLike, options?: FindTextOptions): TextMatch[] {
    return findText(this, query, options);
  }

  /**
   * Iterates over whole graphemes.
   *
   * @example
   * ```js
   * [...new GlyphString("e\u0301!")]; // ["e\u0301", "!"]
   * ```
   */
  override [Symbol.iterator](): IterableIterator<string> {
    return graphemes(this);
  }
}
