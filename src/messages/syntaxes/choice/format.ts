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

/** Options of {@link format}. */
export interface FormatOptions {
  /** Wraps each value in FSI…PDI, so that its direction cannot reorder the text around it. */
  isolate?: boolean;
  /** Writes a `number` or a `bigint` as the locale does, to three decimals at most. */
  localizeNumbers?: boolean;
  /** The locale of those numbers. The default is the template's own, else the default locale. */
  locale?: LocaleLike;
}

/** A template with no options asks for no locale, and none has a plural. The default locale is slow to find. */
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
 * Replaces each `{name}` by its value, in one pass. Values are only ever text, and a name without
 * a value keeps its placeholder.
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
