// ICU MessageFormat. parse.ts makes the message tree, and styles.ts turns each argument's style
// into a `Format`, with date-skeleton.ts and number/. choices.ts selects the case of a plural or a
// `select` at run time.
import type { Syntax, SyntaxRules } from "../syntax.js";
import { compileIcu } from "./styles.js";

/**
 * ICU MessageFormat, as the `syntax` of `createI18n`.
 *
 * @example
 * createI18n({ syntax: icu, catalogs: { en } });
 */
export const icu: Syntax = { name: "icu", parse: compileIcu } satisfies SyntaxRules as Syntax;
