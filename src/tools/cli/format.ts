import { show } from "../../base/error.js";
import { toTag } from "../../locale/tag.js";
import {
  formatChoice,
  type FormatChoiceOptions,
} from "../../messages/syntaxes/choice/format-choice.js";
import { format } from "../../messages/syntaxes/choice/format.js";
import { type Command, parseArguments, UsageError } from "./command.js";
import { readWhole } from "./input.js";

/** `name=value`, as opposed to a template, which has a placeholder or a choice. */
const ASSIGNMENT = /^[^\s=]+=[^{#]*$/;

export const formatCommand: Command = {
  summary: "fill in a template or a choice string",
  help: `Usage: istring format [TEMPLATE] [name=value...] [options]

Replaces each {name} in TEMPLATE with its value. If TEMPLATE is omitted or is -, the template is
read from standard input. ICU messages are not supported.

Options:
  --choice VALUE       read TEMPLATE as a choice string, such as 'one#file|#files', and select
                       by VALUE: a number, a word, true or false (repeatable)
  --locale TAG         the locale of the plural rules (default: from the environment)
  --type TYPE          the plural type: cardinal (default) or ordinal
  --range-end KIND     whether the choice range a-b includes b: exclusive (default) or inclusive
  --isolate            wrap each value in Unicode bidi isolates (FSI and PDI)
`,

  async *run(args) {
    const { values, positionals } = parseArguments(
      args,
      {
        choice: { type: "string", multiple: true },
        locale: { type: "string" },
        type: { type: "string" },
        "range-end": { type: "string" },
        isolate: { type: "boolean" },
      },
      Infinity,
    );
    const { choice, locale, type, "range-end": rangeEnd, isolate } = values;
    // A bad tag is reported before any input is waited for, and even if there is no choice.
    if (locale !== undefined) toTag(locale);
    const hasTemplate = positionals.length > 0 && !ASSIGNMENT.test(positionals[0]);
    const [given, ...assignments] = hasTemplate ? positionals : ["-", ...positionals];
    const params = new Map(assignments.map(toEntry));
    const [template] = given === "-" ? await readWhole() : [given];

    if (!choice) {
      yield `${format(template, params, { isolate })}\n`;
      return;
    }
    const selectors = choice.map((value) =>
      /^(true|false)$/.test(value) ? value === "true" : value,
    );
    const options = { locale, type, rangeEnd, isolate } as FormatChoiceOptions;
    yield `${formatChoice(template, choice.length > 1 ? selectors : selectors[0], params, options)}\n`;
  },
};

function toEntry(assignment: string): [string, string] {
  const equals = assignment.indexOf("=");
  if (equals < 1) throw new UsageError(`expected name=value, found ${show(assignment)}`);
  return [assignment.slice(0, equals), assignment.slice(equals + 1)];
}
