import { declarationOf } from "../types/declaration.js";
import { openProject } from "../project/project.js";
import { FOLDER_FLAGS, FOLDER_HELP, openFolder, projectOptionsOf } from "./catalog-folder.js";
import { type Command, parseArguments, required } from "./command.js";
import { printable } from "./terminal.js";

export const typesCommand: Command = {
  summary: "print a TypeScript declaration of the source catalog",
  help: `Usage: istring types DIR [options] > messages.d.ts

Prints a declaration with which tsc checks the keys, values and tags of each call to t.

Options:
${FOLDER_HELP}
  --name NAME          of several names, the one whose keys need no prefix
                       (default: translation, common, or else the first)
`,

  *run(args) {
    const { values, positionals } = parseArguments(
      args,
      { ...FOLDER_FLAGS, name: { type: "string" } },
      1,
    );
    const options = projectOptionsOf(values);
    const project = openProject(openFolder(required(positionals[0], "DIR"), values), options);
    const warn = (message: string): void =>
      void process.stderr.write(`istring: warning: ${printable(message)}\n`);
    // Control characters occur only in string literals, where an escape means the same.
    yield declarationOf(project, values.name, warn).replace(/[^\n]+/g, printable);
  },
};
