// What a reader sees of an element, found without knowing how the library lays it out.

const EVERYWHERE = { left: -Infinity, right: Infinity, top: -Infinity, bottom: Infinity };
const range = new Range();
const segmenter = new Intl.Segmenter();

/** Each character that is drawn and not clipped away, with its rectangle. */
function glyphsOf(node, clip = EVERYWHERE) {
  if (node.nodeType === Node.TEXT_NODE) return glyphsOfText(node, clip);
  if (node.nodeType !== Node.ELEMENT_NODE) return [];
  const { opacity, visibility, display, overflowX, overflowY } = getComputedStyle(node);
  if (opacity === "0" || visibility === "hidden" || display === "none") return [];
  const box = node.getBoundingClientRect();
  if (node.matches("img, svg")) return isIn(clip, box) ? [{ text: "▣", box, parent: node }] : [];

  const inner = { ...clip };
  if (overflowX !== "visible") Object.assign(inner, { left: box.left, right: box.right });
  if (overflowY !== "visible") Object.assign(inner, { top: box.top, bottom: box.bottom });
  const children = node.assignedNodes?.() ?? (node.shadowRoot ?? node).childNodes;
  return [...children].flatMap((child) => glyphsOf(child, inner));
}

function glyphsOfText(node, clip) {
  const glyphs = Array.from(segmenter.segment(node.data), ({ segment, index }) => {
    range.setStart(node, index);
    range.setEnd(node, index + segment.length);
    const boxes = [...range.getClientRects()];
    const box = boxes.findLast(({ width }) => width) ?? boxes.at(-1);
    return { text: segment, box, parent: node.assignedSlot ?? node.parentElement };
  });
  range.setEnd(document, 0);
  // WebKit gives no width to what `text-overflow` hides.
  return glyphs.filter(({ text, box }) => (box?.width ? isIn(clip, box) : /\s/.test(text)));
}

function isIn(clip, { left, right, top, bottom }) {
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return x >= clip.left - 1 && x <= clip.right + 1 && y >= clip.top && y <= clip.bottom;
}

/** An image is "▣". An ellipsis that CSS draws is no part of it. */
export const seen = (element) =>
  glyphsOf(element)
    .map(({ text }) => text)
    .join("")
    .trim();

/** How many lines the visible text takes. */
export function linesOf(element) {
  const middles = glyphsOf(element)
    .filter(({ text }) => /\S/.test(text))
    .map(({ box }) => (box.top + box.bottom) / 2)
    .sort((first, second) => first - second);
  return middles.filter((middle, index) => !(middle - middles[index - 1] < 9)).length;
}

/** The middle of the first visible glyph that is this character. */
export function placeOf(element, character) {
  const { left, right, top, bottom } = glyphsOf(element).find(({ text }) => text === character).box;
  return [(left + right) / 2, (top + bottom) / 2];
}

/** The computed style of the first visible glyph that is this character. */
export function looksOf(element, character) {
  const glyph = glyphsOf(element).find(({ text }) => text === character);
  return glyph && getComputedStyle(glyph.parent);
}

/** The colours of the visible glyphs, in order, each once for a run of glyphs. */
export function coloursOf(element) {
  const colours = glyphsOf(element)
    .filter(({ text }) => /\S/.test(text))
    .map(({ parent }) => getComputedStyle(parent).color);
  return colours.filter((colour, index) => colour !== colours[index - 1]);
}

/** The tooltip that an element gives its text. */
export const tooltipOf = (element) =>
  (element.shadowRoot ?? element).querySelector("[title]")?.title ?? element.title;

/** The left and right edge of what is pure red, green and blue in a PNG. */
export async function edgesOfColours(base64) {
  const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
  const image = await createImageBitmap(new Blob([bytes]));
  const { width, height } = image;
  const context = new OffscreenCanvas(width, height).getContext("2d");
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const edges = {};
  for (let index = 0; index < data.length; index += 4) {
    const colour = pureColour(data[index], data[index + 1], data[index + 2]);
    if (!colour) continue;
    const x = (index / 4) % width;
    const { left = x, right = x } = edges[colour] ?? {};
    edges[colour] = { left: Math.min(left, x), right: Math.max(right, x) };
  }
  return edges;
}

function pureColour(red, green, blue) {
  if (red + green + blue - Math.max(red, green, blue) > 180) return undefined;
  return (red > 200 && "red") || (green > 200 && "green") || (blue > 200 && "blue");
}
