// Bundles what `tsc -p tsconfig.build.json` wrote to build/.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { transform } from "esbuild";
import { dts } from "rollup-plugin-dts";
import { dropDocComments } from "./scripts/lib/drop-doc-comments.mjs";

/** The entry points that have types, by the name of their files in dist/. */
const entries = {
  index: "index",
  node: "node/index",
  icu: "messages/icu/index",
  i18n: "messages/i18n/index",
  compiled: "messages/compiled/index",
  ilib: "ilib/index",
  dom: "web/dom/index",
  react: "web/react/index",
  "react.server": "web/react/server",
  vue: "web/vue/index",
  html: "text/html/index",
  terminal: "text/terminal/index",
  korean: "korean/index",
  datetime: "datetime/index",
};

/** Those that only Node runs. */
const tools = { vite: "tools/vite/index" };

/** What an entry point resolves to under the `node` condition. */
const nodeVariants = { "index.node": "node/main", "ilib.node": "node/ilib" };

const inputs = (modules, extension) =>
  Object.fromEntries(
    Object.entries(modules).map(([name, path]) => [name, `build/${path}${extension}`]),
  );

const output = (dir, format, extension) => ({
  dir,
  format,
  entryFileNames: `[name]${extension}`,
  chunkFileNames: `chunk-[name]${extension}`,
  exports: "named",
  // Bundlers warn about the bare imports that hoisting adds.
  hoistTransitiveImports: false,
  generatedCode: "es2015",
  minifyInternalExports: false,
});

/** A module and all that it imports, however indirectly. */
function closureOf(file, { getModuleInfo }) {
  const ids = new Set([resolve(file)]);
  for (const id of ids) for (const imported of getModuleInfo(id).importedIds) ids.add(imported);
  return ids;
}

// For Node: each file that it must find and read delays the first call, so `istring` is two chunks.
function inChunks(...target) {
  let core, host;
  function manualChunks(id, graph) {
    core ??= closureOf("build/index.js", graph);
    host ??= closureOf("build/node/host.js", graph);
    if (core.has(id)) return "core";
    if (host.has(id)) return id.startsWith(resolve("build/node")) ? "host" : "core";
  }
  return { ...output(...target), manualChunks, onlyExplicitManualChunks: true };
}

// For bundlers: webpack drops a class with private members only with its whole file.
const byModule = (...target) => ({
  ...output(...target),
  preserveModules: true,
  preserveModulesRoot: "build",
  entryFileNames: "[name].js",
});

// make-plural is only ES modules, which `require` cannot load in early versions of Node 20, and each
// more file would delay the start. So Node's builds and the single files hold a copy, and bundlers
// get the package.
const MAKE_PLURAL = /^make-plural\//;
const includeMakePlural = {
  name: "include-make-plural",
  resolveId: (id) => (MAKE_PLURAL.test(id) ? createRequire(import.meta.url).resolve(id) : null),
};

const PEERS = ["react", "vue"];

const code = (modules, target) => ({
  input: inputs(modules, ".js"),
  external: [/^node:/, ...PEERS, ...(target.preserveModules ? [MAKE_PLURAL] : [])],
  plugins: [includeMakePlural, dropDocComments],
  output: target,
  onwarn(warning) {
    throw new Error(warning.message);
  },
});

const { version, license } = JSON.parse(readFileSync("package.json", "utf8"));
const banner = `/*! istring ${version} | ${license} | See the package's LICENSE and NOTICE. */`;

const minify = {
  name: "minify",
  // A browser always reads a module as UTF-8.
  renderChunk: async (chunk) =>
    (await transform(chunk, { minify: true, format: "esm", charset: "utf8", banner })).code,
};

// For a page with no bundler. Each entry is built alone, so that it shares no chunk with another.
const singleFile = (name, path) =>
  code({ [name]: path }, { ...output("dist/browser", "es", ".min.js"), plugins: [minify] });

rmSync("dist", { recursive: true, force: true });
cpSync("src/web/dom/assets", "dist/assets", { recursive: true });

export default [
  code(
    { ...entries, ...tools, ...nodeVariants, cli: "tools/cli/main" },
    inChunks("dist/esm", "es", ".js"),
  ),
  code({ ...entries, ...tools, ...nodeVariants }, inChunks("dist/cjs", "cjs", ".cjs")),
  code(entries, byModule("dist/modules", "es", ".js")),
  singleFile("istring", entries.index),
  singleFile("istring-dom", entries.dom),
  {
    input: inputs({ ...entries, ...tools }, ".d.ts"),
    external: PEERS,
    plugins: [dts()],
    output: [output("dist/esm", "es", ".d.ts"), output("dist/cjs", "es", ".d.cts")],
  },
];
