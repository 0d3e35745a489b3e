import { IStringError, type IStringErrorDetails } from "../../../base/error.js";
import { Decoder } from "../../../loading/decode.js";
import { positionOf } from "../../../loading/position.js";
import { textOfUnits } from "../../../loading/text-decoder.js";
import { decodeIn } from "./legacy-charsets.js";

/**
 * A POT file has the placeholder `CHARSET`. An "ASCII" file's other bytes may be in any charset.
 */
const NOT_LEGACY = /^(?:utf-?(?:8|16.*)|charset|(?:us-)?ascii|ansi_x3\.4-1968)$/i;

/**
 * gettext knows these charsets, but no JavaScript engine does. Any other unknown name is taken for
 * a typo.
 */
const UNSUPPORTED = /^(?:cp850|koi8-t|euc-tw|johab|viscii|georgian-ps)$/i;

const LINE_START = /(?<![^\r\n])[ \t]*/.source;
const HEADER_START = /* @__PURE__ */ new RegExp(`${LINE_START}msgid\\s*""\\s*msgstr`);
const STRING_LINES = /^(?:\s*"(?:\\\r?\n|[^\r\n])*)*/;
const COMMENT = /* @__PURE__ */ new RegExp(`${LINE_START}#[^\\r\\n]*`, "g");

/**
 * Far longer than any real header. It limits the stack that the search for the header's end uses.
 */
const LONGEST_HEADER = 100_000;

/** The legacy charset that a file's header declares, if any, and the offset of that declaration. */
export function declaredCharset(text: string): { name: string; offset: number } | undefined {
  const keywords = HEADER_START.exec(text);
  if (!keywords) return undefined;
  const start = keywords.index + keywords[0].length;
  const header = STRING_LINES.exec(text.slice(start, start + LONGEST_HEADER))?.[0] ?? "";
  const name = /charset=\s*([\w.:-]+)/i.exec(header.replace(/\\\r?\n|"\s*"/g, ""))?.[1];
  if (!name || NOT_LEGACY.test(name)) return undefined;
  return { name, offset: start + Math.max(header.search(/charset=/i), 0) };
}

/** Decodes a PO file: by its byte-order mark, else by its header, else as UTF-8. */
export function decodePo(bytes: Uint8Array): string {
  try {
    return decodeStrictly(bytes);
  } catch {
    // As in msgfmt, a comment may be in another charset, as a translator's name often is.
    return decodeStrictly(withAsciiComments(bytes));
  }
}

function decodeStrictly(bytes: Uint8Array): string {
  let unicode: string | undefined;
  let badOffset = 0;
  try {
    // Its error is never shown, so the input needs no name.
    unicode = new Decoder("").decode(bytes, true);
  } catch (error) {
    badOffset = (error as IStringError).offset ?? 0;
  }
  // Without a byte-order mark, a PO file begins with ASCII.
  if (unicode !== undefined && (bytes[0] > 0x7f || unicode.length === bytes.length)) return unicode;

  const declared = declaredCharset(unicode ?? byteText(bytes));
  const legacy = declared && decodeIn(bytes, declared.name);
  if (legacy !== undefined && !legacy.includes("\ufffd")) return legacy;
  // An editor may have converted the file without changing its header.
  if (unicode !== undefined && !UNSUPPORTED.test(declared?.name ?? "")) return unicode;

  if (declared && legacy !== undefined) {
    const position = positionOf(legacy, legacy.indexOf("\ufffd"));
    throw encodingError(`the file is not valid ${declared.name}`, position);
  }
  const offset = declared?.offset ?? badOffset;
  const reason = declared
    ? `the charset ${declared.name} is unknown`
    : "the file declares no other charset, but is not UTF-8";
  throw encodingError(reason, { offset, line: positionOf(byteText(bytes), offset).line });
}

/** Decodes each byte as one character, so that offsets in the result are byte offsets. */
function byteText(bytes: Uint8Array): string {
  return textOfUnits(bytes);
}

function withAsciiComments(bytes: Uint8Array): Uint8Array {
  const isUtf16 = bytes[0] >= 0xfe;
  if (isUtf16) return bytes;
  const copy = Uint8Array.from(bytes);
  for (const { 0: comment, index } of byteText(bytes).matchAll(COMMENT)) {
    for (let at = index; at < index + comment.length; at++) if (copy[at] > 0x7f) copy[at] = 0x3f;
  }
  return copy;
}

function encodingError(reason: string, details: IStringErrorDetails): IStringError {
  const message = `${reason} at line ${details.line}; save it as UTF-8`;
  return new IStringError("INVALID_ENCODING", message, details);
}
