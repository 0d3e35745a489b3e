/**
 * Measure, cut, pad and wrap text that has colours, links and other escape sequences.
 *
 * @module istring/terminal
 */
export { ellipsize, measure, stripEscapes, truncate } from "./cut.js";
export { pad } from "./pad.js";
export { wrap } from "./wrap.js";
