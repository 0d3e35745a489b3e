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
 * @example
 * new GlyphString("xxxa\u0308xxx").ellipsize(5); // "xxxa\u0308…"
 */
export class GlyphString<Source extends string = string> extends IString<Source> {
  /** Exists only for the type checker: this class, with no literal text. */
  declare readonly "~derived": GlyphString;

  #graphemes: GraphemeView | undefined;

  /** Wraps a text; without one, the empty string. */
  constructor(
    text?: Source | TemplateText<Source> | object | null,
    options?: IStringOptions<GlyphString>,
  ) {
    super(text, options as IStringOptions);
  }

  /** The text as a sequence of graphemes. The string's native methods count UTF-16 units. */
  get graphemes(): GraphemeView {
    return (this.#graphemes ??= new GraphemeView(this.valueOf()));
  }

  /** Keeps as much as fits the limit. See {@link truncate}. */
  truncate(limit: number, options?: TruncateOptions): string {
    return truncate(this, limit, options);
  }

  /** Keeps as much as fits the limit together with an ellipsis. See {@link ellipsize}. */
  ellipsize(limit: number, options?: EllipsizeOptions): string {
    return ellipsize(this, limit, options);
  }

  /** Fills the text up to a width. See {@link pad}. */
  pad(width: number, options?: PadOptions): string {
    return pad(this, width, options);
  }

  /** Splits the text into pieces within a limit. See {@link chunk}. */
  chunk(limit: number, options?: ChunkOptions): string[] {
    return chunk(this, limit, options);
  }

  /** Finds a query, in the string's locale unless another is given. See {@link findText}. */
  find(query: TextLike, options?: FindTextOptions): TextMatch[] {
    return findText(this, query, options);
  }

  /** Iterates over whole graphemes. */
  override [Symbol.iterator](): IterableIterator<string> {
    return graphemes(this);
  }
}
