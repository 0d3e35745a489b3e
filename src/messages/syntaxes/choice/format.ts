import { toOptions } from "../../../base/arguments.js";
import { BoundedCache } from "../../../base/bounded-cache.js";
import type { LocaleLike } from "../../../base/locale-like.js";
import { localeOfText, type TextLike, toText } from "../../../base/text.js";
import { tagOrDefault } from "../../../locale/settings.js";
import type { MessageParams, TemplateText } from "./params.js";
import { render } from "../../render/render.js";
import { parseTemplate } from "./template.js";
import type { FormatContext, Message } from "../../tree/tree.js";
import { toParams } from "../../tree/values.js";

/**
 * Options of {@link format}.
 *
 * @category Messages
 */
export interface FormatOptions {
  /**
   * Wraps each value in the bidi isolates FSI and PDI, so that a right-to-left value cannot reorder
   * the text around it.
   */
  isolate?: boolean;
  /**
   * Formats each `number` or `bigint` value for the locale, with at most three decimals: 1234.5
   * becomes `1,234.5` in English.
   */
  localizeNumbers?: boolean;
  /**
   * The locale for `localizeNumbers`. The default is the template's own locale if it is an
   * `IString`, else the default locale.
   */
  locale?: LocaleLike;
}

/**
 * Without options, a template needs no locale, as it has no plurals. This avoids the slow lookup of
 * the default locale.
 */
const NO_OPTIONS: FormatContext = {
  locale: "und",
  pluralLocale: "und",
  categoryOf: () => "other",
  timeZone: undefined,
  isolate: false,
  localizeNumbers: false,
};

const templates = /* @__PURE__ */ new BoundedCache<Message>();

export function templateOf(source: string): Message {
  return templates.get(source) ?? templates.setFrom(source, parseTemplate);
}

/**
 * Replaces each `{name}` in a template with its value, in one pass. A value is never searched for
 * placeholders, and a placeholder without a value is left unchanged.
 *
 * @param template - Text with placeholders such as `{user}` or `{0}`.
 * @param params - The values by placeholder name: an object, an array or a `Map`.
 * @param options - Whether to isolate values and localize numbers. By default neither is done.
 * @throws `INVALID_ARGUMENT` if an argument has the wrong type, or a value cannot be converted to a
 *   string.
 * @throws `INVALID_LOCALE` if `localizeNumbers` is set and `locale` is malformed.
 * @category Messages
 *
 * @example
 * format("{user} joined {room}", { user: "Ada" }); // "Ada joined {room}"
 */
export function format<Source extends string = string>(
  template: Source | TemplateText<Source>,
  params?: MessageParams<Source>,
  options?: FormatOptions,
): string {
  return renderTemplate(templateOf(toText(template, "template")), template, params, options);
}

/** Formats a parsed template. Its `source` may carry the locale. */
export function renderTemplate(
  template: Message,
  source: TextLike,
  params: object | undefined,
  options: FormatOptions | undefined,
): string {
  const context = options === undefined ? NO_OPTIONS : contextOf(source, toOptions(options));
  return render(template, toParams(params), context);
}

function contextOf(
  source: TextLike,
  { isolate, localizeNumbers, locale }: FormatOptions,
): FormatContext {
  if (!isolate && !localizeNumbers) return NO_OPTIONS;
  return {
    ...NO_OPTIONS,
    locale: localizeNumbers ? tagOrDefault(locale ?? localeOfText(source)).spec : NO_OPTIONS.locale,
    isolate: Boolean(isolate),
    localizeNumbers: Boolean(localizeNumbers),
  };
}
