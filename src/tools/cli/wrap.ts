import { oneOf } from "../../base/arguments.js";
import * as terminal from "../../text/terminal/index.js";
import type { WrapOptions } from "../../text/wrap/options.js";
import { wrap } from "../../text/wrap/wrap.js";
import { type Command, parseArguments } from "./command.js";
import { carryingStyles, filterLines, type LineFilter, TEXT_FLAG, toWholeNumber } from "./lines.js";

export const wrapCommand: Command = {
  summary: "break text into lines",
  help: `Usage: istring wrap WIDTH [TEXT] [options]

Breaks TEXT, or each line of standard input, into lines of at most WIDTH units.

Options:
  --unit UNIT          what WIDTH counts: column (default), grapheme, codePoint, utf16 or utf8
  --lines COUNT        wrap TEXT, or each input line, to at most COUNT lines, and ellipsize
                       the last if the text does not fit
  --ellipsis TEXT      the text that marks the cut (default: …)
  --word-break KIND    normal (default); keep-all, to keep Korean words whole;
                       or spaces, to break only at white space
  --tab-size COLUMNS   turn tabs into spaces, with tab stops this far apart
  --locale TAG         the locale used to find words in text without spaces, such as Thai
  --markup KIND        none (default), or terminal to keep colours and links
`,

  run(args) {
    const { values, positionals } = parseArguments(
      args,
      {
        unit: TEXT_FLAG,
        lines: TEXT_FLAG,
        ellipsis: TEXT_FLAG,
        "word-break": TEXT_FLAG,
        "tab-size": TEXT_FLAG,
        locale: TEXT_FLAG,
        markup: TEXT_FLAG,
      },
      2,
    );
    const width = toWholeNumber(positionals[0], "WIDTH");
    const numberOf = (flag: "lines" | "tab-size"): number | undefined =>
      values[flag] === undefined ? undefined : toWholeNumber(values[flag], `--${flag}`);
    const options = {
      ...values,
      lines: numberOf("lines"),
      tabSize: numberOf("tab-size"),
      wordBreak: values["word-break"],
    } as WrapOptions;
    const isStyled = oneOf("markup", values.markup, ["none", "terminal"]) === "terminal";
    const wrapText = isStyled ? terminal.wrap : wrap;

    // New line breaks use the input's line ending, even in a last line that has no ending.
    let separator = "\n";
    const filter: LineFilter = (line, lineEnd) => {
      if (lineEnd.endsWith("\n")) separator = lineEnd;
      return wrapText(line, width, options).join(separator);
    };
    return filterLines(positionals.at(1), isStyled ? carryingStyles(filter) : filter);
  },
};
