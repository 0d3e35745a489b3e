/**
 * An application's catalogs, as they are: negotiate a locale, load it, and translate.
 *
 * @module istring/i18n
 */
export type { Syntax } from "../message/syntax.js";
export { createI18n } from "./create-i18n.js";
export { parsePo } from "./po/catalog.js";
export { choice } from "./syntaxes/choice.js";
export { gettext } from "./syntaxes/gettext.js";
export { i18next } from "./syntaxes/i18next.js";
export type {
  CatalogInput,
  I18n,
  I18nLoadOptions,
  I18nOptions,
  MessageReport,
  MessageKey,
  Messages,
  SyntaxFunction,
  Translator,
} from "./types.js";
