import { toOptions } from "../../base/arguments.js";
import { BoundedCache } from "../../base/bounded-cache.js";
import type { LocaleLike } from "../../base/locale-like.js";
import { localeOfText, pluralLocaleOfText, type TextLike, toText } from "../../base/text.js";
import { toTimeZone } from "../../locale/defaults.js";
import { classify } from "../../locale/plural/plural-category.js";
import { settings, tagOrDefault } from "../../locale/settings.js";
import { type Formats, toFormats } from "../formats/named-formats.js";
import { renderRich, type RichParams } from "../render/render-rich.js";
import { render } from "../render/render.js";
import { richFormOf } from "../tree/tags.js";
import type { FormatContext, Message } from "../tree/tree.js";
import { toParams } from "../tree/values.js";
import { compileIcu } from "../syntaxes/icu/styles.js";

/** Options of {@link formatMessage}, {@link formatRichMessage} and {@link compileMessage}. */
export interface MessageOptions {
  /**
   * The locale of plurals, numbers and dates. The default is the message's own locale if it is an
   * `IString`, else the default locale.
   */
  locale?: LocaleLike;
  /**
   * The time zone in which dates are shown: an IANA name, or `"local"`. The default is the zone
   * given to `setDefaults`, else the local zone.
   */
  timeZone?: TextLike;
  /**
   * Wraps each argument's value in the bidi isolates FSI and PDI, so that a right-to-left value
   * cannot reorder the message.
   */
  isolate?: boolean;
  /**
   * Formats a number in a plain `{n}` as `{n, number}` would: 1234.5 becomes `1,234.5` in English.
   */
  localizeNumbers?: boolean;
  /** The application's named styles. A style named `bytes` makes `{n, number, bytes}` valid. */
  formats?: Formats;
}

const parsed = /* @__PURE__ */ new BoundedCache<Message>();

/**
 * Parses an ICU message and resolves its options once, for formatting it many times.
 *
 * @param source - The message, in ICU MessageFormat.
 * @param options - The locale, time zone and styles. Defaults are read now, not at each later call.
 * @returns A function that takes the values and formats the message. It throws `INVALID_ARGUMENT`
 *   for a value that does not suit its argument, as {@link formatMessage} does.
 * @throws `SYNTAX_ERROR` if the message is malformed or has an unsupported style.
 * @throws `INVALID_ARGUMENT` if an argument has the wrong type, or the time zone is unknown.
 * @throws `INVALID_LOCALE` if `locale` is malformed.
 *
 * @example
 * const files = compileMessage("{n, plural, one {# file} other {# files}}", { locale: "en" });
 * files({ n: 1200 }); // "1,200 files"
 */
export function compileMessage(
  source: TextLike,
  options?: MessageOptions,
): (params?: object) => string {
  const given = toOptions(options);
  const message = messageOf(source, given);
  const context = contextOf(source, given);
  return (params) => render(message, toParams(params), context);
}

/**
 * Formats an ICU message as a string. Tags such as `<b>` are left as text.
 *
 * @param source - The message, in ICU MessageFormat.
 * @param params - The values by argument name: an object, an array or a `Map`. An argument without
 *   a value is shown as `{name}`, except that a plural needs its number.
 * @param options - The locale, time zone and styles to format with.
 * @throws `SYNTAX_ERROR` if the message is malformed or has an unsupported style.
 * @throws `INVALID_ARGUMENT` if a value does not suit its argument, such as a word for a plural; if
 *   an argument has the wrong type; or if the time zone is unknown.
 * @throws `INVALID_LOCALE` if `locale` is malformed.
 *
 * @example
 * formatMessage("{who, select, me {I am} other {They are}} here", { who: "me" }); // "I am here"
 */
export function formatMessage(source: TextLike, params?: object, options?: MessageOptions): string {
  const given = toOptions(options);
  return render(messageOf(source, given), toParams(params), contextOf(source, given));
}

/**
 * Formats an ICU message as an array of strings and the caller's own nodes, such as React elements.
 *
 * @param source - The message, in ICU MessageFormat, with tags such as `<a>…</a>`.
 * @param params - The values, and a {@link TagFunction} under each tag's name. A tag without a
 *   function is left as text. An object given for a plain `{value}` goes into the result unchanged.
 * @param options - The locale, time zone and styles to format with.
 * @throws `SYNTAX_ERROR`, `INVALID_ARGUMENT` or `INVALID_LOCALE`, as {@link formatMessage} does. An
 *   error from a tag function is passed on.
 *
 * @example
 * formatRichMessage("Read <a>the terms</a>", { a: (parts) => link(parts) }); // ["Read ", link(["the terms"])]
 */
export function formatRichMessage<Node = unknown>(
  source: TextLike,
  params?: RichParams<Node> | ReadonlyMap<unknown, unknown> | readonly unknown[],
  options?: MessageOptions,
): (string | Node)[] {
  const given = toOptions(options);
  const message = richFormOf(messageOf(source, given));
  return renderRich(message, toParams(params), contextOf(source, given)) as (string | Node)[];
}

/**
 * A message parsed with the application's styles is not cached, as other callers may have other
 * styles.
 */
function messageOf(source: TextLike, { formats }: MessageOptions): Message {
  const text = toText(source, "source");
  if (formats !== undefined) return compileIcu(text, toFormats(formats));
  return parsed.get(text) ?? parsed.setFrom(text, compileIcu);
}

function contextOf(source: TextLike, options: MessageOptions): FormatContext {
  const { locale, timeZone, isolate, localizeNumbers } = options;
  const tag = tagOrDefault(locale ?? localeOfText(source));
  // A bundle's untranslated message keeps the plural rules of the source language.
  const hasOwnPlurals = !locale && typeof source !== "string";
  const pluralTag = hasOwnPlurals ? tagOrDefault(pluralLocaleOfText(source)) : tag;
  return {
    locale: tag.spec,
    pluralLocale: pluralTag.spec,
    categoryOf: (quantity, type) => classify(quantity, pluralTag, type),
    formats: options.formats,
    timeZone: timeZone === undefined ? settings().timeZone : toTimeZone(timeZone),
    isolate: Boolean(isolate),
    localizeNumbers: Boolean(localizeNumbers),
  };
}
