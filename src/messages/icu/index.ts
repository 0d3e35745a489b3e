/**
 * Formats ICU MessageFormat messages, as strings or as rich text. It also exports the syntaxes
 * `icu` and `flutter` for `createI18n`.
 *
 * @module istring/icu
 */
export type { FormatFunction, Formats } from "../formats/named-formats.js";
export type { RichParams, TagFunction } from "../render/render-rich.js";
export {
  compileMessage,
  formatMessage,
  formatRichMessage,
  type MessageOptions,
} from "./message.js";
export { icu } from "../syntaxes/icu/syntax.js";
export { flutter } from "../syntaxes/flutter/syntax.js";
