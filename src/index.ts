/**
 * Unicode-aware strings: format, normalize, search and cut text. Every error is an
 * {@link IStringError}, and each function lists the codes that it throws.
 *
 * @module istring
 */
export { IStringError, type IStringErrorCode, type IStringErrorDetails } from "./base/error.js";
export type { LocaleLike } from "./base/locale-like.js";
export type { LoadedFiles, LoaderLike, LoadParams } from "./base/loader-contract.js";
export type { LocalizedText, TextLike } from "./base/text.js";

export {
  countGraphemes,
  graphemes,
  sliceGraphemes,
  splitGraphemes,
} from "./text/unicode/grapheme/graphemes.js";
export type { NormalizationForm } from "./text/unicode/normalization/form.js";
export { normalize, type NormalizeOptions } from "./text/unicode/normalization/normalize.js";

export { measure, type Unit } from "./text/truncate/measure.js";
export {
  ellipsize,
  type EllipsizeOptions,
  truncate,
  type TruncateOptions,
} from "./text/truncate/truncate.js";
export type { TextMeasurer } from "./text/truncate/measurer.js";
export { chunk, type ChunkOptions } from "./text/wrap/chunk.js";
export { lineBreaks } from "./text/wrap/line-breaks.js";
export type { WrapOptions } from "./text/wrap/options.js";
export { pad, type PadOptions } from "./text/wrap/pad.js";
export { wrap } from "./text/wrap/wrap.js";

export { findText, type FindTextOptions, type TextMatch } from "./text/search/find-text.js";

export { type Defaults, setDefaults } from "./locale/defaults.js";
export { Locale } from "./locale/locale.js";
export { negotiateLocale } from "./locale/negotiate.js";
export type { WantedLocales } from "./locale/wanted.js";
export type { PluralCategory, Quantity } from "./locale/plural/category.js";
export { pluralCategory, type PluralOptions } from "./locale/plural/plural-category.js";
export type { PluralRuleSet } from "./locale/plural/rule-set.js";

export type { LoadOptions } from "./loading/delivery.js";
export { FetchLoader, type FetchLoaderOptions } from "./loading/fetch-loader.js";
export { Loader } from "./loading/loader.js";
export { MemoryLoader } from "./loading/memory-loader.js";
export type { LoaderOptions, Parser } from "./loading/parsers.js";

export {
  formatChoice,
  type FormatChoiceOptions,
} from "./messages/syntaxes/choice/format-choice.js";
export { format, type FormatOptions } from "./messages/syntaxes/choice/format.js";
export type { ChoiceValue } from "./messages/syntaxes/choice/select.js";
export type {
  Hint,
  MessageParams,
  PlaceholderNames,
  TemplateText,
} from "./messages/syntaxes/choice/params.js";

export type { Cursor } from "./string/cursor.js";
export { GlyphString } from "./string/glyph-string.js";
export type { GraphemeView } from "./string/grapheme-view.js";
export {
  IString as default,
  IString,
  type IStringOptions,
  type PluralsCallback,
} from "./string/istring.js";
export type { NativeString, Replacement } from "./string/native-string.js";
export { NormString, type NormStringInitOptions } from "./string/norm-string.js";

export type { EscapeMode } from "./ilib/bundle/escape.js";
export type { ResourceType } from "./ilib/bundle/pseudo.js";
export { ResBundle, type ResBundleOptions } from "./ilib/bundle/res-bundle.js";
