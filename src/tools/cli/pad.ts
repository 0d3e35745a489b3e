import { oneOf } from "../../base/arguments.js";
import * as terminal from "../../text/terminal/index.js";
import { pad, type PadOptions } from "../../text/wrap/pad.js";
import { type Command, parseArguments } from "./command.js";
import { carryingStyles, filterLines, type LineFilter, TEXT_FLAG, toWholeNumber } from "./lines.js";

export const padCommand: Command = {
  summary: "pad text to a width",
  help: `Usage: istring pad WIDTH [TEXT] [options]

Pads TEXT, or each line of standard input, to WIDTH units. Longer text is left unchanged.

Options:
  --unit UNIT          what WIDTH counts: column (default), grapheme, codePoint, utf16 or utf8
  --align WHERE        where to place the text: start (default), center or end
  --fill TEXT          the text to pad with (default: a space)
  --markup KIND        none (default), or terminal, which does not count escape sequences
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
