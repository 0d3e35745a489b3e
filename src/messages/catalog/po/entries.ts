import { IStringError, show } from "../../../base/error.js";
import { positionOf } from "../../../loading/position.js";

/** An entry of a PO file. Obsolete ones (`#~`) are skipped as comments. */
export interface PoEntry {
  context?: string;
  id: string;
  plural?: string;
  /** One, or for a plural one of each form. */
  translations: string[];
  isFuzzy: boolean;
  /** Where its `msgid` is, and each `msgstr`. */
  offset: number;
  translationOffsets: number[];
}

/** A keyword, with the strings after it joined. */
interface PoField {
  keyword: string;
  text: string;
  offset: number;
  /** Whether a comment just before it has the flag `fuzzy`. */
  isFuzzy: boolean;
}

const COMMENT = /(#[^\r\n]*)/.source;
const FORM_INDEX = /\s*\[\s*\d+\s*\]/.source;
const KEYWORD = `(msgctxt|msgid_plural|msgid|msgstr(?:${FORM_INDEX})?)(?!\\w)`;
const STRING = /"([^"\\\r\n]*(?:\\[^\r\n][^"\\\r\n]*)*)"/.source;
const TOKEN = /* @__PURE__ */ new RegExp(`\\s+|${COMMENT}|${KEYWORD}|${STRING}`, "y");

const BYTES = /(?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+/.source;
const ESCAPE = /* @__PURE__ */ new RegExp(`(${BYTES})|\\\\([^])`, "g");
const ESCAPED: Partial<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  '"': '"',
  "'": "'",
  "?": "?",
  "\\": "\\",
};

export function poError(reason: string, text: string, offset: number): IStringError {
  const { line, column } = positionOf(text, offset);
  return new IStringError("INVALID_DATA", `${reason} at line ${line}, column ${column}`, {
    offset,
    line,
    column,
  });
}

export function readEntries(text: string): PoEntry[] {
  // An empty file is a failed export: even a catalog with no messages has its header.
  if (!text.trim()) throw poError("the file is empty", text, 0);
  const fields = readFields(text);
  const entries: PoEntry[] = [];
  let at = 0;
  const take = (keyword: string): PoField | undefined =>
    fields[at]?.keyword === keyword ? fields[at++] : undefined;
  const demand = (keyword: string): PoField => {
    const field = take(keyword);
    if (field) return field;
    const { keyword: found = "the end", offset = text.length } = fields.at(at) ?? {};
    throw poError(`expected ${keyword}, found ${found}`, text, offset);
  };

  while (at < fields.length) {
    const context = take("msgctxt");
    const id = demand("msgid");
    const plural = take("msgid_plural");
    const forms = [demand(plural ? "msgstr[0]" : "msgstr")];
    while (plural && fields[at]?.keyword.startsWith("msgstr")) {
      forms.push(demand(`msgstr[${forms.length}]`));
    }
    entries.push({
      context: context?.text,
      id: id.text,
      plural: plural?.text,
      translations: forms.map((form) => form.text),
      isFuzzy: (context ?? id).isFuzzy,
      offset: id.offset,
      translationOffsets: forms.map((form) => form.offset),
    });
  }
  return entries;
}

function readFields(text: string): PoField[] {
  const fields: PoField[] = [];
  let isFuzzy = false;
  /** The field that the next string belongs to, and whether it has had one. */
  let open: PoField | undefined;
  let hasString = true;
  const checkString = (offset: number): void => {
    if (!hasString) throw poError(`expected a quoted string after ${open?.keyword}`, text, offset);
  };

  for (let offset = 0; offset < text.length; offset = TOKEN.lastIndex) {
    TOKEN.lastIndex = offset;
    const [token, comment, keyword, string] = (TOKEN.exec(text) ?? []) as (string | undefined)[];
    if (token === undefined || (string !== undefined && !open)) {
      const isUnclosed = text[offset] === '"' && !token;
      const line = /.*/.exec(text.slice(offset, offset + 100))?.[0];
      throw poError(
        isUnclosed ? "a string is not closed" : `unexpected ${show(line)}`,
        text,
        offset,
      );
    }
    if (open && string !== undefined) {
      open.text += unescape(string, (reason) => poError(reason, text, offset));
      hasString = true;
    } else if (keyword) {
      checkString(offset);
      open = { keyword: keyword.replace(/\s/g, ""), text: "", offset, isFuzzy };
      fields.push(open);
      hasString = false;
      isFuzzy = false;
    } else if (comment) {
      checkString(offset);
      open = undefined;
      // The flags before an obsolete entry are that entry's.
      isFuzzy = !comment.startsWith("#~") && (isFuzzy || /^#,.*\bfuzzy\b/.test(comment));
    }
  }
  checkString(text.length);
  return fields;
}

/** C's escapes. Those of bytes are read as UTF-8. */
function unescape(string: string, errorOf: (reason: string) => IStringError): string {
  if (!string.includes("\\")) return string;
  return string.replace(ESCAPE, (escape, bytes: string | undefined, letter: string) => {
    const result = bytes ? decodeBytes(bytes) : ESCAPED[letter];
    if (result === undefined) throw errorOf(`cannot read the escape ${escape.slice(0, 20)}`);
    return result;
  });
}

function decodeBytes(escapes: string): string | undefined {
  const bytes = escapes
    .split("\\")
    .slice(1)
    .map((digits) => (digits[0] === "x" ? parseInt(digits.slice(1), 16) : parseInt(digits, 8)));
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(Uint8Array.from(bytes));
  } catch {
    return undefined;
  }
}
