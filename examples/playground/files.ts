import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const HERE = fileURLToPath(new URL(".", import.meta.url));

const read = (path: string): string => readFileSync(join(HERE, path), "utf8");

/** The playground as static files, by relative path. With `manualUrl`, it links to the manual. */
export function playgroundFiles({ manualUrl }: { manualUrl?: string } = {}): Map<string, string> {
  const catalogs = readdirSync(join(HERE, "locales")).map((name) => `locales/${name}`);
  const manualLink = manualUrl ? `<a id="manual" href="${manualUrl}">← Manual</a>` : "";
  // `istring` resolves to the built package, as it would for a user.
  const { outputFiles } = buildSync({
    entryPoints: [join(HERE, "app.ts")],
    bundle: true,
    format: "esm",
    write: false,
  });
  return new Map([
    ["index.html", read("index.html").replace("<!-- manual link -->", manualLink)],
    ["style.css", read("style.css")],
    ["app.js", outputFiles[0].text],
    ["data/ilibmanifest.json", JSON.stringify({ files: catalogs })],
    ...catalogs.map((path) => [`data/${path}`, read(path)] as const),
  ]);
}
