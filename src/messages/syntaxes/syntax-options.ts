import { isRecord, oneOf } from "../../base/arguments.js";
import { invalidArgument } from "../../base/error.js";
import type { SyntaxRules } from "./syntax.js";

/** A syntax under an application's `syntaxOptions`. */
export function withSyntaxOptions(syntax: SyntaxRules, options: unknown): SyntaxRules {
  if (options === undefined) return syntax;
  if (!isRecord(options)) throw invalidArgument("syntaxOptions", "an object", options);
  if (syntax.withOptions) return syntax.withOptions(options);
  const [name] = Object.keys(options);
  if (name === undefined) return syntax;
  throw invalidArgument(`syntaxOptions for ${syntax.name}`, "empty", name);
}

/** Refuses an option that a syntax does not have, which would otherwise be ignored in silence. */
export function checkOptionNames(options: object, known: readonly string[]): void {
  for (const name of Object.keys(options)) oneOf("a name in syntaxOptions", name, known);
}
