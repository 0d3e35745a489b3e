import { isElement, shownChildren } from "../shown-tree.js";

/** A clone of these, or of a custom element, would load something again or run the page's code. */
const UNCLONABLE = ["iframe", "object", "embed", "video", "audio", "script", "slot"];

/** A twin is only a picture, so it loses these attributes, and its event handlers. */
const ACTIVE_ATTRIBUTES = [
  "id",
  "name",
  "form",
  "for",
  "slot",
  "autofocus",
  "accesskey",
  "contenteditable",
  "popovertarget",
];

export const FOCUSABLE = "a[href], button, input, select, textarea, summary, [tabindex]";

/** These reach a twin if the pointer has not been aimed at the real child, as when a script clicks. */
const POINTER_EVENTS =
  "click dblclick auxclick contextmenu pointerdown pointerup mousedown mouseup";

/**
 * The twins of an element's children. They look like the originals, and pass pointer events on to
 * them.
 */
export class Twins {
  readonly #twins = new Map<Element, HTMLElement>();
  readonly #originals = new Map<EventTarget, Element>();

  /** Each original with its twin, parents first. */
  get pairs(): ReadonlyMap<Element, HTMLElement> {
    return this.#twins;
  }

  /** Write phase. An element's twin, without children. It is the same one every time. */
  of(original: Element): HTMLElement {
    let twin = this.#twins.get(original);
    if (!twin) {
      twin = imitate(original);
      this.#twins.set(original, twin);
      this.#originals.set(twin, original);
    }
    return twin;
  }

  /** Write phase. An element's twin, with twins of all its descendants. */
  whole(original: Element): HTMLElement {
    if (this.#twins.has(original)) return this.of(original);
    const twin = this.of(original);
    for (const child of shownChildren(original)) {
      twin.append(isElement(child) ? this.whole(child) : child.cloneNode());
    }
    if (original.localName === "use") bringSymbol(original as SVGUseElement, twin);
    if (original.localName === "select") copyChoice(original as HTMLSelectElement, twin);
    return twin;
  }

  originalOf(twin: Node | null | undefined): Element | undefined {
    return twin ? this.#originals.get(twin) : undefined;
  }

  forwardEventsFrom(root: Element): void {
    for (const type of POINTER_EVENTS.split(" ")) {
      root.addEventListener(type, (event) => this.#forward(event as MouseEvent));
    }
  }

  #forward(event: MouseEvent): void {
    const original = event
      .composedPath()
      .map((target) => this.#originals.get(target))
      .find(Boolean);
    // Only a real click can open a link in another tab, and the twin has the address too.
    const isModified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    const isClick = event.type === "click";
    if (!original || (isClick && isModified && original.closest("a[href]"))) return;
    event.stopPropagation();
    const SameKind = event.constructor as typeof MouseEvent;
    const wasCancelled = !original.dispatchEvent(new SameKind(event.type, event));
    const pressed = event.type === "mousedown" && !wasCancelled && this.#controlOf(event);
    if (pressed) pressed.focus({ preventScroll: true });
    // The real child has had the default action, which the twin must not have too.
    if (wasCancelled || isClick || pressed) event.preventDefault();
  }

  #controlOf({ target }: Event): HTMLElement | undefined {
    return this.originalOf((target as Element).closest(FOCUSABLE)) as HTMLElement | undefined;
  }
}

function imitate(original: Element): HTMLElement {
  const isCustom = original.localName.includes("-");
  if (isCustom || UNCLONABLE.includes(original.localName)) {
    const standIn = original.ownerDocument.createElement("span");
    for (const name of ["class", "title", "lang"]) {
      const value = original.getAttribute(name);
      if (value) standIn.setAttribute(name, value);
    }
    return standIn;
  }
  const twin = original.cloneNode() as HTMLElement;
  // Inside an SVG, an id is how a shape finds its gradient or its mask.
  const keepsId = Boolean((original as SVGElement).ownerSVGElement);
  for (const name of twin.getAttributeNames()) {
    if (name === "id" && keepsId) continue;
    if (ACTIVE_ATTRIBUTES.includes(name) || name.startsWith("on")) twin.removeAttribute(name);
  }
  if (twin.matches(FOCUSABLE)) twin.tabIndex = -1;
  if (original.localName === "img") copySource(original as HTMLImageElement, twin);
  if (original.localName === "canvas") copyPixels(original as HTMLCanvasElement, twin);
  return twin;
}

/** In a `<picture>`, the image that shows is not the one in `src`. */
function copySource({ currentSrc, src }: HTMLImageElement, twin: Element): void {
  if (currentSrc && currentSrc !== src) twin.setAttribute("srcset", currentSrc);
}

function copyPixels(original: HTMLCanvasElement, twin: Element): void {
  if (original.width && original.height) {
    (twin as HTMLCanvasElement).getContext("2d")?.drawImage(original, 0, 0);
  }
}

function copyChoice({ selectedIndex }: HTMLSelectElement, twin: Element): void {
  (twin as HTMLSelectElement).selectedIndex = selectedIndex;
}

/** Copies the symbol of a `<use>`, as a reference does not reach out of a shadow tree. */
function bringSymbol(original: SVGUseElement, twin: Element): void {
  const reference = original.href.baseVal;
  const root = original.getRootNode() as Document | ShadowRoot;
  const symbol = reference.startsWith("#") && root.getElementById(reference.slice(1));
  // The symbol can go inside the `<use>`, whose children are not drawn.
  if (symbol) twin.append(symbol.cloneNode(true));
}
