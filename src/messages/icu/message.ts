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
  /** The locale of plurals, numbers and dates. The default is the source's own, else the default locale. */
  locale?: LocaleLike;
  /** An IANA time zone, or `"local"`. The default is that of `setDefaults`, else the local one. */
  timeZone?: TextLike;
  /** Wraps each argument's value in FSI…PDI, so that its direction cannot reorder the message. */
  isolate?: boolean;
  /** Writes a number given for a plain `{n}` as `{n, number}` would. */
  localizeNumbers?: boolean;
  /** The application's named styles, for `{n, number, bytes}` and the like. */
  formats?: Formats;
}

const parsed = /* @__PURE__ */ new BoundedCache<Message>();

/**
 * Checks a message and fixes its options once, and returns a function that formats it.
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
 * Formats an ICU message. Tags in it stay text.
 *
 * @example
 * formatMessage("{who, select, me {I am} other {They are}} here", { who: "me" }); // "I am here"
 */
export function formatMessage(source: TextLike, params?: object, options?: MessageOptions): string {
  const given = toOptions(options);
  return render(messageOf(source, given), toParams(params), contextOf(source, given));
}

/**
 * Formats an ICU message as an array of strings and the caller's own values. A tag's function gets
 * the tag's content as such an array, and an object given for a plain `{value}` is passed through.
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

/** A message with the application's styles in it is not shared with other callers. */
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
