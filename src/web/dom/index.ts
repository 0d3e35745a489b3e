/**
 * Ellipsizing to the pixel. Importing it touches no DOM.
 *
 * @module istring/dom
 */
export type { TextMeasurer } from "../../text/truncate/measurer.js";
export {
  type ClampedElement,
  clampElement,
  type ClampElementOptions,
} from "./clamp/clamp-element.js";
export {
  defineEllipsisElement,
  type EllipsisElement,
  type TruncatedChangeEvent,
} from "./custom-element.js";
export {
  ellipsizeElement,
  type EllipsizeElementOptions,
  type EllipsizedElement,
} from "./ellipsize-element.js";
export { type FitOptions, fitText } from "./fit-text.js";
