import { IStringError, type IStringErrorDetails } from "../../../base/error.js";
import { Decoder } from "../../../loading/decode.js";
import { positionOf } from "../../../loading/position.js";

/** `CHARSET` is what a template has. Bytes outside ASCII in an "ASCII" file may be anything. */
const NOT_LEGACY = /^(?:utf-?(?:8|16.*)|charset|(?:us-)?ascii)$/i;

/**
 * Decodes a PO file. UTF-8 and a byte-order mark come before what the header declares: editors
 * convert files without changing it, and legacy text is hardly ever valid UTF-8 by chance.
 */
export function decodePo(bytes: Uint8Array): string {
  try {
    // Its error is never shown, so the input needs no name.
    return new Decoder("").decode(bytes, true);
  } catch (error) {
    return decodeAsDeclared(bytes, error as IStringError);
  }
}

function decodeAsDeclared(bytes: Uint8Array, { offset = 0 }: IStringError): string {
  // Any charset with one character for each byte would do: offsets in it are those of the bytes.
  const raw = new TextDecoder("iso-8859-5").decode(bytes);
  const refuse = (reason: string, at: number): never => {
    throw encodingError(reason, { offset: at, line: positionOf(raw, at).line });
  };
  const declaration = /Content-Type:[^\\]*?charset=\s*([\w.:-]+)/i.exec(raw);
  const charset = declaration?.[1] ?? "UTF-8";
  if (NOT_LEGACY.test(charset)) refuse("it declares no legacy charset, and is not UTF-8", offset);

  const text =
    decodeLegacy(bytes, charset) ??
    refuse(`the charset ${charset} is unknown`, declaration?.index ?? 0);
  const fault = text.indexOf("\ufffd");
  if (fault < 0) return text;
  throw encodingError(`it is not valid ${charset}`, positionOf(text, fault));
}

function encodingError(reason: string, details: IStringErrorDetails): IStringError {
  const message = `${reason} at line ${details.line}; save it as UTF-8`;
  return new IStringError("INVALID_ENCODING", message, details);
}

function decodeLegacy(bytes: Uint8Array, charset: string): string | undefined {
  try {
    // Unless it streams, Node 20 reads windows-1252 as Latin-1, and loses its quotes and its euro.
    const decoder = new TextDecoder(charset);
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}
