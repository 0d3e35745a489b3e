import { IStringError, show } from "../base/error.js";
import { DEEPEST_NESTING } from "../base/limits.js";
import { positionOf } from "./position.js";

/** Where a member of an object, or an item of an array, is written. */
export interface Member {
  depth: number;
  /** The index of an array's item. An object's member has none. */
  index: number | undefined;
  /** `start` and `end` are the offsets of a member's quoted name. */
  start: number;
  end: number;
  valueStart: number;
}

/** If `members` is given, each member is added to it, a parent before its children. */
export function parseJson(text: string, path: string, members?: Member[]): unknown {
  // `JSON.parse` has no limit on depth, and not every host says where it failed.
  const fault = findFault(text, members);
  if (!fault) return JSON.parse(text);
  const [offset, reason] = fault;
  const { line, column } = positionOf(text, offset);
  const message = `${path} is not valid JSON: ${reason} at line ${line}, column ${column}`;
  throw new IStringError("INVALID_DATA", message, { path, offset, line, column });
}

const SPACE = /[ \t\r\n]*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const KEYWORD = /true|false|null/y;
/** All but controls, the quotation mark and the backslash. */
const PLAIN_CHARACTERS = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** The first place where the text departs from RFC 8259, or is nested too deep. */
function findFault(text: string, members?: Member[]): [offset: number, reason: string] | undefined {
  let offset = 0;
  let reason: string | undefined;

  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = offset;
    const matches = pattern.test(text);
    if (matches) offset = pattern.lastIndex;
    return matches;
  };
  const skipSpace = (): void => {
    if (text.charCodeAt(offset) <= 0x20) skip(SPACE);
  };
  const takeHere = (character: string): boolean => {
    const isNext = text[offset] === character;
    if (isNext) offset++;
    return isNext;
  };
  const take = (character: string): boolean => {
    skipSpace();
    return takeHere(character);
  };
  const takeString = (): boolean => {
    if (!take('"')) return false;
    do skip(PLAIN_CHARACTERS);
    while (text[offset] === "\\" && skip(ESCAPE));
    return takeHere('"');
  };
  const takeItems = (closer: string, depth: number): boolean => {
    if (take(closer)) return true;
    let index = 0;
    do {
      if (!takeItem(closer === "]" ? index : undefined, depth)) return false;
      index++;
    } while (take(","));
    return take(closer);
  };
  /** An item of an array has an index. A member of an object has a name instead. */
  const takeItem = (index: number | undefined, depth: number): boolean => {
    skipSpace();
    const start = offset;
    if (index === undefined && !takeString()) return false;
    const end = offset;
    if (index === undefined && !take(":")) return false;
    skipSpace();
    members?.push({ depth, index, start, end, valueStart: offset });
    return takeValue(depth + 1);
  };
  const takeValue = (depth: number): boolean => {
    skipSpace();
    if (text[offset] === '"') return takeString();
    if (text[offset] !== "{" && text[offset] !== "[") return skip(NUMBER) || skip(KEYWORD);
    if (depth === DEEPEST_NESTING) reason = `it is nested over ${DEEPEST_NESTING} deep`;
    else if (take("[")) return takeItems("]", depth);
    else if (take("{")) return takeItems("}", depth);
    return false;
  };

  if (takeValue(0) && skip(SPACE) && offset === text.length) return undefined;
  const found = offset < text.length ? show(text[offset]) : "end of file";
  return [offset, reason ?? `unexpected ${found}`];
}
