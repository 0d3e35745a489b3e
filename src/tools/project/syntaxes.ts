import { choice } from "../../messages/syntaxes/choice/syntax.js";
import { flutter } from "../../messages/syntaxes/flutter/syntax.js";
import { gettext } from "../../messages/syntaxes/gettext/syntax.js";
import { i18next } from "../../messages/syntaxes/i18next/syntax.js";
import { icu } from "../../messages/syntaxes/icu/syntax.js";
import type { SyntaxRules } from "../../messages/syntaxes/syntax.js";
import { vueI18n } from "../../messages/syntaxes/vue-i18n/syntax.js";
import { webExtension } from "../../messages/syntaxes/web-extension/syntax.js";

const BUILT_IN = {
  choice,
  icu,
  i18next,
  gettext,
  flutter,
  "vue-i18n": vueI18n,
  "web-extension": webExtension,
};

export type SyntaxName = keyof typeof BUILT_IN;

export const SYNTAXES = BUILT_IN as Record<SyntaxName, SyntaxRules>;

export const SYNTAX_NAMES = Object.keys(BUILT_IN) as SyntaxName[];
