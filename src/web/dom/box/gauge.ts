import { sliceGraphemes } from "../../../text/unicode/grapheme/graphemes.js";
import { type Content, OBJECT } from "../content.js";
import { setAttribute, type View } from "./view.js";

/** A text of up to this many graphemes is not squeezed by its neighbours in a row or a table. */
const SHORT = 10;

const FONT_PROPERTIES = ["font-family", "font-weight", "font-style"];

/** A font, as the values of `FONT_PROPERTIES`, with some text that is set in it. */
export interface FontSample {
  font: string[];
  text: string;
}

/**
 * Read phase. The fonts that only children use. The gauge watches them, because a font that a
 * script adds fires no event.
 */
export function fontsOfChildren(content: Content, style: CSSStyleDeclaration): FontSample[] {
  if (!content.hasElements) return [];
  const fontOf = (one: CSSStyleDeclaration): string[] =>
    FONT_PROPERTIES.map((property) => one.getPropertyValue(property));
  const known = new Set([fontOf(style).join()]);
  return content.elements.flatMap((element) => {
    const font = fontOf(getComputedStyle(element));
    if (known.has(font.join())) return [];
    known.add(font.join());
    return { font, text: sliceGraphemes(element.textContent.trim(), 0, SHORT) };
  });
}

/** Write phase. Gives the gauge its samples, and makes a short text the box's least width. */
export function setSamples(view: View, text: string, ellipsis: string, fonts: FontSample[]): void {
  const { box, gauge } = view;
  const start = sliceGraphemes(text, 0, SHORT);
  view.set("short", start === text);
  if (start === text) setAttribute(box, "short", text.replaceAll(OBJECT, ""));
  setAttribute(gauge, "sample", start + ellipsis);
  if (fonts.length || gauge.firstChild) {
    gauge.replaceChildren(...fonts.map((sample) => gaugeOf(sample, view)));
  }
  if (!gauge.parentNode) box.append(gauge);
}

/**
 * Write phase. Lets the gauge tell when an element is first rendered, even in a shadow tree that does
 * not have the style sheet yet.
 */
export function awaitRendering({ gauge }: View): void {
  gauge.style.cssText = "display: block; min-block-size: 1px";
}

function gaugeOf({ font, text }: FontSample, view: View): HTMLElement {
  const gauge = view.create("istring-gauge");
  gauge.setAttribute("sample", text);
  FONT_PROPERTIES.forEach((name, index) => gauge.style.setProperty(name, font[index], "important"));
  return gauge;
}
