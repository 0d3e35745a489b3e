import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build as rolldown } from "rolldown";
import { esmExternalRequirePlugin } from "rolldown/plugins";
import type { Build, Catalogs } from "./libraries.js";

/** What the libraries' manuals advise for production. */
const ALIASES = { "use-intl/format-message": "use-intl/format-message/format-only" };
const CONSTANTS = {
  "process.env.NODE_ENV": '"production"',
  __VUE_PROD_DEVTOOLS__: "false",
  __VUE_I18N_FULL_INSTALL__: "false",
  __VUE_I18N_LEGACY_API__: "false",
  __INTLIFY_PROD_DEVTOOLS__: "false",
  __INTLIFY_DROP_MESSAGE_COMPILER__: "false",
};

/**
 * Builds catalogs with a library, and gives the folder of the minified bundle. The bundler is Vite's:
 * esbuild keeps much of Paraglide's runtime that nothing uses.
 */
export async function bundle(folder: string, build: Build, catalogs: Catalogs): Promise<string> {
  await build(folder, catalogs);
  const dir = join(folder, "bundle");
  await rolldown({
    input: join(folder, "main.js"),
    platform: "browser",
    // A peer's CommonJS dependency requires React.
    plugins: [esmExternalRequirePlugin({ external: ["react", "vue"] })],
    resolve: { alias: ALIASES },
    transform: { define: CONSTANTS },
    preserveEntrySignatures: "allow-extension",
    output: { dir, minify: true, comments: false },
  });
  return dir;
}

export function kilobytes(text: string): string {
  return (gzipSync(text, { level: 9 }).length / 1000).toFixed(2);
}

/** The gzipped size of a bundle's files, joined into one. */
export function bundleSize(dir: string, countsEnglish = true): string {
  const files = readdirSync(dir).filter((name) => countsEnglish || !name.startsWith("en-"));
  return kilobytes(files.map((name) => readFileSync(join(dir, name), "utf8")).join(""));
}
