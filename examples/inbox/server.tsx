import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { renderToString } from "react-dom/server";
import { i18n } from "./i18n.js";
import { Page } from "./page.js";

/** The browser's code and each language's catalog, by URL path. */
function buildScripts(): Map<string, string> {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL("client.tsx", import.meta.url))],
    bundle: true,
    splitting: true,
    format: "esm",
    outdir: "scripts",
    write: false,
  });
  return new Map(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
}

export function createInbox(): Server {
  const scripts = buildScripts();

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [path, query] = (request.url ?? "").split("?");
    if (scripts.has(path)) {
      response.writeHead(200, { "content-type": "text/javascript" }).end(scripts.get(path));
    } else if (path === "/") {
      const chosen = new URLSearchParams(query).get("lang") ?? "";
      const t = await i18n.load([chosen, request.headers["accept-language"] ?? ""]);
      response.writeHead(200, {
        "content-type": "text/html; charset=utf-8",
        "content-language": t.locale,
        vary: "accept-language",
      });
      response.end(`<!doctype html>${renderToString(<Page t={t} />)}`);
    } else {
      response.writeHead(404).end("Not found\n");
    }
  }

  return createServer((request, response) => {
    respond(request, response).catch((error: unknown) => {
      console.error(error);
      response.destroy();
    });
  });
}
