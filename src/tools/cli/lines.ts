import { show } from "../../base/error.js";
import { EscapeReader } from "../../text/terminal/escapes.js";
import { Style } from "../../text/terminal/style.js";
import { reopen } from "../../text/terminal/wrap.js";
import { required, UsageError } from "./command.js";
import { readText, regroup } from "./input.js";

export const TEXT_FLAG = { type: "string" } as const;

/**
 * Turns a line into output. The caller appends `lineEnd`, which is empty for an unterminated last
 * line.
 */
export type LineFilter = (line: string, lineEnd: string) => string;

export function toWholeNumber(value: string | undefined, name: string): number {
  if (/^-?\d+$/.test(required(value, name))) return Number(value);
  throw new UsageError(`${name} must be a whole number, not ${show(value)}`);
}

/**
 * Filters a text given as an argument, or else each line of standard input. Empty lines pass
 * unchanged, unless `withEmpty` is set.
 */
export async function* filterLines(
  text: string | undefined,
  filter: LineFilter,
  { withEmpty = false } = {},
): AsyncIterable<string> {
  // A bad option is reported before any input is waited for.
  const filtered = filter(text ?? "", "\n");
  if (text !== undefined) {
    yield `${filtered}\n`;
    return;
  }
  for await (const lines of regroup(readText(), endOfLastLine)) {
    yield lines.replace(
      /(?!$)([^\r\n]*)(\r\n?|\n|)/g,
      (_, line: string, lineEnd: string) =>
        (line || withEmpty ? filter(line, lineEnd) : "") + lineEnd,
    );
  }
}

/**
 * Makes each line open and close the terminal styles that span it, so that cutting a line does not
 * affect the next.
 */
export function carryingStyles(filter: LineFilter): LineFilter {
  const style = new Style();
  return (line, lineEnd) => {
    const openers = reopen(style);
    const reader = new EscapeReader(line);
    reader.read(Infinity);
    for (const { sequence } of reader.escapes) style.apply(sequence);
    return filter(openers + line + style.closers, lineEnd);
  };
}

function endOfLastLine(piece: string): number {
  // A carriage return at the very end may be half of a line end.
  const last = Math.max(piece.lastIndexOf("\n"), piece.slice(0, -1).lastIndexOf("\r"));
  return last < 0 ? -1 : last + 1;
}
