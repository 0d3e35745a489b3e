import { codePointStart } from "../../text/unicode/code-points.js";
import { toForm } from "../../text/unicode/normalization/form.js";
import { normalize } from "../../text/unicode/normalization/normalize.js";
import { type Command, parseArguments, required } from "./command.js";
import { readText, regroup } from "./input.js";

/** Marks, and the two letters that decompose to marks. Any other character begins with a starter. */
const MAY_REORDER = /[\p{M}\uff9e\uff9f]/uy;

export const normalizeCommand: Command = {
  summary: "convert text to a Unicode normalization form",
  help: `Usage: istring normalize FORM [FILE]

Normalizes FILE, or standard input, and prints the result. FORM is nfc, nfd, nfkc or nfkd.
`,

  async *run(args) {
    const { positionals } = parseArguments(args, {}, 2);
    const form = toForm(required(positionals[0], "FORM"));
    // Each group begins with a starter, which can only compose with the code point just before it.
    let carried = "";
    for await (const group of regroup(readText(positionals[1]), lastStarter)) {
      const normalized = normalize(carried + group, form);
      const last = codePointStart(normalized, normalized.length - 1);
      yield normalized.slice(0, last);
      carried = normalized.slice(last);
    }
    yield carried;
  },
};

function lastStarter(piece: string): number {
  for (let offset = piece.length; offset > 0;) {
    offset = codePointStart(piece, offset - 1);
    MAY_REORDER.lastIndex = offset;
    if (!MAY_REORDER.test(piece)) return offset;
  }
  return -1;
}
