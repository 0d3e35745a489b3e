// The light clamp: CSS cuts the element itself, and script only asks whether it did. It shares
// almost nothing with the fitter, so that its bundle stays small.
import { toOptions } from "../../../base/arguments.js";
import { checkElement, toExpanded, toLines } from "../checks.js";
import { InlineStyles } from "../inline-styles.js";
import { hasMoreLines, isOverflowing } from "./measure.js";

/** Options of {@link clampElement}. */
export interface ClampElementOptions {
  /** The greatest number of lines. The default is 1. */
  lines?: number;
  /** Shows all of the text. The default is `false`. */
  expanded?: boolean;
  /** Called when the collapsed text becomes cut, and when it is whole again. */
  onChange?: (truncated: boolean) => void;
}

/** The handle on an element that CSS clamps. */
export interface ClampedElement {
  /**
   * Whether the text is cut, or would be if it were not expanded. Like `offsetWidth`, it is measured
   * when it is read.
   */
  readonly truncated: boolean;
  /** Whether all of the text shows. */
  expanded: boolean;
  /** Measures again for `onChange`. Call it after a change of style outside the element. */
  update(): void;
  /** Stops, and gives the element back its own inline styles. */
  destroy(): void;
}

const EVERY_CHANGE = { childList: true, characterData: true, attributes: true, subtree: true };

const handles = new WeakMap<Element, ClampedElement>();
/** The checks that are due in the next frame. They share its layout. */
const pending = new Set<() => void>();

function checkPending(): void {
  for (const check of pending) check();
  pending.clear();
}

/**
 * Makes CSS cut an element's text at the end, and tells whether the text is cut. It sets a few
 * inline styles until `destroy`, and never touches the children.
 *
 * @param element - An earlier `clampElement` handle on this element is destroyed.
 * @param options - The number of lines, and a listener.
 * @throws `INVALID_ARGUMENT` if `element` is not an element, or `lines` or `expanded` is invalid.
 * @example
 * const review = clampElement(paragraph, { lines: 3, onChange: (cut) => (more.hidden = !cut) });
 * more.onclick = () => (review.expanded = !review.expanded);
 */
export function clampElement(element: HTMLElement, options?: ClampElementOptions): ClampedElement {
  checkElement(element);
  const given = toOptions(options);
  const lines = toLines(given.lines);
  let isExpanded = toExpanded(given.expanded);
  let reported = false;
  let resizes: ResizeObserver | undefined;
  const mutations = new MutationObserver(update);
  const styles = new InlineStyles(element);
  const isCurrent = (): boolean => handles.get(element) === handle;
  const isCut = (): boolean =>
    isCurrent() && (isExpanded ? hasMoreLines(element, lines) : isOverflowing(element));

  function update(): void {
    if (!pending.size) requestAnimationFrame(checkPending);
    pending.add(check);
  }

  function restyle(): void {
    styles.restoreAll();
    update();
    if (!isCurrent()) return;
    // A single line is filled to its end, and not only up to the last whole word.
    styles.set("word-break", lines > 1 || isExpanded ? "break-word" : "break-all");
    styles.set("text-wrap-mode", "wrap");
    if (isExpanded) return;
    styles.set("overflow", "hidden");
    styles.set("-webkit-box-orient", "vertical");
    styles.set("-webkit-line-clamp", `${lines}`);
    setDisplay();
  }

  /** Our `display` must not show an element that the page hides. */
  function setDisplay(): void {
    if (element.hidden || isExpanded) styles.restore("display");
    else if (element.style.display !== "none") styles.set("display", "-webkit-box");
  }

  function check(): void {
    // Where nothing is laid out, as in jsdom, there is nothing to observe.
    if (!isCurrent() || !document.fonts) return;
    if (!resizes) {
      resizes = new ResizeObserver(update);
      resizes.observe(element);
      mutations.observe(element, EVERY_CHANGE);
    }
    setDisplay();
    if (isCut() !== reported) {
      reported = !reported;
      // The listener may write to the page, or throw, so it runs after all elements are measured.
      queueMicrotask(() => given.onChange?.(reported));
    }
    if (document.fonts.status === "loading") void document.fonts.ready.then(update);
  }

  const handle: ClampedElement = {
    get truncated() {
      return isCut();
    },
    get expanded() {
      return isExpanded;
    },
    set expanded(value) {
      isExpanded = toExpanded(value);
      restyle();
    },
    update,
    destroy() {
      if (isCurrent()) handles.delete(element);
      mutations.disconnect();
      resizes?.disconnect();
      styles.restoreAll();
    },
  };
  handles.get(element)?.destroy();
  handles.set(element, handle);
  restyle();
  return handle;
}
