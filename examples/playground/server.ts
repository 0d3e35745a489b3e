import { createServer, type Server } from "node:http";
import { extname } from "node:path";
import { playgroundFiles } from "./files.js";

const CONTENT_TYPES: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
};

/** Serves the files from memory. No request reaches the file system. */
export function createPlayground(): Server {
  const files = playgroundFiles();
  return createServer((request, response) => {
    const path = (request.url ?? "").split("?")[0].slice(1) || "index.html";
    const content = files.get(path);
    response.writeHead(content ? 200 : 404, {
      "content-type": `${content ? CONTENT_TYPES[extname(path)] : "text/plain"}; charset=utf-8`,
    });
    response.end(content ?? "Not found\n");
  });
}
