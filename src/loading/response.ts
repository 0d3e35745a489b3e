import { concatenate } from "./decode.js";
import { checkFileSize } from "./parsers.js";

/** A web stream, or a Node stream as in `node-fetch`. React Native has no stream at all. */
type Body = Partial<ReadableStream<Uint8Array> & AsyncIterable<Uint8Array> & { destroy(): void }>;

/** The bytes of a response, or `undefined` if its status means that there is no such file. */
export async function readResponse(
  response: Response,
  url: string,
): Promise<Uint8Array | undefined> {
  const body: Body = response.body ?? {};
  const reader = body.getReader?.();
  try {
    if (response.status === 404 || response.status === 410) return undefined;
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    checkFileSize(Number(response.headers.get("content-length") ?? 0), url);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of chunksOf(response, body, reader)) {
      size += chunk.length;
      checkFileSize(size, url);
      chunks.push(chunk);
    }
    return concatenate(chunks);
  } finally {
    // An unread body would hold its connection.
    reader?.cancel().catch(() => undefined);
    body.destroy?.();
  }
}

async function* chunksOf(
  response: Response,
  body: Body,
  reader: ReadableStreamDefaultReader<Uint8Array> | undefined,
): AsyncIterable<Uint8Array> {
  if (reader) {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } else if (body[Symbol.asyncIterator]) {
    yield* body as AsyncIterable<Uint8Array>;
  } else {
    yield new Uint8Array(await response.arrayBuffer());
  }
}

/**
 * Whether a response is a web page in place of a file. A wrong content type alone does not make it
 * one.
 */
export function isPage(response: Response, bytes: Uint8Array, isJson: boolean): boolean {
  if (!/^text\/html\b/i.test(response.headers.get("content-type") ?? "")) return false;
  const first = String.fromCharCode(bytes.find((byte) => byte > 0x20 && byte < 0x80) ?? 0);
  return isJson ? first !== "{" : first === "<";
}
