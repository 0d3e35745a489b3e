import { IStringError } from "../base/error.js";
import { countUtf8Bytes } from "../text/unicode/code-points.js";
import { decodeUnicode, type Encoding } from "./text-decoder.js";

const MARKS: [Encoding, number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** Enough to tell the encodings apart. */
const SNIFF_LENGTH = 4;

/**
 * Decodes UTF-8, or UTF-16 with a byte-order mark, chunk by chunk. Unlike `TextDecoder`, it reports
 * the offset of the first invalid byte.
 */
export class Decoder {
  readonly #source: string;
  #encoding: Encoding | undefined;
  /** The bytes at the end of the last chunk that may be an incomplete character. */
  #held: Uint8Array = new Uint8Array();
  /** The offset of the first byte that is not yet decoded. */
  #offset = 0;

  /** `source` names the input in errors. */
  constructor(source: string) {
    this.#source = source;
  }

  decode(chunk: Uint8Array, isLast: boolean): string {
    let bytes = this.#held.length ? concatenate([this.#held, chunk]) : chunk;
    if (!this.#encoding && (isLast || bytes.length >= SNIFF_LENGTH)) {
      [this.#encoding, this.#offset] = this.#detect(bytes);
      bytes = bytes.subarray(this.#offset);
    }
    const encoding = this.#encoding;
    if (!encoding) {
      this.#held = Uint8Array.from(bytes);
      return "";
    }
    const end = isLast ? bytes.length : endOfWholeCharacters(bytes, encoding);
    this.#held = Uint8Array.from(bytes.subarray(end));
    const text = this.#decodeWhole(bytes.subarray(0, end), encoding);
    this.#offset += end;
    return text;
  }

  #detect(bytes: Uint8Array): [Encoding, markLength: number] {
    const zeros = bytes.subarray(0, SNIFF_LENGTH).filter((byte) => byte === 0).length;
    const [encoding, mark] = MARKS.find(([, mark]) => startsWith(bytes, 0, mark)) ?? ["utf-8", []];
    // These would decode without complaint, into text riddled with U+0000.
    if (zeros >= 2 && encoding !== "utf-8") throw this.#error("it looks like UTF-32", 0);
    if (zeros >= 2 && !mark.length) {
      throw this.#error("it looks like UTF-16 or UTF-32 without a byte-order mark", 0);
    }
    return [encoding, mark.length];
  }

  #decodeWhole(bytes: Uint8Array, encoding: Encoding): string {
    const text = decodeUnicode(bytes, encoding);
    const fault = findFault(text, bytes, encoding);
    if (fault < 0) return text;
    const byte = bytes[fault].toString(16).toUpperCase().padStart(2, "0");
    throw this.#error(`0x${byte} is not valid ${encoding.toUpperCase()}`, this.#offset + fault);
  }

  #error(reason: string, offset: number): IStringError {
    const message = `cannot decode ${this.#source} at byte offset ${offset}: ${reason}; save it as UTF-8`;
    return new IStringError("INVALID_ENCODING", message, { path: this.#source, offset });
  }
}

/** The byte offset of the first U+FFFD that replaces invalid bytes, or -1. A real U+FFFD is skipped. */
export function findFault(text: string, bytes: Uint8Array, encoding: Encoding): number {
  const genuine = {
    "utf-8": [0xef, 0xbf, 0xbd],
    "utf-16le": [0xfd, 0xff],
    "utf-16be": [0xff, 0xfd],
  };
  let from = 0;
  let offset = 0;
  for (let at = text.indexOf("\ufffd"); at >= 0; at = text.indexOf("\ufffd", from)) {
    offset += encoding === "utf-8" ? countUtf8Bytes(text, from, at) : 2 * (at - from);
    if (!startsWith(bytes, offset, genuine[encoding])) return offset;
    offset += genuine[encoding].length;
    from = at + 1;
  }
  return -1;
}

function endOfWholeCharacters(bytes: Uint8Array, encoding: Encoding): number {
  if (encoding === "utf-8") {
    // Hold back the last sequence, complete or not: the next chunk or the end will tell.
    for (let start = bytes.length - 1; start >= Math.max(bytes.length - 3, 0); start--) {
      if (bytes[start] < 0x80) break;
      if (bytes[start] >= 0xc0) return start;
    }
    return bytes.length;
  }
  const end = bytes.length - (bytes.length % 2);
  const highByte = bytes[end - (encoding === "utf-16le" ? 1 : 2)];
  const endsInHighSurrogate = highByte >= 0xd8 && highByte <= 0xdb;
  return endsInHighSurrogate ? end - 2 : end;
}

function startsWith(bytes: Uint8Array, offset: number, prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[offset + index] === byte);
}

export function concatenate(chunks: Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}
