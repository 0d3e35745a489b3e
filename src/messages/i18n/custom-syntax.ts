import { invalidArgument, IStringError, reasonOf } from "../../base/error.js";
import type { SyntaxRules } from "../syntaxes/syntax.js";
import type { Reference } from "../tree/tree.js";
import type { I18nOptions, SyntaxFunction } from "./types.js";

export function toSyntaxRules(syntax: I18nOptions["syntax"] | undefined): SyntaxRules {
  if (typeof syntax === "function") {
    return { name: "custom", parse: (source) => [delegate(syntax as SyntaxFunction, source)] };
  }
  if (typeof (syntax as Partial<SyntaxRules> | undefined)?.parse === "function") {
    return syntax as SyntaxRules;
  }
  throw invalidArgument("syntax", "a built-in syntax, such as icu, or a function", syntax);
}

/**
 * The other library formats the whole message, so tags and values look alike in its result. The
 * message is therefore a `Reference` in the tree, since a reference's result is never searched for
 * tags.
 */
function delegate(compile: SyntaxFunction, source: string): Reference {
  let format: ReturnType<SyntaxFunction> | undefined;
  return {
    kind: "reference",
    start: 0,
    key: undefined,
    follow(values, { pluralLocale }) {
      try {
        format ??= compile(source, pluralLocale);
        return [String(format(values))];
      } catch (cause) {
        const code = format ? "INVALID_ARGUMENT" : "SYNTAX_ERROR";
        throw new IStringError(code, reasonOf(cause), { cause });
      }
    },
  };
}
