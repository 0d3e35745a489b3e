import { strictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import type { Job } from "./job.js";

const ROUNDS = 21;

const WORK = `const message = new IString("one#{n} файл в общей папке|few#{n} файла в общей папке|#{n} файлов в общей папке");
  message.setLocale("ru-RU");
  const text = new GlyphString(message.formatChoice(3, { n: 3 })).ellipsize(12);`;

/** Milliseconds from just before the import until the result, in a new process. */
function timeProcess(type: string, imports: string): number {
  const code = `const start = performance.now(); ${imports}; ${WORK} const time = performance.now() - start; console.log(JSON.stringify([time, text]));`;
  const output = execFileSync(process.execPath, [`--input-type=${type}`, "-e", code], {
    encoding: "utf8",
  });
  const [milliseconds, text] = JSON.parse(output) as [number, string];
  strictEqual(text, "3 файла в о…");
  return milliseconds;
}

function speedup(type: string, ours: string, theirs: string): number {
  const rounds = Array.from({ length: ROUNDS }, () => [
    timeProcess(type, ours),
    timeProcess(type, theirs),
  ]);
  return Math.min(...rounds.map(([, time]) => time)) / Math.min(...rounds.map(([time]) => time));
}

export const STARTUP_JOB: Job = {
  name: "import, first plural, first ellipsis",
  peer: "ilib",
  target: 3,
  run: () => ({
    import: speedup(
      "module",
      `const { IString, GlyphString } = await import("istring")`,
      `const IString = (await import("ilib/lib/IString.js")).default, GlyphString = (await import("ilib/lib/GlyphString.js")).default`,
    ),
    require: speedup(
      "commonjs",
      `const { IString, GlyphString } = require("istring")`,
      `const IString = require("ilib/lib/IString.js"), GlyphString = require("ilib/lib/GlyphString.js")`,
    ),
  }),
};
