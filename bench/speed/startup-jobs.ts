import { deepStrictEqual, strictEqual } from "node:assert";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Job } from "./job.js";
import { compareProcesses, inScratchFolder } from "./processes.js";
import type { Speedups } from "./timing.js";

const ROUNDS = 31;

const USE = `const message = new IString("one#{n} файл в общей папке|few#{n} файла в общей папке|#{n} файлов в общей папке");
  message.setLocale("ru-RU");
  const result = new GlyphString(message.formatChoice(3, { n: 3 })).ellipsize(12);`;

/** The statements that import, by the type of module that they are in. */
type Imports = Record<"module" | "commonjs", string>;

const OURS: Imports = {
  module: `const { IString, GlyphString } = await import("istring")`,
  commonjs: `const { IString, GlyphString } = require("istring")`,
};
const THEIRS: Imports = {
  module: `const IString = (await import("ilib/lib/IString.js")).default, GlyphString = (await import("ilib/lib/GlyphString.js")).default`,
  commonjs: `const IString = require("ilib/lib/IString.js"), GlyphString = require("ilib/lib/GlyphString.js")`,
};
const EMPTY: Imports = { module: `await import("empty")`, commonjs: `require("empty")` };

const EMPTY_PACKAGE = {
  "package.json": `{ "exports": { "import": "./index.mjs", "require": "./index.cjs" } }`,
  "index.mjs": "",
  "index.cjs": "",
};

/** Runs the job in a project that has installed us, ilib and an empty package. */
function inProject(job: (cwd: string) => Speedups): Speedups {
  return inScratchFolder((root) => {
    mkdirSync(join(root, "node_modules/empty"), { recursive: true });
    symlinkSync(resolve("."), join(root, "node_modules/istring"));
    symlinkSync(resolve("node_modules/ilib"), join(root, "node_modules/ilib"));
    for (const [name, content] of Object.entries(EMPTY_PACKAGE)) {
      writeFileSync(join(root, "node_modules/empty", name), content);
    }
    return job(root);
  });
}

function compareWithIlib(
  imports: Imports,
  use: string,
  check: (ours: unknown, theirs: unknown) => void,
): Speedups {
  return inProject((cwd) => {
    const speedup = (type: keyof Imports): number =>
      compareProcesses(
        { cwd, type, work: `${imports[type]}; ${use}` },
        { cwd, type, work: `${THEIRS[type]}; ${USE}` },
        ROUNDS,
        check,
      );
    return { "`import`": speedup("module"), "`require`": speedup("commonjs") };
  });
}

export const STARTUP_JOBS: Job[] = [
  {
    name: "Import, first plural and first ellipsis",
    peer: "`ilib`",
    target: 2,
    run: () => compareWithIlib(OURS, USE, deepStrictEqual),
  },
  {
    name: "Its floor: importing an empty package",
    peer: "`ilib`",
    run: () =>
      compareWithIlib(EMPTY, "const result = 0", (_, theirs) =>
        strictEqual(theirs, "3 файла в о…"),
      ),
  },
];
