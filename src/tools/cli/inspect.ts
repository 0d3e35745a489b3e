import { measure } from "../../text/truncate/measure.js";
import { codePoints } from "../../text/unicode/code-points.js";
import { boundaryAtOrBefore } from "../../text/unicode/grapheme/boundaries.js";
import { graphemes } from "../../text/unicode/grapheme/graphemes.js";
import { type Command, parseArguments } from "./command.js";
import { readText } from "./input.js";
import { printable } from "./terminal.js";

const GRAPHEME_COLUMNS = 12;

export const inspectCommand: Command = {
  summary: "list graphemes with their code points, bytes and columns",
  help: `Usage: istring inspect [TEXT]

Prints a row for each grapheme of TEXT, or of standard input, and the totals.
Bytes are counted in UTF-8. Control characters are shown as escapes.
`,

  async *run(args) {
    const [text] = parseArguments(args, {}, 1).positionals;
    const total = { graphemes: 0, codePoints: 0, bytes: 0, columns: 0 };
    let header = row("#", "grapheme", "bytes", "columns", "code points");
    for await (const piece of text === undefined ? wholeGraphemes(readText()) : [text]) {
      let rows = "";
      for (const grapheme of graphemes(piece)) {
        const names = [...codePoints(grapheme)].map(codePointName);
        const bytes = measure(grapheme, "utf8");
        const columns = measure(grapheme, "column");
        rows += row(String(++total.graphemes), display(grapheme), bytes, columns, names.join(" "));
        total.codePoints += names.length;
        total.bytes += bytes;
        total.columns += columns;
      }
      yield header + rows;
      header = "";
    }
    yield row(
      "total",
      String(total.graphemes),
      total.bytes,
      total.columns,
      String(total.codePoints),
    );
  },
};

/** Holds back each piece's last grapheme, which the next piece may continue. */
async function* wholeGraphemes(pieces: AsyncIterable<string>): AsyncIterable<string> {
  let held = "";
  let searched = 0;
  for await (const piece of pieces) {
    held += piece;
    // Searching an endless grapheme again after every piece would take quadratic time.
    if (held.length < 2 * searched) continue;
    const end = boundaryAtOrBefore(held, held.length - 1);
    yield held.slice(0, end);
    held = held.slice(end);
    searched = held.length;
  }
  yield held;
}

function row(
  index: string,
  shown: string,
  bytes: number | string,
  columns: number | string,
  names: string,
): string {
  const padding = " ".repeat(Math.max(GRAPHEME_COLUMNS - measure(shown, "column"), 0));
  const cells = [
    index.padStart(5),
    shown + padding,
    String(bytes).padStart(5),
    String(columns).padStart(7),
    names,
  ];
  return `${cells.join("  ")}\n`;
}

/** A mark with no base is shown on a dotted circle, or it would land on the column before it. */
function display(grapheme: string): string {
  return printable(grapheme).replace(/^\p{M}/u, "◌$&");
}

function codePointName(codePoint: number): string {
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
}
