import { rectanglesIn } from "../rectangles.js";

/**
 * Half a glyph's height, in ems. A glyph sticks out of a tight line by less, and an extra line by
 * more.
 */
const OVERHANG = 0.65;

/** Whether a clamped element hides some of its text. */
export function isOverflowing(element: HTMLElement): boolean {
  return (
    // These are rounded, so one pixel means nothing.
    element.scrollWidth - element.clientWidth > 1 ||
    element.scrollHeight - element.clientHeight >
      OVERHANG * parseFloat(getComputedStyle(element).fontSize)
  );
}

/** Whether an element that shows all of its text takes more than `most` lines. */
export function hasMoreLines(element: Element, most: number): boolean {
  // jsdom has no rectangles.
  if (!element.clientHeight) return false;
  let count = 0;
  let lineBottom = -Infinity;
  const rectangles = rectanglesIn(element).sort((first, second) => first.bottom - second.bottom);
  for (const { top, bottom } of rectangles) {
    if ((top + bottom) / 2 < lineBottom) continue;
    count++;
    lineBottom = bottom;
  }
  return count > most;
}
