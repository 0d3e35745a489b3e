import { toOptions } from "../base/arguments.js";
import { BoundedCache } from "../base/bounded-cache.js";
import type { LocaleLike } from "../base/language-tag.js";
import { localeOfText, pluralLocaleOfText, type TextLike, toText } from "../base/text.js";
import { toTimeZone } from "../locale/defaults.js";
import { settings, tagOrDefault } from "../locale/settings.js";
import { toParams } from "../message/template.js";
import { compileTokens, type Render } from "./compile.js";
import type { Context } from "./context.js";
import { parseMessage } from "./parse.js";

/** Options of {@link formatMessage} and {@link compileMessage}. */
export interface MessageOptions {
  /** The locale of plurals, numbers and dates. The default is the source's own, else the default locale. */
  locale?: LocaleLike;
  /** An IANA time zone, or `"local"`. The default is that of `setDefaults`, else the local one. */
  timeZone?: string;
  /** Wraps each argument's value in FSI…PDI, so that its direction cannot reorder the message. */
  isolate?: boolean;
}

const compiled = /* @__PURE__ */ new BoundedCache<Render>();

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
  const text = toText(source, "source");
  const render = compiled.get(text) ?? compiled.set(text, compileTokens(parseMessage(text)));
  const { locale, timeZone, isolate } = toOptions(options);
  const context: Context = {
    tag: tagOrDefault(locale ?? localeOfText(source)),
    pluralTag: tagOrDefault(locale ?? pluralLocaleOfText(source)),
    timeZone: timeZone === undefined ? settings().timeZone : toTimeZone(timeZone),
    isolate: Boolean(isolate),
  };
  return (params) => render(toParams(params), context);
}

/**
 * Formats an ICU message. The parsed message is cached.
 *
 * @example
 * formatMessage("{who, select, me {I am} other {They are}} here", { who: "me" }); // "I am here"
 */
export function formatMessage(source: TextLike, params?: object, options?: MessageOptions): string {
  return compileMessage(source, options)(params);
}
