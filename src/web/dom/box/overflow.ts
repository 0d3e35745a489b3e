import { rectanglesOf } from "../rectangles.js";
import { isText } from "../shown-tree.js";

/** A difference of fewer pixels than this is a rounding error. */
const EPSILON = 0.012;

/** Below this scale, rectangles are too coarse. */
const LEAST_SCALE = 0.2;

/** How far a superscript or an icon strays from its line's middle, as a share of its height. */
const STRAY = 0.4;

/** The approximate value of `line-height: normal`, in ems. Glyphs may stick out of a tighter line. */
export const NORMAL_LINE_HEIGHT = 1.3;

/** A height that is over by more than this share of a line means another line. */
const EXTRA_LINE = 0.6;

/** No glyph sticks out of its line by this much, in ems. */
const MOST_OVERHANG = 1.4;

/** The share of a text's height, at the top and at the bottom, that another line may overlap. */
const OVERLAP = 0.15;

/** How an `istring-text` lays out its content. */
export interface ClampShape {
  /** The most lines allowed. */
  lines: number;
  /** Whether the text can go on to another line. */
  wraps: boolean;
  isVertical: boolean;
  /** Whether CSS limits the element to `lines`. If not, it grows with its text. */
  isClamped: boolean;
  hasElements: boolean;
  /** Whether a child lays out or clips its own text. Only that text's rectangles then show overflow. */
  hasOwnLayout: boolean;
  /** The font size, in pixels. */
  em: number;
  /** Called if a transform makes rectangles unusable, so that only whole pixels can be measured. */
  onDistortion(): void;
}

type Axis = readonly ["left", "right"] | readonly ["top", "bottom"];
const HORIZONTAL: Axis = ["left", "right"];
const VERTICAL: Axis = ["top", "bottom"];

/**
 * Read phase. Scroll sizes are whole pixels, and also count tall glyphs and positioned children. So
 * they only suggest an overflow. The rectangles of `nodes`, the nodes that take room, decide.
 */
export function isOverflowing(clamp: HTMLElement, nodes: Node[], shape: ClampShape): boolean {
  const { wraps, isVertical, isClamped, hasElements, hasOwnLayout } = shape;
  const { along, across } = excessOf(clamp, isVertical);
  const mayHaveMoreLines = wraps && (across > 1 || !isClamped);
  const mayBeTooLong = along > 1;
  if (!hasElements && (mayHaveMoreLines ? across > MOST_OVERHANG * shape.em : mayBeTooLong)) {
    return true;
  }
  if (!mayHaveMoreLines && !mayBeTooLong && wraps) return false;

  const box = clamp.getBoundingClientRect();
  if (isDistorted(clamp, box)) {
    shape.onDistortion();
    return mayBeTooLong || (mayHaveMoreLines && (isClamped || isTooTall(clamp, shape)));
  }

  const [lineAxis, crossAxis] = isVertical ? [VERTICAL, HORIZONTAL] : [HORIZONTAL, VERTICAL];
  const exceedsLines = hasOwnLayout ? hasMoreLinesAnywhere : hasMoreLines;
  if (mayHaveMoreLines && exceedsLines(nodes, shape.lines, crossAxis)) return true;
  if (wraps && !mayBeTooLong && !hasOwnLayout) return false;
  return nodes.some((node) => rectanglesOf(node).some((inner) => !isInside(box, inner, lineAxis)));
}

/** Read phase. */
export function takesSeveralLines(nodes: Node[], isVertical: boolean): boolean {
  return hasMoreLinesAnywhere(nodes, 1, isVertical ? HORIZONTAL : VERTICAL);
}

/** Read phase. By how many whole pixels a clamp overflows, along its lines and across them. */
export function excessOf(clamp: Element, isVertical: boolean): { along: number; across: number } {
  const width = clamp.scrollWidth - clamp.clientWidth;
  const height = clamp.scrollHeight - clamp.clientHeight;
  return isVertical ? { along: height, across: width } : { along: width, across: height };
}

/**
 * Read phase. Whether an element is rotated or scaled to nothing, so that rectangles do not tell what
 * is inside what. A rotation changes the proportions by more than rounding does.
 */
export function isDistorted(element: Element, box = element.getBoundingClientRect()): boolean {
  const { clientWidth, clientHeight } = element;
  const { width, height } = box;
  const isTiny = width + height < LEAST_SCALE * (clientWidth + clientHeight);
  return isTiny || Math.abs(width * clientHeight - height * clientWidth) > width + height;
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

/**
 * Counts lines that may stand in columns side by side. The count is the greatest number of
 * rectangles that do not overlap on this axis, so an icon or a float beside several lines adds
 * none.
 */
function hasMoreLinesAnywhere(nodes: Node[], most: number, [from, to]: Axis): boolean {
  const pieces = nodes.flatMap((node) =>
    rectanglesOf(node)
      .filter(({ width, height }) => width && height)
      .map((rectangle) => {
        const inset = isText(node) ? OVERLAP * (rectangle[to] - rectangle[from]) : EPSILON;
        return { start: rectangle[from] + inset, end: rectangle[to] - inset };
      }),
  );
  let count = 0;
  let lineEnd = -Infinity;
  for (const { start, end } of pieces.sort((first, second) => first.end - second.end)) {
    if (start < lineEnd) continue;
    count++;
    lineEnd = end;
  }
  return count > most;
}

function isTooTall(clamp: HTMLElement, { lines, isVertical, em }: ClampShape): boolean {
  const line = parseFloat(getComputedStyle(clamp).lineHeight) || NORMAL_LINE_HEIGHT * em;
  return (isVertical ? clamp.scrollWidth : clamp.scrollHeight) > (lines + EXTRA_LINE) * line;
}
