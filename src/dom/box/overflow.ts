/** Less than this, in pixels, is rounding. */
const EPSILON = 0.012;

/** How far a superscript or an icon strays from its line's middle, as a share of its height. */
const STRAY = 0.4;

export interface ClampShape {
  lines: number;
  wraps: boolean;
  isVertical: boolean;
  /** Whether CSS holds it to its lines. If not, it grows with them. */
  isClamped: boolean;
  hasElements: boolean;
}

type Axis = readonly ["left", "right"] | readonly ["top", "bottom"];
const HORIZONTAL: Axis = ["left", "right"];
const VERTICAL: Axis = ["top", "bottom"];

/**
 * Read. Scroll sizes are whole pixels, and count tall glyphs and positioned children too. So they
 * only raise a suspicion, and the places of `nodes`, which are what takes room, decide.
 */
export function isOverflowing(clamp: HTMLElement, nodes: Node[], shape: ClampShape): boolean {
  const { wraps, isVertical, isClamped } = shape;
  const { along, across } = excessOf(clamp, isVertical);
  const mayHaveLines = wraps && (across > 1 || !isClamped);
  const mayBeLong = along > 1;
  if (!mayHaveLines && mayBeLong && !shape.hasElements) return true;
  if (!mayHaveLines && !mayBeLong && wraps) return false;

  const box = clamp.getBoundingClientRect();
  const skew = Math.abs(box.width * clamp.clientHeight - box.height * clamp.clientWidth);
  // Under a rotation, rectangles say nothing of what is inside what.
  if (skew > box.width + box.height)
    return mayBeLong || (mayHaveLines && (isClamped || isTooTall(clamp, shape)));

  const [lineAxis, crossAxis] = isVertical ? [VERTICAL, HORIZONTAL] : [HORIZONTAL, VERTICAL];
  if (mayHaveLines && hasMoreLines(nodes, shape.lines, crossAxis)) return true;
  if (wraps && !mayBeLong) return false;
  return nodes.some((node) => rectanglesOf(node).some((inner) => !isInside(box, inner, lineAxis)));
}

/** Read. By how many whole pixels a clamp overflows, along its lines and across them. */
export function excessOf(clamp: Element, isVertical: boolean): { along: number; across: number } {
  const width = clamp.scrollWidth - clamp.clientWidth;
  const height = clamp.scrollHeight - clamp.clientHeight;
  return isVertical ? { along: height, across: width } : { along: width, across: height };
}

function isInside(box: DOMRect, inner: DOMRect, [from, to]: Axis): boolean {
  // Collapsed white space has an empty rectangle, which may be anywhere.
  if (inner[from] === inner[to]) return true;
  return inner[from] >= box[from] - EPSILON && inner[to] <= box[to] + EPSILON;
}

/** Counts lines by where their pieces are, so it holds for any font, line height and zoom. */
function hasMoreLines(nodes: Node[], most: number, [from, to]: Axis): boolean {
  let count = 0;
  let tallest = { middle: 0, size: 0 };
  for (const node of nodes) {
    for (const rectangle of rectanglesOf(node)) {
      const size = rectangle[to] - rectangle[from];
      if (!size) continue;
      const middle = rectangle[from] + size / 2;
      const leeway = Math.abs(size - tallest.size) / 2 + STRAY * Math.min(size, tallest.size);
      const isNewLine = !count || Math.abs(middle - tallest.middle) > leeway;
      if (isNewLine) count++;
      if (count > most) return true;
      if (isNewLine || size > tallest.size) tallest = { middle, size };
    }
  }
  return false;
}

function isTooTall(clamp: HTMLElement, { lines, isVertical }: ClampShape): boolean {
  const { lineHeight, fontSize } = getComputedStyle(clamp);
  const line = parseFloat(lineHeight) || 1.3 * parseFloat(fontSize);
  return (isVertical ? clamp.scrollWidth : clamp.scrollHeight) > (lines + 0.6) * line;
}

/** Every live range slows down every change to the DOM, so there is only one. */
let range: Range | undefined;

function rectanglesOf(node: Node): DOMRect[] {
  if (node.nodeType === Node.ELEMENT_NODE) return [...(node as Element).getClientRects()];
  range ??= new Range();
  range.selectNodeContents(node);
  const rectangles = [...range.getClientRects()];
  // It would keep the node alive.
  range.setEnd(document, 0);
  return rectangles;
}
