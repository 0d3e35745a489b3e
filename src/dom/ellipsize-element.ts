import { toOptions } from "../base/arguments.js";
import { invalidArgument } from "../base/error.js";
import { type TextLike, toText } from "../base/text.js";
import type { FitOptions } from "./fit-text.js";
import { Fitter, toFitSettings } from "./fitter.js";
import { flush, schedule, start, stop } from "./scheduler.js";

/** Options of {@link ellipsizeElement}. */
export interface EllipsizeElementOptions extends FitOptions {
  /** The most lines that the text may take. The default is 1. */
  lines?: number;
  /** Called when the text becomes cut, and when it is whole again. */
  onChange?: (truncated: boolean) => void;
}

/** The handle on an element that is kept fitted. */
export interface EllipsizedElement {
  /** Whether the text is cut. Like `offsetWidth`, reading it completes work that is pending. */
  readonly truncated: boolean;
  /** Fits again: with new text, or with the text that has since been put into the element. */
  update(text?: TextLike): void;
  /** Stops, and gives the element back its children, or the text that it was last given. */
  destroy(): void;
}

const handles = new WeakMap<Element, EllipsizedElement>();

/**
 * Keeps an element's text fitted to its box, through resizes and font loading. The work is batched
 * with that of other elements, and done before the next paint. The element's children are replaced
 * by their text until `destroy`.
 *
 * @example
 * const title = ellipsizeElement(heading, { lines: 2, boundary: "word" });
 * title.update("Another title");
 */
export function ellipsizeElement(
  element: HTMLElement,
  options?: EllipsizeElementOptions,
): EllipsizedElement {
  if (element?.nodeType !== 1) throw invalidArgument("element", "an element", element);
  const given = toOptions(options);
  const fitter = new Fitter(element, toFitSettings("", given), (truncated) =>
    given.onChange?.(truncated),
  );
  const { box, full } = fitter.view;
  let children: (Node | string)[] = [];

  const isCurrent = (): boolean => handles.get(element) === handle;
  const adopt = (text: string, toRestore: typeof children): void => {
    children = toRestore;
    full.textContent = fitter.text = text;
    if (box.parentNode !== element) element.replaceChildren(box);
  };
  const adoptChildren = (): void => adopt(element.textContent, Array.from(element.childNodes));

  const handle: EllipsizedElement = {
    get truncated() {
      flush();
      return isCurrent() && fitter.isTruncated;
    },
    update(text) {
      if (!isCurrent()) return;
      if (text !== undefined) adopt(toText(text), [toText(text)]);
      else if (box.parentNode !== element) adoptChildren();
      schedule(fitter);
    },
    destroy() {
      if (!isCurrent()) return;
      handles.delete(element);
      stop(fitter);
      fitter.restoreStyle();
      box.replaceWith(...children);
    },
  };

  handles.get(element)?.destroy();
  handles.set(element, handle);
  adoptChildren();
  start(fitter);
  return handle;
}
