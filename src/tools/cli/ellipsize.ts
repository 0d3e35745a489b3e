import { oneOf } from "../../base/arguments.js";
import * as html from "../../text/html/index.js";
import * as terminal from "../../text/terminal/index.js";
import { ellipsize, type EllipsizeOptions } from "../../text/truncate/truncate.js";
import { type Command, parseArguments } from "./command.js";
import { readWhole } from "./input.js";
import { carryingStyles, filterLines, TEXT_FLAG, toWholeNumber } from "./lines.js";

export const ellipsizeCommand: Command = {
  summary: "shorten text without breaking a character",
  help: `Usage: istring ellipsize LIMIT [TEXT] [options]

Shortens TEXT, or each line of standard input, to at most LIMIT units, including the ellipsis.

Options:
  --unit UNIT          what LIMIT counts: grapheme (default), codePoint, utf16, utf8 or column
  --position WHERE     where to cut: end (default), start or middle
  --boundary KIND      cut at a boundary of this kind: grapheme (default) or word
  --ellipsis TEXT      the text that marks the cut (default: …)
  --locale TAG         the locale used to find word boundaries
  --keep-extension     keep a file name's extension, and cut before it
  --markup KIND        none (default); html, which reads all input as one HTML fragment;
                       or terminal, which keeps colours and counts columns by default
`,

  run(args) {
    const { values, positionals } = parseArguments(
      args,
      {
        unit: TEXT_FLAG,
        position: TEXT_FLAG,
        boundary: TEXT_FLAG,
        ellipsis: TEXT_FLAG,
        locale: TEXT_FLAG,
        "keep-extension": { type: "boolean" },
        markup: TEXT_FLAG,
      },
      2,
    );
    const limit = toWholeNumber(positionals[0], "LIMIT");
    const text = positionals.at(1);
    const options = { ...values, keepExtension: values["keep-extension"] } as EllipsizeOptions;
    switch (oneOf("markup", values.markup, ["none", "html", "terminal"])) {
      case "none":
        return filterLines(text, (line) => ellipsize(line, limit, options));
      case "terminal":
        return filterLines(
          text,
          carryingStyles((line) => terminal.ellipsize(line, limit, options)),
        );
      case "html":
        return filterFragment(text, (fragment) => html.ellipsize(fragment, limit, options));
    }
  },
};

/** Tags and elements span lines, so HTML is read whole. */
async function* filterFragment(
  text: string | undefined,
  filter: (fragment: string) => string,
): AsyncIterable<string> {
  // A bad option is reported before any input is waited for.
  const filtered = filter(text ?? "");
  if (text !== undefined) {
    yield `${filtered}\n`;
    return;
  }
  const [fragment, lineEnd] = await readWhole();
  yield filter(fragment) + lineEnd;
}
