import { closers, endsParagraph, hasBidiControl, openers, scopeAt } from "./bidi.js";

/** A cut, as offsets and additions, so that it can be made in the text or in markup around it. */
export interface Splice {
  headEnd: number;
  tailStart: number;
  ellipsis: string;
  /** Bidi controls that close the scopes left open by the head. They come before the ellipsis. */
  afterHead: string;
  /** Bidi controls that open the scopes that the tail begins in. They come after the ellipsis. */
  beforeTail: string;
  /** Bidi controls that close the scopes left open by the tail. */
  afterTail: string;
}

/**
 * Puts `ellipsis` in place of `text[headEnd, tailStart)`. A bidi scope that spans the gap stays
 * open.
 */
export function toSplice(
  text: string,
  headEnd: number,
  tailStart: number,
  ellipsis: string,
): Splice {
  const splice = { headEnd, tailStart, ellipsis, afterHead: "", beforeTail: "", afterTail: "" };
  const hasTail = tailStart < text.length;
  if (!hasBidiControl(hasTail ? text : text.slice(0, headEnd))) return splice;

  const atHeadEnd = scopeAt(text, 0, headEnd);
  const goesOn = hasTail && !endsParagraph(text[tailStart]);
  const atTailStart = goesOn ? scopeAt(text, headEnd, tailStart, atHeadEnd) : undefined;
  let spanning = atTailStart;
  while (spanning && spanning.offset >= headEnd) spanning = spanning.parent;
  splice.afterHead = closers(atHeadEnd, spanning);
  splice.beforeTail = openers(atTailStart, spanning);
  splice.afterTail = closers(scopeAt(text, tailStart, text.length, atTailStart));
  return splice;
}

export function applySplice(text: string, splice: Splice): string {
  const { headEnd, afterHead, ellipsis, beforeTail, tailStart, afterTail } = splice;
  const head = text.slice(0, headEnd) + afterHead + ellipsis;
  return tailStart < text.length ? head + beforeTail + text.slice(tailStart) + afterTail : head;
}
