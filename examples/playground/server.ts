import { readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const HERE = fileURLToPath(new URL(".", import.meta.url));

const CONTENT_TYPES: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
};

function jsonFilesIn(directory: string, prefix: string): [string, Buffer][] {
  return readdirSync(directory, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".json"))
    .map((path) => [prefix + path.replaceAll(sep, "/"), readFileSync(join(directory, path))]);
}

/** The whole site, by URL path. No request reaches the file system. */
function buildSite(): Map<string, string | Buffer> {
  const data = [
    ...jsonFilesIn(join(HERE, "../../locale-data"), ""),
    ...jsonFilesIn(join(HERE, "locales"), "locales/"),
  ];
  // `istring` resolves to the built package, as it would for a user.
  const { outputFiles } = buildSync({
    entryPoints: [join(HERE, "app.ts")],
    bundle: true,
    format: "esm",
    write: false,
  });
  return new Map<string, string | Buffer>([
    ["/index.html", readFileSync(join(HERE, "index.html"))],
    ["/style.css", readFileSync(join(HERE, "style.css"))],
    ["/app.js", outputFiles[0].text],
    ["/data/ilibmanifest.json", JSON.stringify({ files: data.map(([path]) => path) })],
    ...data.map(([path, content]) => [`/data/${path}`, content] as const),
  ]);
}

export function createPlayground(): Server {
  const site = buildSite();
  return createServer((request, response) => {
    const path = (request.url ?? "").split("?")[0].replace(/^\/$/, "/index.html");
    const content = site.get(path);
    response.writeHead(content ? 200 : 404, {
      "content-type": `${content ? CONTENT_TYPES[extname(path)] : "text/plain"}; charset=utf-8`,
      "content-security-policy": "default-src 'self'; img-src data:",
    });
    response.end(content ?? "Not found\n");
  });
}
