import { declarationOf } from "../types/declaration.js";
import { openProject } from "../project/project.js";
import { openFolder } from "../project/folder.js";
import { describeProject, PROJECT_FLAGS, PROJECT_HELP } from "./project-flags.js";
import { type Command, parseArguments } from "./command.js";
import { printable } from "./terminal.js";

export const typesCommand: Command = {
  summary: "print a TypeScript declaration of the source catalog",
  help: `Usage: istring types [DIR] [options] > messages.d.ts

Prints a declaration with which tsc checks the keys, values and tags of each call to t.

Options:
${PROJECT_HELP}
  --name NAME          of several names, the one whose keys need no prefix
                       (default: translation, common, or else the first)
`,

  async *run(args) {
    const { values, positionals } = parseArguments(
      args,
      { ...PROJECT_FLAGS, name: { type: "string" } },
      1,
    );
    const { directory, options } = await describeProject(positionals[0], values);
    const project = openProject(openFolder(directory, options), options);
    const warn = (message: string): void =>
      void process.stderr.write(`istring: warning: ${printable(message)}\n`);
    // Control characters occur only in string literals, where an escape means the same.
    yield declarationOf(project, values.name, warn).replace(/[^\n]+/g, printable);
  },
};
