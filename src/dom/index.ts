/**
 * Ellipsizing to the pixel. Importing it touches no DOM.
 *
 * @module istring/dom
 */
export { defineEllipsisElement, type EllipsisElement } from "./custom-element.js";
export {
  ellipsizeElement,
  type EllipsizeElementOptions,
  type EllipsizedElement,
} from "./ellipsize-element.js";
export { type FitOptions, fitText, type TextMeasurer } from "./fit-text.js";
