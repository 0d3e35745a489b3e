import { parseArgs, type ParseArgsConfig } from "node:util";
import { reasonOf, show } from "../../base/error.js";

export interface Command {
  /** One line for the list of commands. */
  summary: string;
  /** The text of `--help`. */
  help: string;
  /** Yields the output piece by piece. A failure is thrown. */
  run(args: string[]): Iterable<string> | AsyncIterable<string>;
}

/** The command line itself is wrong, as opposed to the input. */
export class UsageError extends Error {}

type Flags = NonNullable<ParseArgsConfig["options"]>;
type Parsed<Given extends Flags> = ReturnType<
  typeof parseArgs<{ options: Given; allowPositionals: true }>
>;

/** No argument can hold this character, so it can hide a minus sign from `parseArgs`. */
const MASK = "\0";

/** `parseArgs`, except that a negative number is a value and not a flag. */
export function parseArguments<const Given extends Flags>(
  args: string[],
  options: Given,
  mostPositionals: number,
): Parsed<Given> {
  let parsed: Parsed<Given>;
  try {
    const masked = args.map((arg) => (/^-\.?\d/.test(arg) ? MASK + arg : arg));
    parsed = parseArgs({ args: masked, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(reasonOf(error).replaceAll("\n", " "));
  }
  const positionals = unmask(parsed.positionals) as string[];
  if (positionals.length > mostPositionals) {
    const extra = show(positionals[mostPositionals]);
    throw new UsageError(`unexpected argument ${extra}; put text that has spaces in quotes`);
  }
  const values = Object.entries(parsed.values).map(([name, value]) => [name, unmask(value)]);
  return { values: Object.fromEntries(values) as Parsed<Given>["values"], positionals };
}

function unmask(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unmask);
  return typeof value === "string" ? value.replace(MASK, "") : value;
}

export function required(value: string | undefined, name: string): string {
  if (value === undefined) throw new UsageError(`${name} is missing`);
  return value;
}
