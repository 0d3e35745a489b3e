import { show } from "../base/error.js";
import { ellipsize, type EllipsizeOptions } from "../truncate/truncate.js";
import { type Command, parseArguments, required, UsageError } from "./command.js";
import { readText, regroup } from "./input.js";

const TEXT_FLAG = { type: "string" } as const;

export const ellipsizeCommand: Command = {
  summary: "shorten text without breaking a character",
  help: `Usage: istring ellipsize LIMIT [TEXT] [options]

Shortens TEXT, or each line of standard input, to at most LIMIT.

Options:
  --unit UNIT          grapheme (default), codePoint, utf16, utf8 or column
  --position WHERE     end (default), start or middle
  --boundary KIND      grapheme (default) or word
  --ellipsis TEXT      what marks the cut (default: …)
  --locale TAG         the language whose word boundaries apply
  --keep-extension     cut a file name before its extension
`,

  async *run(args) {
    const { values, positionals } = parseArguments(
      args,
      {
        unit: TEXT_FLAG,
        position: TEXT_FLAG,
        boundary: TEXT_FLAG,
        ellipsis: TEXT_FLAG,
        locale: TEXT_FLAG,
        "keep-extension": { type: "boolean" },
      },
      2,
    );
    const limit = required(positionals[0], "LIMIT");
    if (!/^-?\d+$/.test(limit))
      throw new UsageError(`LIMIT must be a whole number, not ${show(limit)}`);
    const options = { ...values, keepExtension: values["keep-extension"] } as EllipsizeOptions;
    const shorten = (text: string): string => ellipsize(text, Number(limit), options);

    // A bad option is reported before any input is waited for.
    const shortened = shorten(positionals[1] ?? "");
    if (positionals.length > 1) {
      yield `${shortened}\n`;
      return;
    }
    for await (const lines of regroup(readText(), endOfLastLine)) {
      yield lines.replace(/[^\r\n]+/g, shorten);
    }
  },
};

function endOfLastLine(piece: string): number {
  const last = Math.max(piece.lastIndexOf("\n"), piece.lastIndexOf("\r"));
  return last < 0 ? -1 : last + 1;
}
