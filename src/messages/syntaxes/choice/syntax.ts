import { made } from "../../tree/recipe.js";
import type { Message, Selection } from "../../tree/tree.js";
import type { Syntax, SyntaxRules } from "../syntax.js";
import { parseChoices, splitChoices } from "./choices.js";
import { choiceByCount } from "./choose.js";
import { looksLikeChoices } from "./detect.js";
import { parseTemplate } from "./template.js";

/**
 * ilib's templates and choice strings. The value `count` selects the choice.
 *
 * @example
 * t("files", { count: 3 }); // from "one#{count} file|#{count} files"
 */
export const choice: Syntax = { name: "choice", parse } satisfies SyntaxRules as Syntax;

function parse(source: string): Message {
  if (looksLikeChoices(source)) return [selectionOf(source, [])];
  const template = parseTemplate(source);
  // A language without plurals writes `#{count} files`, which with no count is text, like "#1 hit".
  const mayBeDefault = source[0] === "#" && !source.includes("|");
  return mayBeDefault ? [selectionOf(source, template)] : template;
}

/**
 * The choices, and one more case for when none applies: `asText`, which is the message read as a
 * template if it may be one, and else empty.
 */
function selectionOf(source: string, asText: Message): Selection {
  const selectors = splitChoices(source).map(({ selector, offset }): [string, number] => [
    selector,
    offset,
  ]);
  const cases = parseChoices(source).map(({ offset, selector, template }) => ({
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
    choose: made(choiceByCount, selectors, asText.length > 0),
  };
}
