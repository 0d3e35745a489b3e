import { choice } from "../../messages/syntaxes/choice/syntax.js";
import { gettext } from "../../messages/syntaxes/gettext/syntax.js";
import { i18next } from "../../messages/syntaxes/i18next/syntax.js";
import { icu } from "../../messages/syntaxes/icu/syntax.js";
import type { SyntaxRules } from "../../messages/syntaxes/syntax.js";

const BUILT_IN = { choice, icu, i18next, gettext };

export type SyntaxName = keyof typeof BUILT_IN;

export const SYNTAXES = BUILT_IN as Record<SyntaxName, SyntaxRules>;

export const SYNTAX_NAMES = Object.keys(BUILT_IN) as SyntaxName[];
