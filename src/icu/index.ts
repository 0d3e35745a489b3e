/**
 * ICU MessageFormat, the syntax that translation tools speak.
 *
 * @module istring/icu
 */
export { compileMessage, formatMessage, type MessageOptions } from "./message.js";
