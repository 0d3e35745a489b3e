import { toOptions } from "../../base/arguments.js";
import { type TextLike, toText } from "../../base/text.js";
import { adoptSheet } from "./box/sheet.js";
import { WrappedChildren } from "./box/wrapped-children.js";
import { checkElement } from "./checks.js";
import type { FitOptions } from "./fit-text.js";
import { Fitter } from "./fitter.js";
import { complete, schedule, start, stop } from "./schedule/scheduler.js";
import { toSettings } from "./settings.js";

/** Options of {@link ellipsizeElement}. */
export interface EllipsizeElementOptions extends FitOptions {
  /** The greatest number of lines. The default is 1. */
  lines?: number;
  /** Shows all of the text. The default is `false`. */
  expanded?: boolean;
  /** Called when the collapsed text becomes cut, and when it is whole again. */
  onChange?: (truncated: boolean) => void;
}

/** The handle on an element that is kept fitted. */
export interface EllipsizedElement {
  /**
   * Whether the text is cut, or would be if it were not expanded. Like `offsetWidth`, reading it
   * completes work that is pending.
   */
  readonly truncated: boolean;
  /** Whether all of the text shows. */
  expanded: boolean;
  /**
   * Fits the text again.
   *
   * @param text - Replaces the element's children, except those with `slot="more"`. Without it, the
   *   element's current children are fitted.
   * @throws `INVALID_ARGUMENT` if `text` is not a string.
   */
  update(text?: TextLike): void;
  /** Stops, and gives the element back its children, or the text that it was last given. */
  destroy(): void;
}

const handles = new WeakMap<Element, EllipsizedElement>();

/**
 * Keeps an element's text fitted to its box, through resizes and font loading. The work is batched
 * with that of other elements, and done before the next paint. The element's children are wrapped
 * until `destroy`: in a flex or grid container, only the item with the most text. A child with
 * `slot="more"` follows the ellipsis.
 *
 * @param element - An earlier `ellipsizeElement` handle on this element is destroyed.
 * @param options - The number of lines, where to cut, the ellipsis, and a listener.
 * @throws `INVALID_ARGUMENT` if an argument or an option has the wrong type or an unknown value.
 *   `INVALID_LOCALE` for a malformed locale.
 * @example
 * const title = ellipsizeElement(heading, { lines: 2, boundary: "word" });
 * title.update("Another title");
 */
export function ellipsizeElement(
  element: HTMLElement,
  options?: EllipsizeElementOptions,
): EllipsizedElement {
  checkElement(element);
  const given = toOptions(options);
  const fitter = new Fitter(element, toSettings(given), (truncated) => given.onChange?.(truncated));
  const children = new WrappedChildren(element, fitter.view);
  fitter.placement.wrapped = children;
  const isCurrent = (): boolean => handles.get(element) === handle;

  const handle: EllipsizedElement = {
    get truncated() {
      fitter.triggers.catchUp();
      complete(fitter);
      return isCurrent() && fitter.isTruncated;
    },
    get expanded() {
      return fitter.settings.expanded;
    },
    set expanded(value) {
      fitter.configure({ ...fitter.settings, expanded: toSettings({ expanded: value }).expanded });
      schedule(fitter);
    },
    update(text) {
      if (!isCurrent()) return;
      const newText = text === undefined ? undefined : toText(text);
      if (newText === undefined) children.wrap();
      else children.replaceText(newText);
      schedule(fitter);
    },
    destroy() {
      if (!isCurrent()) return;
      handles.delete(element);
      stop(fitter);
      fitter.triggers.disconnect();
      fitter.placement.container.restoreAll();
      children.unwrap();
    },
  };

  handles.get(element)?.destroy();
  handles.set(element, handle);
  adoptSheet(element, "page");
  children.wrap();
  fitter.configure();
  start(fitter);
  return handle;
}
