import { invalidArgument, IStringError, reasonOf } from "../../base/error.js";
import type { SyntaxRules } from "../../message/syntax.js";
import type { Reference } from "../../message/tree.js";
import type { I18nOptions, SyntaxFunction } from "../types.js";

export function toSyntaxRules(syntax: I18nOptions["syntax"] | undefined): SyntaxRules {
  if (typeof syntax === "function")
    return { name: "custom", parse: (source) => [delegate(syntax as SyntaxFunction, source)] };
  if (typeof (syntax as Partial<SyntaxRules> | undefined)?.parse === "function")
    return syntax as SyntaxRules;
  throw invalidArgument("syntax", "icu, choice, i18next, gettext or a function", syntax);
}

/** The other library formats the whole message, so no tag can be told from a value in its result. */
function delegate(compile: SyntaxFunction, source: string): Reference {
  let format: ReturnType<SyntaxFunction> | undefined;
  return {
    kind: "reference",
    start: 0,
    key: undefined,
    follow(values, { pluralTag }) {
      try {
        format ??= compile(source, pluralTag.spec);
        return [String(format(values))];
      } catch (cause) {
        throw new IStringError(format ? "INVALID_ARGUMENT" : "SYNTAX_ERROR", reasonOf(cause), {
          cause,
        });
      }
    },
  };
}
