// Parses an i18next message into the message tree. spans.ts finds each `{{placeholder}}` and
// `$t(reference)`, and placeholder.ts and reference.ts parse them. The rest is text.
import { reasonOf, show, syntaxError } from "../../../../base/error.js";
import { type Message, type Part, textPart } from "../../../tree/tree.js";
import { placeholderPart } from "./placeholder.js";
import { type ParseOptions, referencePart } from "./reference.js";
import { placeholdersIn, referencesIn, type Span } from "./spans.js";

export function parseMessage(source: string, options: ParseOptions): Message {
  const parts: Part[] = [];
  let offset = 0;

  const addText = (end: number): void => {
    if (end > offset) parts.push(textPart(source.slice(offset, end), offset, end));
  };
  const add = ([start, end]: Span, partOf: (written: string, start: number) => Part): void => {
    addText(start);
    const written = source.slice(start, end);
    try {
      parts.push(partOf(written, start));
    } catch (error) {
      const reason = `cannot read ${show(written)} (${reasonOf(error)})`;
      throw syntaxError("i18next message", reason, start, error);
    }
    offset = end;
  };
  const addPlaceholders = (end: number): void => {
    for (const span of placeholdersIn(source.slice(offset, end), offset)) {
      add(span, (written, start) => placeholderPart(written, start, options.formats));
    }
  };

  for (const span of referencesIn(source)) {
    addPlaceholders(span[0]);
    add(span, (written, start) => referencePart(written, start, options));
  }
  addPlaceholders(source.length);
  addText(source.length);
  return parts;
}
