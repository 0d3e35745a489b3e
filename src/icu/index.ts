/**
 * ICU MessageFormat, the syntax that translation tools speak.
 *
 * @module istring/icu
 */
export type { FormatFunction, Formats } from "../message/named-formats.js";
export type { RichParams, TagFunction } from "../message/render-rich.js";
export {
  compileMessage,
  formatMessage,
  formatRichMessage,
  type MessageOptions,
} from "./message.js";
export { icu } from "./syntax.js";
