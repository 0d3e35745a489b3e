// `watch/` notices when a text may need another fit: triggers.ts watches the children, and
// surroundings.ts the page around them.
//
// No browser reports a change of computed style. So a fit records the styles that it depends on,
// and any event that may have changed them leads to a comparison with that record.
import { decorationOver, flexLayoutOf, mayMaskBackground } from "../box/container.js";
import type { Scene } from "../box/verdict.js";
import { UNITS } from "../content.js";
import { LAYOUT_PROPERTIES, PAINT_PROPERTIES } from "../copy/look-properties.js";

/** The container's properties whose changes the gauge does not notice. */
const CONTAINER_PROPERTIES = ["display", "text-align", "text-indent", "line-height", "word-break"];

/** Read phase. Records everything that decides where a text is cut, except the gauge's size. */
export function recordLayout({ view, container, style, markers, content }: Scene): string {
  const { element } = container;
  const wasInline = container.has("display");
  const record = [
    valuesOf(style, CONTAINER_PROPERTIES),
    mayMaskBackground(style),
    // Our inline `display` would hide a change of the page's.
    wasInline && element.className + element.hidden,
    (wasInline || view.has("inline")) && decorationOver(element, wasInline),
    view.has("items") && flexLayoutOf(style),
    view.more?.offsetWidth,
    ...markers.map((marker) => marker.content + valuesOf(marker, LAYOUT_PROPERTIES)),
  ];
  for (const child of content.elements) {
    record.push(looksOf(child, LAYOUT_PROPERTIES));
    if (!UNITS.has(child.localName) && child.firstChild) continue;
    const { clientWidth, clientHeight, checked, value } = child as HTMLInputElement;
    record.push(clientWidth, clientHeight, checked, value);
  }
  return record.join();
}

/** Read phase. How some elements are painted. */
export function recordPaint(elements: Iterable<Element>): string {
  return Array.from(
    elements,
    (element) => looksOf(element, PAINT_PROPERTIES) + element.getAnimations().length,
  ).join();
}

function looksOf(element: Element, properties: string[]): string {
  let looks = valuesOf(getComputedStyle(element), properties);
  for (const pseudo of ["::before", "::after"]) {
    const generated = getComputedStyle(element, pseudo);
    if (generated.content !== "none") looks += generated.content + valuesOf(generated, properties);
  }
  return looks;
}

function valuesOf(style: CSSStyleDeclaration, properties: string[]): string {
  return properties.map((property) => style.getPropertyValue(property)).join();
}
