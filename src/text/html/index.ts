/**
 * Measure and cut the text of an HTML fragment, without a DOM.
 *
 * @module istring/html
 */
export { ellipsize, measure, truncate } from "./cut.js";
