import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

/** The names of a bundle's files, and its gzipped size. */
function bundle(contents) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    minify: true,
    format: "esm",
    external: ["react", "vue"],
    metafile: true,
    write: false,
  });
  return {
    files: Object.keys(metafile.inputs),
    size: gzipSync(outputFiles[0].contents, { level: 9 }).length,
  };
}

test.each(["react", "vue"])("istring/%s imports no message code, and adds at most 1 kB", (name) => {
  const binding = `export * from "istring/${name}";`;
  const runtime = `export { createCompiledI18n } from "istring/compiled";`;
  expect(
    bundle(binding).files.filter(
      (file) => !/^<stdin>|modules\/(base|web)\/|modules\/\w+\.js/.test(file),
    ),
  ).toEqual([]);
  expect(bundle(runtime + binding).size - bundle(runtime).size).toBeLessThanOrEqual(1000);
});
