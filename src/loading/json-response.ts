import { concatenate } from "./decode.js";
import { checkFileSize, parseJsonFile } from "./json.js";

/** The JSON in a response, or `undefined` if the server means that there is no such file. */
export async function readJsonResponse(response: Response, url: string): Promise<unknown> {
  const reader = response.body?.getReader();
  try {
    if (response.status === 404 || response.status === 410) return undefined;
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    checkFileSize(Number(response.headers.get("content-length") ?? 0), url);
    // React Native has no streams.
    const bytes = reader
      ? await readAll(reader, url)
      : new Uint8Array(await response.arrayBuffer());
    checkFileSize(bytes.length, url);
    return isFallbackPage(response, bytes) ? undefined : parseJsonFile(bytes, url);
  } finally {
    // An unread body would hold its connection.
    reader?.cancel().catch(() => undefined);
  }
}

async function readAll(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  url: string,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for (let size = 0, result; !(result = await reader.read()).done; chunks.push(result.value)) {
    checkFileSize((size += result.value.length), url);
  }
  return concatenate(chunks);
}

/** Single-page servers answer any unknown path with their page. JSON that is mislabelled still counts. */
function isFallbackPage(response: Response, bytes: Uint8Array): boolean {
  if (!/^text\/html\b/i.test(response.headers.get("content-type") ?? "")) return false;
  return bytes.find((byte) => byte > 0x20 && byte < 0x80) !== "{".charCodeAt(0);
}
