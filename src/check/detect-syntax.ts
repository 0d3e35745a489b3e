import { choice } from "../i18n/syntaxes/choice.js";
import { gettext } from "../i18n/syntaxes/gettext.js";
import { i18next } from "../i18n/syntaxes/i18next.js";
import { icu } from "../icu/syntax.js";
import { extensionOf } from "../loading/parsers.js";
import { ICU_SELECTION, looksLikeChoices } from "../message/detect.js";
import type { SyntaxRules } from "../message/syntax.js";
import type { CatalogFile } from "./catalog-file.js";

export const SYNTAXES = { choice, icu, i18next, gettext } as Record<
  "choice" | "icu" | "i18next" | "gettext",
  SyntaxRules
>;

export type SyntaxName = keyof typeof SYNTAXES;

/** Enough to be sure. The source's files come first. */
const MOST_SAMPLES = 5000;

const ICU_STYLE = /\{\s*\w+\s*,\s*(?:number|date|time)\s*[,}]/;

type Mark = SyntaxName | "braces";

/**
 * The syntax whose marks most messages have. One translator's slip does not decide it, as `{{x}}`
 * must outnumber `{x}`, in the source if that has either.
 */
export function detectSyntax(sources: CatalogFile[], translations: CatalogFile[]): SyntaxName {
  const [inSources, inAll] = [sources, [...sources, ...translations]].map(countMarks);
  const decisive =
    inSources.i18next + inSources.braces + inSources.icu + inSources.choice ? inSources : inAll;
  const extension = extensionOf((sources[0] ?? translations[0])?.path ?? "");
  if (decisive.i18next > decisive.braces + decisive.icu + decisive.choice) return "i18next";
  if (extension === "po") return inAll.icu > inAll.gettext ? "icu" : "gettext";
  if (extension === "arb") return "icu";
  const { icu: ofIcu, choice: ofChoice } = inSources.icu + inSources.choice ? inSources : inAll;
  if (ofIcu > ofChoice) return "icu";
  return decisive.gettext > decisive.braces + decisive.choice ? "gettext" : "choice";
}

function countMarks(files: CatalogFile[]): Record<Mark, number> {
  const counts = { choice: 0, icu: 0, i18next: 0, gettext: 0, braces: 0 };
  let samples = 0;
  for (const { content } of files) {
    for (const [key, entry] of content.entries) {
      if (samples++ > MOST_SAMPLES) return counts;
      const mark =
        typeof entry === "string" ? markOf(key, entry || key, content.entries) : "gettext";
      if (mark) counts[mark]++;
    }
  }
  return counts;
}

function markOf(key: string, text: string, entries: Map<string, unknown>): Mark | undefined {
  if (key.endsWith("_one") && entries.has(key.replace(/one$/, "other"))) return "i18next";
  if (!/[{#%$]/.test(text)) return undefined;
  if (ICU_SELECTION.test(text)) return "icu";
  if (/\{\{[^{}]+\}\}|\$t\(/.test(text)) return "i18next";
  if (ICU_STYLE.test(text)) return "icu";
  if (looksLikeChoices(text)) return "choice";
  if (/%(?:\d+\$|\(\w+\))?[sd]/.test(text)) return "gettext";
  return /\{[^{}]+\}/.test(text) ? "braces" : undefined;
}
