import { IStringError } from "../../base/error.js";
import { lookUp } from "../tree/values.js";
import type { CompiledProject, Show } from "./project.js";
import { showInRich } from "./show.js";

const TAG = /<\/[^\s<>]+\s*>|<[^\s<>]+\s*\/>/;

/**
 * Formats texts that are in no catalog, without a parser. `placeholder` splits a text at its simple
 * placeholders, capturing each and its name. A text with `other` marks of its syntax is an error.
 */
export function literalsOf(
  placeholder: RegExp,
  other: RegExp,
  write = (show: Show, value: unknown, written: string): string => show(value, written),
): CompiledProject["literal"] {
  return (source) => (values, show) => {
    const pieces = source.split(placeholder);
    const texts = pieces.filter((_, index) => index % 3 === 0).join(" ");
    if (other.test(source) || (show === showInRich && TAG.test(texts))) {
      throw new IStringError("SYNTAX_ERROR", "it needs a parser: add it to the source catalog");
    }
    const filled = pieces.map((piece, index) => {
      if (index % 3 === 1) return write(show, lookUp(values, pieces[index + 1]), piece);
      return index % 3 ? "" : show(piece);
    });
    return filled.join("");
  };
}
