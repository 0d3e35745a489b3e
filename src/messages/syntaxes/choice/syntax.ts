import { settings } from "../../../locale/settings.js";
import { type Choice, parseChoices } from "./choices.js";
import { looksLikeChoices } from "./detect.js";
import { type ChoiceValue, select } from "./select.js";
import type { Syntax, SyntaxRules } from "../syntax.js";
import { parseTemplate } from "./template.js";
import type { Message, Selection } from "../../tree/tree.js";
import { lookUp } from "../../tree/values.js";

/**
 * ilib's templates and choice strings. The value `count` selects the choice.
 *
 * @example
 * t("files", { count: 3 }); // from "one#{count} file|#{count} files"
 */
export const choice: Syntax = { name: "choice", parse } satisfies SyntaxRules as Syntax;

function parse(source: string): Message {
  if (looksLikeChoices(source)) return [selectionOf(parseChoices(source), [])];
  const template = parseTemplate(source);
  // A language without plurals writes `#{count} files`, which with no count is text, like "#1 hit".
  const mayBeDefault = source[0] === "#" && !source.includes("|");
  return mayBeDefault ? [selectionOf(parseChoices(source), template)] : template;
}

/**
 * The choices, and one more case for when none applies: `asText`, which is the message read as a
 * template if it may be one, and else empty.
 */
function selectionOf(choices: Choice[], asText: Message): Selection {
  const cases = choices.map(({ offset, selector, template }) => ({
    start: offset,
    key: selector.text,
    content: template,
  }));
  return {
    kind: "selection",
    start: 0,
    name: "count",
    type: "choice",
    offset: 0,
    cases: [...cases, { start: 0, key: "", content: asText }],
    choose(values, { categoryOf, localizeNumbers }) {
      const count = lookUp(values, "count") as ChoiceValue;
      if (count === undefined && asText.length) return cases.length;
      const chosen = select(choices, count, {
        categoryOf,
        type: "cardinal",
        includesRangeEnd: settings().rangeEnd === "inclusive",
        localizeNumbers,
      });
      return chosen ? choices.indexOf(chosen) : cases.length;
    },
  };
}
