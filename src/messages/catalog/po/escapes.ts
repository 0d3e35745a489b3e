import { findFault } from "../../../loading/decode.js";
import { decodeIn } from "./legacy-charsets.js";

const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|([^]))/g;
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

/**
 * A character's bytes may be spread over several strings. Until the strings are joined, a non-ASCII
 * byte is kept as the lone surrogate `BYTE_MARK + byte`.
 */
const BYTE_MARK = 0xdc00;

/** In Shift_JIS and similar charsets, a trailing byte may be in the ASCII range. */
const BYTES = /(?:[\udc80-\udcff][0-~]?)+/gu;

/** Reads C's escapes in one string. Pass the joined strings of a field to `decodeEscapedBytes`. */
export function unescape(string: string, refuse: (reason: string) => never): string {
  if (!string.includes("\\")) return string;
  return string.replace(ESCAPE, (escape, octal?: string, hex?: string, letter?: string) => {
    if (letter) return ESCAPED[letter] ?? refuse(`cannot read the escape ${escape}`);
    const byte = (octal ? parseInt(octal, 8) : parseInt(hex as string, 16)) & 0xff;
    return String.fromCharCode(byte < 0x80 ? byte : BYTE_MARK + byte);
  });
}

export function decodeEscapedBytes(
  text: string,
  charset: string,
  refuse: (reason: string) => never,
): string {
  return text.replace(BYTES, (marks) => {
    const bytes = Uint8Array.from(marks, (mark) => mark.charCodeAt(0) & 0xff);
    const decoded = decodeIn(bytes, charset);
    if (decoded !== undefined && !decoded.includes("\ufffd")) return decoded;
    // U+FFFD itself may be what is escaped.
    if (decoded && charset === "UTF-8" && findFault(decoded, bytes, "utf-8") < 0) return decoded;
    return refuse(`cannot read the escape \\${bytes[0].toString(8)} as ${charset}`);
  });
}
