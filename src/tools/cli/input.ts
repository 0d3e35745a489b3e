import { createReadStream, fstatSync } from "node:fs";
import { loadFailure } from "../../loading/call-loader.js";
import { Decoder } from "../../loading/decode.js";

/** The text of a file, in pieces that never split a code point. No file, or `-`, is standard input. */
export async function* readText(file = "-"): AsyncIterable<string> {
  const name = file === "-" ? "standard input" : file;
  const decoder = new Decoder(name);
  try {
    // Node would present a directory on standard input as an empty stream.
    if (file === "-" && fstatSync(0).isDirectory()) throw new Error("it is a directory");
    const stream = file === "-" ? process.stdin : createReadStream(file);
    for await (const chunk of stream) yield decoder.decode(chunk as Uint8Array, false);
  } catch (error) {
    throw loadFailure([name], error);
  }
  yield decoder.decode(new Uint8Array(), true);
}

/** All of standard input, with its final line ending, if any, returned separately. */
export async function readWhole(): Promise<[text: string, lineEnd: string]> {
  let input = "";
  for await (const piece of readText()) input += piece;
  const lineEnd = /\r?\n$/.exec(input.slice(-2))?.[0] ?? "";
  return [input.slice(0, input.length - lineEnd.length), lineEnd];
}

/**
 * Regroups pieces so that each ends where `lastSafeEnd` allows: it returns an offset in a piece,
 * or -1 if that piece has no such place.
 */
export async function* regroup(
  pieces: AsyncIterable<string>,
  lastSafeEnd: (piece: string) => number,
): AsyncIterable<string> {
  let held = "";
  for await (const piece of pieces) {
    const end = lastSafeEnd(piece);
    if (end < 0) held += piece;
    else {
      yield held + piece.slice(0, end);
      held = piece.slice(end);
    }
  }
  yield held;
}
