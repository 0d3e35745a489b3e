import { boundaryAtOrBefore } from "../unicode/grapheme/boundaries.js";

/**
 * An extension begins at the last dot of a name, but not at the dot of `.gitignore`. `.tar.gz` is
 * one extension.
 */
const EXTENSION = /(?<=[^./\\])(?:\.tar)?\.[^\s./\\]+$/i;

/** Where a file name's extension starts: at the end of the text, if it has none. */
export function extensionStart(text: string): number {
  const dot = text.search(EXTENSION);
  return dot < 0 ? text.length : boundaryAtOrBefore(text, dot);
}

/** A name needs a character other than dots, white space and bidi controls. */
const NAME_PART = /[^.\s\u200b-\u200f\u202a-\u202e\u2060-\u2069]/;

/** Whether the kept part of a stem would leave the file without a name, or make it a hidden file. */
export function losesName(stem: string, kept: string): boolean {
  const name = baseName(kept);
  return !NAME_PART.test(name) || (name.startsWith(".") && !baseName(stem).startsWith("."));
}

function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}
