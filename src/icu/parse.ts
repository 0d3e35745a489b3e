import { parse, type Token } from "@messageformat/parser";
import { type IStringError, reasonOf, syntaxError } from "../base/error.js";
import { DEEPEST_NESTING } from "../base/limits.js";

export type { FunctionArg, Select, Token } from "@messageformat/parser";

/** The parser's regular expressions run out of stack on a few million characters of text. */
const LONGEST_MESSAGE = 2_000_000;

export function icuSyntaxError(reason: string, offset: number): IStringError {
  return syntaxError("ICU message", reason, offset);
}

export function parseMessage(source: string): Token[] {
  const closed = checkBraces(source);
  if (source.length > LONGEST_MESSAGE) {
    throw icuSyntaxError(`it is over ${LONGEST_MESSAGE} characters long`, LONGEST_MESSAGE);
  }
  try {
    // Strict mode is ICU's own reading, in which `#` belongs to the nearest argument only.
    return parse(closed, { strict: true });
  } catch (error) {
    const [, reason, line, column] = /^(.*?)(?: at line (\d+) col (\d+):)?$/m.exec(
      reasonOf(error),
    ) as string[];
    const lineStart = source
      .split("\n", Number(line) - 1)
      .reduce((sum, { length }) => sum + length + 1, 0);
    const offset = line ? Math.min(lineStart + Number(column) - 1, source.length) : source.length;
    throw icuSyntaxError(
      reason.replace(" in this locale", "").replace(/^./, (first) => first.toLowerCase()),
      offset,
    );
  }
}

/**
 * Refuses nesting that would overflow the parser's stack, and closes a quotation that runs to the
 * end, which ICU allows and the parser does not.
 */
function checkBraces(source: string): string {
  let isQuoted = false;
  for (let offset = 0, depth = 0; offset < source.length; offset++) {
    const character = source[offset];
    if (character === "'") {
      const next = source[offset + 1];
      if (next === "'") offset++;
      else isQuoted = !isQuoted && (next === "{" || next === "}" || (next === "#" && depth > 0));
    } else if (!isQuoted && character === "}") {
      depth = Math.max(depth - 1, 0);
    } else if (!isQuoted && character === "{" && ++depth > 2 * DEEPEST_NESTING + 1) {
      // A level has two braces: its argument's and its case's.
      throw icuSyntaxError(`it is nested over ${DEEPEST_NESTING} deep`, offset);
    }
  }
  return isQuoted ? `${source}'` : source;
}

/** The parser takes a brace that opens no argument for text; ICU does not. */
export function checkText({ text, offset }: Token["ctx"]): void {
  const unquoted = text.replace(/''|'[{}#][^']*(?:''[^']*)*'/g, (quoted) =>
    " ".repeat(quoted.length),
  );
  if (unquoted.includes("{"))
    throw icuSyntaxError('"{" opens no argument', offset + unquoted.indexOf("{"));
}
