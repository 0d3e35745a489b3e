import { IStringError } from "../../base/error.js";
import type { FormatContext } from "../tree/tree.js";
import type { CompiledProject, Show } from "./project.js";
import { showInRich } from "./show.js";

/** Writes a simple placeholder. */
export type Fill = (
  values: Record<string, unknown>,
  show: Show,
  written: string,
  context: FormatContext,
) => string;

const TAG = /<\/|\/>/;

/**
 * Formats texts that are in no catalog, without a parser. `placeholder` splits a text at its simple
 * placeholders, and captures each. A text that matches `other` needs the parser, and is an error.
 */
export function literalsOf(
  placeholder: RegExp,
  other: RegExp,
  fill: Fill,
): CompiledProject["literal"] {
  return (text) => (values, show, context) => {
    if (other.test(text) || (show === showInRich && TAG.test(text))) {
      throw new IStringError("SYNTAX_ERROR", "text needs a parser: add it to the source catalog");
    }
    const pieces = text.split(placeholder);
    let result = show(pieces[0]);
    for (let at = 1; at < pieces.length; at += 2) {
      result += fill(values, show, pieces[at], context) + show(pieces[at + 1]);
    }
    return result;
  };
}
