import { oneOf } from "../../base/arguments.js";
import * as terminal from "../../text/terminal/index.js";
import { pad, type PadOptions } from "../../text/wrap/pad.js";
import { type Command, parseArguments } from "./command.js";
import { carryingStyles, filterLines, type LineFilter, TEXT_FLAG, toWholeNumber } from "./lines.js";

export const padCommand: Command = {
  summary: "fill text up to a width",
  help: `Usage: istring pad WIDTH [TEXT] [options]

Fills TEXT, or each line of standard input, up to WIDTH. It never cuts.

Options:
  --unit UNIT          column (default), grapheme, codePoint, utf16 or utf8
  --align WHERE        where the text stands: start (default), center or end
  --fill TEXT          what is repeated beside the text (default: a space)
  --markup KIND        none (default), or terminal to count only what is shown
`,

  run(args) {
    const { values, positionals } = parseArguments(
      args,
      { unit: TEXT_FLAG, align: TEXT_FLAG, fill: TEXT_FLAG, markup: TEXT_FLAG },
      2,
    );
    const width = toWholeNumber(positionals[0], "WIDTH");
    const isStyled = oneOf("markup", values.markup, ["none", "terminal"]) === "terminal";
    const padText = isStyled ? terminal.pad : pad;
    const filter: LineFilter = (line) => padText(line, width, values as PadOptions);
    return filterLines(positionals.at(1), isStyled ? carryingStyles(filter) : filter, {
      withEmpty: true,
    });
  },
};
