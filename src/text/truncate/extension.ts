import { boundaryAtOrBefore } from "../unicode/grapheme/boundaries.js";

/** A last dot inside a name, and not the one that begins `.gitignore`. `.tar.gz` is one extension. */
const EXTENSION = /(?<=[^./\\])(?:\.tar)?\.[^\s./\\]+$/i;

/** Where a file name's extension starts: at the end of the text, if it has none. */
export function extensionStart(text: string): number {
  const dot = text.search(EXTENSION);
  return dot < 0 ? text.length : boundaryAtOrBefore(text, dot);
}

/** Dots, white space and bidi controls are no name. */
const NAME_PART = /[^.\s\u200b-\u200f\u202a-\u202e\u2060-\u2069]/;

/** Whether what is kept of a stem would make a file with no name, or a hidden file of a visible one. */
export function losesName(stem: string, kept: string): boolean {
  const name = baseName(kept);
  return !NAME_PART.test(name) || (name.startsWith(".") && !baseName(stem).startsWith("."));
}

function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}
