import { statSync } from "node:fs";
import { reasonOf } from "../../base/error.js";
import { compileProject, INDEX, type ModuleCache } from "../compile/compile.js";
import { indexDeclaration } from "../compile/declarations.js";
import { replaceOutput } from "../compile/output.js";
import { configPaths, nextChange } from "../compile/watch.js";
import { openFolder } from "../project/folder.js";
import { openProject, type ProjectOptions } from "../project/project.js";
import { count, toLine } from "./check-report.js";
import { type Command, parseArguments, required } from "./command.js";
import { describeProject, PROJECT_FLAGS, PROJECT_HELP } from "./project-flags.js";
import { safeAtLineStart } from "./terminal.js";

const FLAGS = {
  ...PROJECT_FLAGS,
  out: { type: "string" },
  strict: { type: "boolean" },
  watch: { type: "boolean" },
} as const;

interface Described {
  directory: string;
  options: ProjectOptions;
}

export const compileCommand: Command = {
  summary: "compile catalogs to JavaScript that needs no parser",
  help: `Usage: istring compile [DIR] --out FOLDER [options]

Compiles the catalogs in DIR to index.js, index.d.ts and a module for each locale and namespace.
A malformed translation gets a warning, and the fallback locale's message is used instead. If the
run fails, the previous output is left unchanged. DIR is optional if the config file sets dir.

Options:
${PROJECT_HELP}
  --out FOLDER         the output folder; only files that istring wrote are replaced or removed
  --strict             treat a malformed translation as an error
  --watch              compile again whenever a catalog or the config file changes
`,

  async *run(args) {
    const { values, positionals } = parseArguments(args, FLAGS, 1);
    const out = required(values.out || undefined, "--out FOLDER");
    const isStrict = Boolean(values.strict);
    const describe = (): Promise<Described> => describeProject(positionals[0], values);
    let described = await describe();
    if (!values.watch) {
      yield compileTo(out, described, isStrict);
      return;
    }

    const configs = configPaths(".", values.config);
    let cache: ModuleCache = new Map();
    let configVersion: string | undefined;
    for (;;) {
      const { directory } = described;
      // Watching begins first, so that a change during the run is not lost.
      const change = nextChange(directory, configs);
      try {
        const version = configs.map(modifiedAt).join();
        if (version !== configVersion) {
          described = await describe();
          cache = new Map();
          configVersion = version;
          if (described.directory !== directory) continue;
        }
        yield compileTo(out, described, isStrict, cache);
      } catch (error) {
        complain(`istring: ${safeAtLineStart(reasonOf(error))}`);
      }
      await change;
    }
  },
};

function modifiedAt(path: string): number | undefined {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs;
}

/** Returns the summary line, or throws. */
function compileTo(
  out: string,
  { directory, options }: Described,
  isStrict: boolean,
  cache?: ModuleCache,
): string {
  const project = openProject(openFolder(directory, options), options);
  const { files, problems } = compileProject(project, { isStrict, cache });
  for (const problem of problems) complain(toLine(problem, { directory, hasColor: false }));
  const errors = problems.filter(({ severity }) => severity === "error").length;
  if (errors) throw new Error(`${count(errors, "error")}; nothing was written`);

  const modules = files.size - 1;
  files.set(INDEX.replace(".js", ".d.ts"), indexDeclaration(project));
  const changed = replaceOutput(out, files);
  const summary = `Compiled ${count(modules, "module")} in ${project.syntax} syntax to ${out}`;
  return `${safeAtLineStart(summary)}; ${count(changed, "file")} changed\n`;
}

function complain(line: string): void {
  process.stderr.write(`${line}\n`);
}
