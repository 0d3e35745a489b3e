import type { Splice } from "../truncate/splice.js";
import type { Element } from "./element.js";
import { HtmlReader, type Run } from "./reader.js";
import { Trait } from "./traits.js";

/** An offset in the source, and what is open there. */
export interface Place {
  offset: number;
  element: Element | undefined;
}

export interface Places {
  first?: Place;
  headEnd?: Place;
  tailStart?: Place;
  /** The end of the source, if there is a tail. */
  last?: Place;
}

/**
 * Finds a cut of the visible text in the source. That reads it again, because remembering what was
 * open at each run could take hundreds of times the memory of the source.
 */
export function findPlaces(source: string, splice: Splice, hasTail: boolean): Places {
  const { headEnd, tailStart } = splice;
  const places: Places = {};
  const reader = new HtmlReader(source, (run, textOffset) => {
    places.first ??= placeIn(run, 0);
    if (textOffset < headEnd) places.headEnd = placeIn(run, headEnd - textOffset);
    if (hasTail && textOffset + run.text.length > tailStart) {
      places.tailStart ??= placeIn(run, Math.max(tailStart - textOffset, 0));
    }
  });
  reader.read(hasTail ? Infinity : headEnd || 1);
  if (hasTail) {
    reader.open.resume();
    places.last = { offset: reader.end, element: reader.open.innermost };
  }
  return places;
}

function placeIn({ text, start, end, element }: Run, index: number): Place {
  return { offset: index < text.length ? start + index : end, element };
}

/** Moves a head's end out of the inline elements that end there, as they were not cut. */
export function afterWholeElements(source: string, { offset, element }: Place): Place {
  while (element && !(element.traits & Trait.Block)) {
    const endTag = `</${element.tag.name}>`;
    if (source.slice(offset, offset + endTag.length).toLowerCase() !== endTag) break;
    offset += endTag.length;
    element = element.parent;
  }
  return { offset, element };
}

/** Moves a tail's start out of the inline elements that start there. */
export function beforeWholeElements({ offset, element }: Place): Place {
  while (element?.tag.end === offset && !(element.traits & Trait.Block)) {
    offset = element.tag.start;
    element = element.parent;
  }
  return { offset, element };
}
