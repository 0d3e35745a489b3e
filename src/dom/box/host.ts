import { type Steps, write } from "../schedule/steps.js";
import type { View } from "./view.js";

/** What makes an inline element a box that has a width. */
const INLINE_BOX = {
  display: "inline-block",
  "max-inline-size": "100%",
  "box-sizing": "border-box",
};

/** The element that the application owns, and the few styles that it has to be given. */
export class Host {
  readonly element: HTMLElement;
  /** The inline styles that ours replaced. */
  #replaced: Map<string, string> | undefined;

  constructor(element: HTMLElement) {
    this.element = element;
  }

  /** Write. A greatest width of its own stays. */
  makeBox(hasMaximum: boolean): void {
    for (const [property, value] of Object.entries(INLINE_BOX)) {
      if (!hasMaximum || property !== "max-inline-size") this.#set(property, value);
    }
  }

  /** Read. Whether a list marker, `::before` or `::after` takes room on the text's line. */
  hasMarkers({ display, listStylePosition }: CSSStyleDeclaration): boolean {
    if (display.includes("list-item") && listStylePosition === "inside") return true;
    if (/flex|grid/.test(display)) return false;
    return ["::before", "::after"].some((pseudo) => {
      const style = getComputedStyle(this.element, pseudo);
      return !/^(none|normal)$/.test(style.content) && style.display.startsWith("inline");
    });
  }

  /**
   * Gives the box the width that the markers leave. A script cannot measure a
   * marker, but an empty box is pushed aside by it: from the line's start, and then from its end.
   */
  *makeRoomForMarkers(view: View): Steps {
    const { box } = view;
    const { style } = this.element;
    const { offsetWidth, offsetHeight } = box;
    const { textAlign } = style;
    const heldSize = box.style.blockSize;
    const places: number[] = [];
    for (const side of ["left", "right"]) {
      yield* write(() => {
        view.set("empty", true);
        this.#set("text-wrap-mode", "nowrap");
        this.#set("text-align", side);
        // The box keeps its height, lest the page get shorter and lose its scroll position.
        box.style.blockSize ||= `${view.has("vertical") ? offsetWidth : offsetHeight}px`;
      });
      places.push(this.#gapAt(side, view));
    }
    yield* write(() => {
      Object.assign(style, { textAlign });
      this.#replaced?.delete("text-align");
      view.set("empty", false);
      box.style.blockSize = heldSize;
      view.shareLine(places[0] + places[1]);
    });
  }

  /** Write. */
  restore(): void {
    if (!this.#replaced) return;
    for (const [property, value] of this.#replaced) this.element.style.setProperty(property, value);
    if (!this.element.getAttribute("style")) this.element.removeAttribute("style");
  }

  /** Read. The distance from one side of the content box to the box, before any transform. */
  #gapAt(lineSide: string, view: View): number {
    const isVertical = view.has("vertical");
    const isStart = lineSide === "left";
    const side = isVertical ? (isStart ? "top" : "bottom") : isStart ? "left" : "right";
    const style = getComputedStyle(this.element);
    const outer = this.element.getBoundingClientRect();
    const shown = isVertical ? outer.height : outer.width;
    const laidOut = isVertical ? this.element.offsetHeight : this.element.offsetWidth;
    const scale = Math.abs(shown - laidOut) < 1 ? 1 : shown / laidOut;
    const distance = Math.abs(view.box.getBoundingClientRect()[side] - outer[side]) / scale;
    const frame =
      parseFloat(style.getPropertyValue(`padding-${side}`)) +
      parseFloat(style.getPropertyValue(`border-${side}-width`));
    // Rounding must err toward the text, or a box as wide as its content would cut it.
    return Math.max(distance - frame - 0.05, 0) || 0;
  }

  #set(property: string, value: string): void {
    const { style } = this.element;
    this.#replaced ??= new Map();
    if (!this.#replaced.has(property))
      this.#replaced.set(property, style.getPropertyValue(property));
    style.setProperty(property, value);
  }
}
