import { boundaryAtOrBefore } from "../unicode/grapheme/boundaries.js";

/** A last dot inside a name, and not the one that begins `.gitignore`. `.tar.gz` is one extension. */
const EXTENSION = /(?<=[^./\\])(?:\.tar)?\.[^\s./\\]+$/i;

/** Where a file name's extension starts: at the end of the text, if it has none. */
export function extensionStart(text: string): number {
  const dot = text.search(EXTENSION);
  return dot < 0 ? text.length : boundaryAtOrBefore(text, dot);
}
