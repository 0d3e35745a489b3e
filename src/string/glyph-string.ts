import type { TemplateText } from "../messages/syntaxes/choice/params.js";
import {
  ellipsize,
  type EllipsizeOptions,
  truncate,
  type TruncateOptions,
} from "../text/truncate/truncate.js";
import { graphemes } from "../text/unicode/grapheme/graphemes.js";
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

  /** Wraps a text; without one, the empty string. */
  constructor(text?: Source | TemplateText<Source> | null, options?: IStringOptions<GlyphString>) {
    super(text, options as IStringOptions);
  }

  /** Keeps as much as fits the limit. See {@link truncate}. */
  truncate(limit: number, options?: TruncateOptions): string {
    return truncate(this, limit, options);
  }

  /** Keeps as much as fits the limit together with an ellipsis. See {@link ellipsize}. */
  ellipsize(limit: number, options?: EllipsizeOptions): string {
    return ellipsize(this, limit, options);
  }

  /** Iterates over whole graphemes. */
  override [Symbol.iterator](): IterableIterator<string> {
    return graphemes(this);
  }
}
