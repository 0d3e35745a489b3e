import { type Message, type Part, textPart } from "../../tree/tree.js";
import { readBraceField } from "./braces.js";
import type { Language } from "./conversions/layout.js";
import type { Reader, Scan } from "./placeholder.js";
import { printfReader } from "./printf.js";
import { readUnflaggedBrace, readUnflaggedPercent } from "./unflagged.js";

const LANGUAGES: Language[] = ["c", "python", "javascript"];

/** Parses a message by its entry's format flags, as `formatFlagsAmong` gives them. */
export function parseGettext(source: string, flags: readonly string[] = []): Message {
  const [readPercent, readBrace] = readersFor(flags);
  const scan: Scan = { source, nextPosition: 0, naming: {} };
  const parts: Part[] = [];
  const mark = /[%{}]/g;
  let offset = 0;
  while (mark.test(source)) {
    const start = mark.lastIndex - 1;
    const found = (source[start] === "%" ? readPercent : readBrace)?.(scan, start);
    if (!found) continue;
    if (start > offset) parts.push(textPart(source.slice(offset, start), offset, start));
    parts.push(...found.parts);
    offset = found.end;
    mark.lastIndex = offset;
  }
  if (offset < source.length) parts.push(textPart(source.slice(offset), offset, source.length));
  return parts;
}

/**
 * A format flag determines the grammar of all placeholders. A `no-` flag only rules out its own
 * kind.
 */
function readersFor(flags: readonly string[]): [percent?: Reader, brace?: Reader] {
  const language = LANGUAGES.find((each) => flags.includes(`${each}-format`));
  const hasFields = flags.includes("python-brace-format");
  if (language ?? hasFields) {
    return [language && printfReader(language, hasFields), hasFields ? readBraceField : undefined];
  }
  const hasNoPercent = LANGUAGES.some((each) => flags.includes(`no-${each}-format`));
  return [
    hasNoPercent ? undefined : readUnflaggedPercent,
    flags.includes("no-python-brace-format") ? undefined : readUnflaggedBrace,
  ];
}
