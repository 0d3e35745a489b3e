import { IStringError } from "../../base/error.js";
import type { MarkupTag } from "./tags.js";
import { Trait } from "./traits.js";

/**
 * Browsers nest no deeper. The limit also bounds the time for a tag, which may search all open
 * elements.
 */
const DEEPEST = 512;

/** An open element. It is immutable, so with its parents it is a snapshot of the open elements. */
export interface Element {
  tag: MarkupTag;
  /** A set of `Trait` flags. */
  traits: number;
  parent: Element | undefined;
  depth: number;
  /** `"svg"` or `"math"`, unless it is an element of HTML. */
  namespace: string | undefined;
  /** The number of visible blocks among this element and its ancestors. */
  blockDepth: number;
  isHidden: boolean;
  isPreformatted: boolean;
  /** The innermost `ruby` among this element and its ancestors. */
  ruby: MarkupTag | undefined;
  /** Whether it or an ancestor is an annotation of a `ruby`. */
  isAnnotation: boolean;
}

/** An offset in the source, and the innermost element that is open there. */
export interface SourcePoint {
  offset: number;
  element: Element | undefined;
}

export function createElement(
  tag: MarkupTag,
  traits: number,
  parent: Element | undefined,
  namespace?: string,
): Element {
  const depth = (parent?.depth ?? 0) + 1;
  if (depth > DEEPEST) {
    const message = `HTML is nested more than ${DEEPEST} levels deep at offset ${tag.start}`;
    throw new IStringError("INVALID_DATA", message, { offset: tag.start });
  }
  const ruby = tag.name === "ruby" ? tag : parent?.ruby;
  const isAnnotation = !!(parent?.isAnnotation || (ruby && traits & Trait.Annotation));
  const isHidden =
    isAnnotation || !!(parent?.isHidden || traits & Trait.Hidden || tag.hasHiddenAttribute);
  const isPreformatted = !!(parent?.isPreformatted || traits & Trait.Preformatted);
  const blockDepth = (parent?.blockDepth ?? 0) + (traits & Trait.Block && !isHidden ? 1 : 0);
  return {
    tag,
    traits,
    parent,
    depth,
    namespace,
    blockDepth,
    isHidden,
    isPreformatted,
    ruby,
    isAnnotation,
  };
}

/** The elements inside `outer`, from the outermost down to `innermost`. */
export function pathTo(innermost: Element | undefined, outer?: Element): Element[] {
  const path: Element[] = [];
  for (let element = innermost; element && element !== outer; element = element.parent) {
    path.push(element);
  }
  return path.reverse();
}

export function commonAncestor(first?: Element, second?: Element): Element | undefined {
  while (first && second && first !== second) {
    if (first.depth > second.depth) first = first.parent;
    else second = second.parent;
  }
  return second && first;
}
