import { IStringError, show } from "../../../base/error.js";
import { positionOf } from "../../../loading/position.js";
import { declaredCharset } from "./charset.js";
import { decodeEscapedBytes, unescape } from "./escapes.js";

/** A keyword, with the strings after it joined. */
export interface PoField {
  keyword: string;
  text: string;
  offset: number;
  /** The flags in the comments just before the field, such as `fuzzy` and `c-format`. */
  flags: string[];
}

const COMMENT = /(#[^\r\n]*)/.source;
const FORM_INDEX = /\s*\[\s*\d+\s*\]/.source;
const KEYWORD = `(domain|msgctxt|msgid_plural|msgid|msgstr(?:${FORM_INDEX})?)(?!\\w)`;
const STRING = /"([^"\\\r\n]*(?:\\[^\r\n][^"\\\r\n]*)*)"/.source;
const TOKEN = /* @__PURE__ */ new RegExp(`\\s+|${COMMENT}|${KEYWORD}|${STRING}`, "y");

/** A comment that ends in a Windows path does not swallow the keyword or the comment after it. */
const WHOLE_COMMENT = /(?<![^\r\n])[ \t]*#[^\r\n]*\\(?=[\r\n]+[ \t]*(?:#|msg))/.source;
const CONTINUATION = /* @__PURE__ */ new RegExp(`(${WHOLE_COMMENT})|\\\\(?:\\r\\n?|\\n)`, "g");

export function poError(reason: string, text: string, offset: number): IStringError {
  const { line, column } = positionOf(text, offset);
  return new IStringError("INVALID_DATA", `${reason} at line ${line}, column ${column}`, {
    offset,
    line,
    column,
  });
}

export function readFields(file: string): PoField[] {
  const [text, offsetInFile] = joinLines(file);
  const fields: PoField[] = [];
  const withBytes = new Set<PoField>();
  let flags: string[] = [];
  let offset = 0;
  /** The field that the next string belongs to. `hasString` says whether it has a string yet. */
  let open: PoField | undefined;
  let hasString = true;
  const refuse = (reason: string): never => {
    throw poError(reason, file, offsetInFile(offset));
  };
  const checkString = (): void => {
    if (!hasString) refuse(`expected a quoted string after ${open?.keyword}`);
  };

  for (; offset < text.length; offset = TOKEN.lastIndex) {
    TOKEN.lastIndex = offset;
    const [token, comment, keyword, string] = (TOKEN.exec(text) ?? []) as (string | undefined)[];
    if (token === undefined || (string !== undefined && !open)) {
      const isUnclosed = text[offset] === '"' && !token;
      const line = /.*/.exec(text.slice(offset, offset + 100))?.[0];
      refuse(isUnclosed ? "a string is not closed" : `unexpected ${show(line)}`);
    }
    if (open && string !== undefined) {
      const unescaped = unescape(string, refuse);
      if (unescaped !== string && /\\[0-7x]/.test(string)) withBytes.add(open);
      open.text += unescaped;
      hasString = true;
    } else if (keyword) {
      checkString();
      const name = keyword.endsWith("]") ? keyword.replace(/\s|(?<!\d)0+(?=\d)/g, "") : keyword;
      open = { keyword: name, text: "", offset: offsetInFile(offset), flags };
      fields.push(open);
      hasString = false;
      flags = [];
    } else if (comment) {
      checkString();
      open = undefined;
      // The flags before an obsolete entry are that entry's.
      if (comment[1] === "~") flags = [];
      else if (/^#[,=!]/.test(comment)) {
        for (const flag of comment.slice(2).match(/[^\s,]+/g) ?? []) flags.push(flag);
      }
    }
  }
  checkString();
  if (withBytes.size) decodeBytes(withBytes, file);
  return fields;
}

/** Escaped bytes are in the file's charset. */
function decodeBytes(fields: Set<PoField>, file: string): void {
  const charset = declaredCharset(file)?.name ?? "UTF-8";
  for (const field of fields) {
    field.text = decodeEscapedBytes(field.text, charset, (reason) => {
      throw poError(reason, file, field.offset);
    });
  }
}

/**
 * Removes each backslash that ends a line, together with the line end, as C does. The returned
 * function converts an offset in the result to an offset in the file, and must be called with
 * increasing offsets.
 */
function joinLines(file: string): [text: string, offsetInFile: (offset: number) => number] {
  if (!/\\[\r\n]/.test(file)) return [file, (offset) => offset];
  const cuts: { start: number; length: number }[] = [];
  const text = file.replace(CONTINUATION, (match, comment: string | undefined, start: number) => {
    if (!comment) cuts.push({ start, length: match.length });
    return comment ?? "";
  });
  let passed = 0;
  let shift = 0;
  const offsetInFile = (offset: number): number => {
    while (cuts[passed]?.start <= offset + shift) shift += cuts[passed++].length;
    return offset + shift;
  };
  return [text, offsetInFile];
}
