import { IStringError, show } from "../base/error.js";
import { DEEPEST_NESTING } from "../base/limits.js";
import { positionOf } from "./position.js";

export function parseJson(text: string, path: string): unknown {
  // `JSON.parse` has no limit on depth, and not every host says where it failed.
  const fault = findFault(text);
  if (!fault) return JSON.parse(text);
  const [offset, reason] = fault;
  const { line, column } = positionOf(text, offset);
  const message = `${path} is not valid JSON: ${reason} at line ${line}, column ${column}`;
  throw new IStringError("INVALID_DATA", message, { path, offset });
}

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const PLAIN_CHARACTERS = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** The first place where the text departs from RFC 8259, or is nested too deep. */
function findFault(text: string): [offset: number, reason: string] | undefined {
  let offset = 0;
  let reason: string | undefined;

  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = offset;
    const matches = pattern.test(text);
    if (matches) offset = pattern.lastIndex;
    return matches;
  };
  const take = (character: string): boolean =>
    skip(SPACE) && text[offset] === character && ++offset > 0;
  const string = (): boolean => {
    if (!take('"')) return false;
    while (skip(PLAIN_CHARACTERS) && skip(ESCAPE));
    return text[offset] === '"' && ++offset > 0;
  };
  const items = (closer: string, item: () => boolean): boolean => {
    if (take(closer)) return true;
    do if (!item()) return false;
    while (take(","));
    return take(closer);
  };
  const value = (depth: number): boolean => {
    skip(SPACE);
    if (text[offset] === '"') return string();
    if (text[offset] !== "{" && text[offset] !== "[") return skip(LITERAL);
    if (depth === DEEPEST_NESTING) reason = `it is nested over ${DEEPEST_NESTING} deep`;
    else if (take("[")) return items("]", () => value(depth + 1));
    else if (take("{")) return items("}", () => string() && take(":") && value(depth + 1));
    return false;
  };

  if (value(0) && skip(SPACE) && offset === text.length) return undefined;
  const found = offset < text.length ? show(text[offset]) : "end of file";
  return [offset, reason ?? `unexpected ${found}`];
}
