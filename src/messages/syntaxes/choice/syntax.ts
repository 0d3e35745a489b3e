// ilib's templates (`{name}`) and choice strings (`one#…|#…`). template.ts and choices.ts parse
// them, and select.ts matches a value against the selectors. format.ts and format-choice.ts are the
// public functions, and this file is the syntax for `createI18n`.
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
  // A language without plurals writes `#{count} files`. If the call has no count, such a message is
  // plain text, like "#1 hit".
  const mayBeDefault = source[0] === "#" && !source.includes("|");
  return mayBeDefault ? [selectionOf(source, template)] : template;
}

/**
 * The choices, and a last case for when no choice applies. That case is `asText`: the message
 * parsed as a template if it could be one, and otherwise empty.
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
