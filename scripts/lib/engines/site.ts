import { createServer } from "node:http";
import { extname } from "node:path";
import { listenOnLoopback } from "../../../examples/listen.js";

const TYPES: Record<string, string> = { ".js": "text/javascript", ".css": "text/css" };

export interface Site {
  url: string;
  close(): void;
}

/** Serves files from memory, by name, to this machine alone. */
export async function serve(files: Record<string, string | Uint8Array>): Promise<Site> {
  const server = createServer((request, response) => {
    const name = (request.url ?? "").slice(1);
    const isKnown = Object.hasOwn(files, name);
    response.writeHead(isKnown ? 200 : 404, {
      "content-type": `${TYPES[extname(name)] ?? "text/html"}; charset=utf-8`,
      // An isolated page gets a finer clock.
      "cross-origin-opener-policy": "same-origin",
      "cross-origin-embedder-policy": "require-corp",
    });
    response.end(isKnown ? files[name] : "");
  });
  return {
    url: await listenOnLoopback(server, 0),
    close: () => server.close().closeAllConnections(),
  };
}
