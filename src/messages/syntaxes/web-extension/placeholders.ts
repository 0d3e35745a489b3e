import { isRecord } from "../../../base/arguments.js";
import { IStringError, show, syntaxError } from "../../../base/error.js";
import { foldName, indexNames } from "./names.js";

/** A message with the content of its placeholders in their places. */
export interface Expansion {
  text: string;
  /**
   * For each offset in `text`, and for its end, the offset in the source. Inserted content has the
   * offset of its `$NAME$`.
   */
  origins: number[];
}

const PLACEHOLDER = /\$([\w@]+)\$/g;
const NAME = /^[\w@]+$/;

/** A short message could otherwise repeat a long content until memory runs out. */
const MOST_CONTENT = 1_000_000;

/**
 * `placeholders` comes from the message's entry. Inserted content is not searched for further
 * placeholders.
 */
export function expandPlaceholders(source: string, placeholders: unknown): Expansion {
  const contents = contentsOf(placeholders);
  const origins: number[] = [];
  let copied = 0;
  let inserted = 0;
  const text = source.replace(PLACEHOLDER, (written, name: string, start: number) => {
    const content = contents.get(foldName(name));
    if (content === undefined) throw undefinedPlaceholder(written, start);
    inserted += content.length;
    if (inserted > MOST_CONTENT) {
      throw invalidData(`placeholders expand to over ${MOST_CONTENT} characters`);
    }
    while (copied < start) origins.push(copied++);
    for (let unit = 0; unit < content.length; unit++) origins.push(start);
    copied += written.length;
    return content;
  });
  while (copied <= source.length) origins.push(copied++);
  return { text, origins };
}

export function extensionSyntaxError(reason: string, offset: number): IStringError {
  return syntaxError("web-extension message", reason, offset);
}

/** The contents by folded name. Chromium refuses a malformed placeholder even if it is not used. */
function contentsOf(placeholders: unknown = {}): Map<string, string> {
  if (!isRecord(placeholders)) {
    throw invalidData(`"placeholders" must be an object, not ${show(placeholders)}`);
  }
  const contentOf = (name: string): string => {
    const placeholder = placeholders[name];
    if (!NAME.test(name)) {
      throw invalidData(`the placeholder ${show(name)} must be named with A-Z, a-z, 0-9, _ and @`);
    }
    if (isRecord(placeholder) && typeof placeholder.content === "string") {
      return placeholder.content;
    }
    throw invalidData(`the placeholder ${show(name)} must have a string as its "content"`);
  };
  const names = Object.keys(placeholders);
  for (const name of names) contentOf(name);
  return new Map(Array.from(indexNames(names), ([folded, name]) => [folded, contentOf(name)]));
}

function undefinedPlaceholder(written: string, start: number): IStringError {
  // The usual cause is `$1$2`, in which `$1$` is read as a named placeholder.
  const advice = /^\$\d/.test(written) ? " (give each of two adjacent values a placeholder)" : "";
  return extensionSyntaxError(`${show(written)} is not defined in "placeholders"${advice}`, start);
}

function invalidData(message: string): IStringError {
  return new IStringError("INVALID_DATA", message);
}
