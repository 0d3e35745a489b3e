import type { Syntax, SyntaxRules } from "../syntax.js";
import { compileIcu } from "./styles.js";

/**
 * ICU MessageFormat, as the `syntax` of `createI18n`.
 *
 * @example
 * createI18n({ syntax: icu, catalogs: { en } });
 */
export const icu: Syntax = { name: "icu", parse: compileIcu } satisfies SyntaxRules as Syntax;
