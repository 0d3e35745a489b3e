/**
 * Translates an application from its catalogs. `createI18n` negotiates a locale, loads that
 * locale's catalogs, and returns the function `t`, which parses each message on first use.
 *
 * @module istring/i18n
 */
export type { Syntax } from "../syntaxes/syntax.js";
export { createI18n } from "./create-i18n.js";
export { parsePo } from "../catalog/po/catalog.js";
export { choice } from "../syntaxes/choice/syntax.js";
export { gettext } from "../syntaxes/gettext/syntax.js";
export { i18next } from "../syntaxes/i18next/syntax.js";
export { vueI18n } from "../syntaxes/vue-i18n/syntax.js";
export { webExtension } from "../syntaxes/web-extension/syntax.js";
export type { CatalogInput, I18nOptions, SyntaxFunction } from "./types.js";
export type {
  I18n,
  I18nLoadOptions,
  MessageDescriptor,
  MessageReport,
  RuntimeOptions,
  Translator,
} from "../translator/types.js";
export type { MessageKey, Messages, MessageSetup } from "../translator/declared.js";
