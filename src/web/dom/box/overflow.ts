/** Less than this, in pixels, is rounding. */
const EPSILON = 0.012;

/** How far a superscript or an icon strays from its line's middle, as a share of its height. */
const STRAY = 0.4;

/** About what `line-height: normal` comes to, in ems. Glyphs may stick out of a tighter line. */
export const NORMAL_LINE_HEIGHT = 1.3;

/** A height that is over by more than this share of a line means another line. */
const EXTRA_LINE = 0.6;

/** How an `istring-text` lays out its content. */
export interface ClampShape {
  /** The most lines allowed. */
  lines: number;
  /** Whether the text can go on to another line. */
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
 * Read phase. Scroll sizes are whole pixels, and count tall glyphs and positioned children too. So
 * they only raise a suspicion, and the places of `nodes`, which are what takes room, decide.
 */
export function isOverflowing(clamp: HTMLElement, nodes: Node[], shape: ClampShape): boolean {
  const { wraps, isVertical, isClamped } = shape;
  const { along, across } = excessOf(clamp, isVertical);
  const mayHaveMoreLines = wraps && (across > 1 || !isClamped);
  const mayBeTooLong = along > 1;
  if (!mayHaveMoreLines && mayBeTooLong && !shape.hasElements) return true;
  if (!mayHaveMoreLines && !mayBeTooLong && wraps) return false;

  const box = clamp.getBoundingClientRect();
  // Under a rotation, rectangles say nothing of what is inside what.
  if (isRotated(clamp, box)) {
    return mayBeTooLong || (mayHaveMoreLines && (isClamped || isTooTall(clamp, shape)));
  }

  const [lineAxis, crossAxis] = isVertical ? [VERTICAL, HORIZONTAL] : [HORIZONTAL, VERTICAL];
  if (mayHaveMoreLines && hasMoreLines(nodes, shape.lines, crossAxis)) return true;
  if (wraps && !mayBeTooLong) return false;
  return nodes.some((node) => rectanglesOf(node).some((inner) => !isInside(box, inner, lineAxis)));
}

/** Read phase. By how many whole pixels a clamp overflows, along its lines and across them. */
export function excessOf(clamp: Element, isVertical: boolean): { along: number; across: number } {
  const width = clamp.scrollWidth - clamp.clientWidth;
  const height = clamp.scrollHeight - clamp.clientHeight;
  return isVertical ? { along: height, across: width } : { along: width, across: height };
}

/** A rotation changes the proportions of the bounding rectangle by more than rounding does. */
function isRotated({ clientWidth, clientHeight }: Element, { width, height }: DOMRect): boolean {
  return Math.abs(width * clientHeight - height * clientWidth) > width + height;
}

function isInside(box: DOMRect, inner: DOMRect, [from, to]: Axis): boolean {
  // Collapsed white space has an empty rectangle, which may be anywhere.
  if (inner[from] === inner[to]) return true;
  return inner[from] >= box[from] - EPSILON && inner[to] <= box[to] + EPSILON;
}

/** Counts lines by where their pieces are, so it holds for any font, line height and zoom. */
function hasMoreLines(nodes: Node[], most: number, [from, to]: Axis): boolean {
  let count = 0;
  // A piece begins a line if its middle is too far from that of the current line's tallest piece.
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
  const line = parseFloat(lineHeight) || NORMAL_LINE_HEIGHT * parseFloat(fontSize);
  return (isVertical ? clamp.scrollWidth : clamp.scrollHeight) > (lines + EXTRA_LINE) * line;
}

/** Every live range slows down every change to the DOM, so there is only one. */
let range: Range | undefined;

function rectanglesOf(node: Node): DOMRect[] {
  if (node.nodeType === Node.ELEMENT_NODE) return [...(node as Element).getClientRects()];
  range ??= new Range();
  range.selectNodeContents(node);
  const rectangles = [...range.getClientRects()];
  // Left in place, the range would keep the node alive.
  range.setEnd(document, 0);
  return rectangles;
}
