// A marker is content that the container puts on the text's line: a list marker, `::before` or
// `::after`.
import type { InlineStyles } from "../inline-styles.js";
import { type Steps, write } from "../schedule/steps.js";
import { hasItems } from "../shown-tree.js";
import type { View } from "./view.js";

/** In pixels. Rounding must favour the text, or a box as wide as its content would cut it. */
const ROUNDING = 0.05;

/** The sides of a line, as `text-align` names them, and where they are in vertical text. */
const VERTICAL_SIDES = { left: "top", right: "bottom" } as const;
type LineSide = keyof typeof VERTICAL_SIDES;

/** Read phase. The style of each marker. */
export function markersOf(element: Element, style: CSSStyleDeclaration): CSSStyleDeclaration[] {
  if (hasItems(style)) return [];
  const generated = ["::before", "::after"]
    .map((pseudo) => getComputedStyle(element, pseudo))
    .filter((one) => !/^(none|normal)$/.test(one.content) && isOnLine(one));
  const hasBullet = style.display.includes("list-item") && style.listStylePosition === "inside";
  return hasBullet ? [...generated, getComputedStyle(element, "::marker")] : generated;
}

function isOnLine({ display, cssFloat }: CSSStyleDeclaration): boolean {
  return display.startsWith("inline") || (display !== "none" && cssFloat !== "none");
}

/**
 * Gives the box the width that the markers leave. A script cannot measure a marker, but it can see
 * how far one pushes an empty box aside: from one end of the line, and then from the other.
 */
export function* makeRoomForMarkers(container: InlineStyles, view: View): Steps {
  const { box } = view;
  const height = view.has("vertical") ? box.offsetWidth : box.offsetHeight;
  const heldSize = box.style.blockSize;
  let markersWidth = 0;
  for (const side of ["left", "right"] as const) {
    yield* write(() => {
      view.set("empty", true);
      container.set("text-wrap-mode", "nowrap");
      container.set("text-align", side);
      // The box keeps its height, or the page could get shorter and lose its scroll position.
      box.style.blockSize ||= `${height}px`;
    });
    markersWidth += gapAt(side, container.element, view);
  }
  yield* write(() => {
    container.restore("text-align");
    view.set("empty", false);
    box.style.blockSize = heldSize;
    view.shareLine(markersWidth);
  });
}

/** Read phase. The distance from one side of the container's content box to the box, untransformed. */
function gapAt(lineSide: LineSide, element: HTMLElement, view: View): number {
  const isVertical = view.has("vertical");
  const side = isVertical ? VERTICAL_SIDES[lineSide] : lineSide;
  const style = getComputedStyle(element);
  const outer = element.getBoundingClientRect();
  const shown = isVertical ? outer.height : outer.width;
  const laidOut = isVertical ? element.offsetHeight : element.offsetWidth;
  // Offset sizes are whole pixels, so a smaller difference is no transform.
  const scale = Math.abs(shown - laidOut) < 1 ? 1 : shown / laidOut;
  const distance = Math.abs(view.box.getBoundingClientRect()[side] - outer[side]) / scale;
  const frame =
    parseFloat(style.getPropertyValue(`padding-${side}`)) +
    parseFloat(style.getPropertyValue(`border-${side}-width`));
  return Math.max(distance - frame - ROUNDING, 0) || 0;
}
