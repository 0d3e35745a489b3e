// The `istring` command. Each subcommand has a file that exports a `Command`, which yields its
// output in pieces. This file picks the subcommand, writes that output, and turns an error into a
// message and an exit code.
import { once } from "node:events";
import { IStringError, reasonOf, show } from "../../base/error.js";
import { VERSION } from "../../base/version.js";
import { checkCommand } from "./check.js";
import { type Command, UsageError } from "./command.js";
import { compileCommand } from "./compile.js";
import { ellipsizeCommand } from "./ellipsize.js";
import { formatCommand } from "./format.js";
import { inspectCommand } from "./inspect.js";
import { normalizeCommand } from "./normalize.js";
import { padCommand } from "./pad.js";
import { printable } from "./terminal.js";
import { typesCommand } from "./types.js";
import { wrapCommand } from "./wrap.js";

const BAD_INPUT = 1;
const BAD_USAGE = 2;

const COMMANDS = new Map<string, Command>([
  ["ellipsize", ellipsizeCommand],
  ["wrap", wrapCommand],
  ["pad", padCommand],
  ["normalize", normalizeCommand],
  ["format", formatCommand],
  ["inspect", inspectCommand],
  ["check", checkCommand],
  ["types", typesCommand],
  ["compile", compileCommand],
]);

const HELP = `Usage: istring COMMAND [arguments]

Commands:
${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(12)}${summary}`).join("\n")}

Options:
  -h, --help     show this help; after a command, show that command's help
  -v, --version  show the version

Input is UTF-8, or UTF-16 with a byte-order mark. Output is UTF-8.
The exit code is ${BAD_INPUT} for invalid input or errors in catalogs, and ${BAD_USAGE} for an invalid command line.
`;

/** Runs a command line, and sets the exit code if it fails. */
export async function run(args: string[]): Promise<void> {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // It is not a failure if a reader such as `head` closes the pipe early.
    if (error.code !== "EPIPE") fail(`cannot write the output: ${error.message}`, BAD_INPUT);
    process.exit();
  });
  try {
    for await (const piece of outputOf(args)) {
      if (!process.stdout.write(piece)) await once(process.stdout, "drain");
    }
  } catch (error) {
    if (!isUsageError(error)) return fail(reasonOf(error), BAD_INPUT);
    const command = COMMANDS.has(args[0]) ? ` ${args[0]}` : "";
    fail(`${reasonOf(error)} (see "istring${command} --help")`, BAD_USAGE);
  }
}

function outputOf(args: string[]): Iterable<string> | AsyncIterable<string> {
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const command = COMMANDS.get(args[0]);
  if (flags.includes("--help") || flags.includes("-h")) return [command?.help ?? HELP];
  if (flags.includes("--version") || flags.includes("-v")) return [`${VERSION}\n`];
  if (command) return command.run(args.slice(1));
  const problem = args.length ? `unknown command ${show(args[0])}` : "no command given";
  throw new UsageError(`${problem}; the commands are ${[...COMMANDS.keys()].join(", ")}`);
}

function isUsageError(error: unknown): boolean {
  if (error instanceof UsageError) return true;
  return (
    error instanceof IStringError && ["INVALID_ARGUMENT", "INVALID_LOCALE"].includes(error.code)
  );
}

function fail(message: string, exitCode: number): void {
  process.stderr.write(`istring: ${printable(message)}\n`);
  process.exitCode = exitCode;
}
