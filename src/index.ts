/**
 * Unicode-aware strings: format, normalize and cut text.
 *
 * @module istring
 */
export { IStringError, type IStringErrorCode, type IStringErrorDetails } from "./base/error.js";
export type { LocaleLike } from "./base/language-tag.js";
export type { LoadedFiles, LoaderLike, LoadParams } from "./base/loader-contract.js";
export type { LocalizedText, TextLike } from "./base/text.js";

export {
  countGraphemes,
  graphemes,
  sliceGraphemes,
  splitGraphemes,
} from "./unicode/grapheme/graphemes.js";
export type { NormalizationForm } from "./unicode/normalization/form.js";
export { normalize, type NormalizeOptions } from "./unicode/normalization/normalize.js";

export { measure, type Unit } from "./truncate/measure.js";
export {
  ellipsize,
  type EllipsizeOptions,
  truncate,
  type TruncateOptions,
} from "./truncate/truncate.js";
export type { TextMeasurer } from "./truncate/measurer.js";
export { lineBreaks } from "./wrap/line-breaks.js";
export type { WrapOptions } from "./wrap/options.js";
export { wrap } from "./wrap/wrap.js";

export { type Defaults, setDefaults } from "./locale/defaults.js";
export { Locale } from "./locale/locale.js";
export { negotiateLocale, type WantedLocales } from "./locale/negotiate.js";
export type { PluralCategory, Quantity } from "./locale/plural/category.js";
export { pluralCategory, type PluralOptions } from "./locale/plural/plural-category.js";
export type { PluralRuleSet } from "./locale/plural/rule-set.js";

export type { LoadOptions } from "./loading/delivery.js";
export { FetchLoader, type FetchLoaderOptions } from "./loading/fetch-loader.js";
export { Loader } from "./loading/loader.js";
export { MemoryLoader } from "./loading/memory-loader.js";
export type { LoaderOptions, Parser } from "./loading/parsers.js";

export { formatChoice, type FormatChoiceOptions } from "./message/format-choice.js";
export { format, type FormatOptions } from "./message/format.js";
export type { ChoiceValue } from "./message/select.js";
export type { Hint, MessageParams, PlaceholderNames, TemplateText } from "./message/params.js";

export type { Cursor } from "./string/cursor.js";
export { GlyphString } from "./string/glyph-string.js";
export {
  IString as default,
  IString,
  type IStringOptions,
  type PluralsCallback,
} from "./string/istring.js";
export type { NativeString, Replacement } from "./string/native-string.js";
export { NormString, type NormStringInitOptions } from "./string/norm-string.js";

export type { EscapeMode } from "./catalog/escape.js";
export type { ResourceType } from "./catalog/pseudo.js";
export { ResBundle, type ResBundleOptions } from "./catalog/res-bundle.js";
