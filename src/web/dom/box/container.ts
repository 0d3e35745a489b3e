// `box/` builds the elements around a text (view.ts), styles them (sheet.ts), and finds out whether
// the text overflows (verdict.ts).
//
// The container is the element that holds the box: the host, or the flex item that has its text.
import type { InlineStyles } from "../inline-styles.js";
import { shownParent } from "../shown-tree.js";

/** The properties of a flex container that must be copied for its children to keep their layout. */
const FLEX_PROPERTIES = ["flex-flow", "align-items", "justify-content", "row-gap", "column-gap"];

/** WebKit's `text-decoration` does not take all of these. */
export const DECORATION_PROPERTIES = [
  "text-decoration-line",
  "text-decoration-style",
  "text-decoration-color",
  "text-decoration-thickness",
];

/** Write phase. Makes an inline element an inline block, which has a width. Its own maximum stays. */
export function makeInlineBlock(container: InlineStyles, hasMaximum: boolean): void {
  container.set("display", "inline-block");
  if (!hasMaximum) container.set("max-inline-size", "100%");
  container.set("box-sizing", "border-box");
}

/** Read phase. A flex container's layout as declarations, or `""` for any other element. */
export function flexLayoutOf(style: CSSStyleDeclaration): string {
  if (!style.display.includes("flex")) return "";
  return FLEX_PROPERTIES.map((name) => `${name}: ${style.getPropertyValue(name)};`).join("");
}

/**
 * Read phase. The underline or strike that would be drawn on a container's text, as the values of
 * `DECORATION_PROPERTIES`. A decoration does not reach into an inline block. So the box draws it
 * again if the box is an inline block, or if we have made its container one.
 */
export function decorationOver(container: Element, wasInline: boolean): string[] {
  for (let element: Element | undefined = container; element; element = shownParent(element)) {
    const style = getComputedStyle(element);
    const { textDecorationLine, display } = style;
    if (textDecorationLine !== "none") {
      return DECORATION_PROPERTIES.map((property) => style.getPropertyValue(property));
    }
    const isAtomic = display.startsWith("inline-") && !(wasInline && element === container);
    if (isAtomic || style.cssFloat !== "none" || /absolute|fixed/.test(style.position)) break;
  }
  return [];
}

/** Read phase. Whether a background may be clipped to the text: its own, or an ancestor's. */
export function mayMaskBackground(style: CSSStyleDeclaration): boolean {
  const isTransparent = /^rgba.* 0\)$/.test(style.webkitTextFillColor);
  return isTransparent || style.backgroundClip.includes("text");
}
