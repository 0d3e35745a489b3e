import { extensionOf } from "../../loading/parsers.js";
import { ICU_SELECTION, looksLikeChoices } from "../../messages/syntaxes/choice/detect.js";
import type { CatalogFile } from "./catalog-file.js";
import type { SyntaxName } from "./syntaxes.js";

/** Enough messages to be sure of the syntax. */
const MOST_SAMPLES = 5000;

const ICU_STYLE = /\{\s*\w+\s*,\s*(?:number|date|time)\s*[,}]/;
const I18NEXT_VALUE_OR_REFERENCE = /\{\{[^{}]+\}\}|\$t\(/;
const PRINTF_VALUE = /%(?:\d+\$|\(\w+\))?[sd]/;
const BRACED_VALUE = /\{[^{}]+\}/;

/** The syntax that a message shows, or `"braces"` for a plain `{x}`, which all but i18next have. */
type Mark = SyntaxName | "braces";

/**
 * The syntax whose marks most messages have. One translator's slip does not decide it, as `{{x}}`
 * must outnumber `{x}`, in the source if that has either.
 */
export function detectSyntax(sources: CatalogFile[], translations: CatalogFile[]): SyntaxName {
  const [inSources, inAll] = [sources, [...sources, ...translations]].map(countMarks);
  /** The source's counts if it has any of some marks, and else those of all files. */
  const countsFor = (...marks: Mark[]): Record<Mark, number> =>
    marks.some((mark) => inSources[mark]) ? inSources : inAll;
  const values = countsFor("i18next", "braces", "icu", "choice");
  const selections = countsFor("icu", "choice");

  const extension = extensionOf((sources[0] ?? translations[0])?.path ?? "");
  if (values.i18next > values.braces + values.icu + values.choice) return "i18next";
  if (/^pot?$/.test(extension)) return inAll.icu > inAll.gettext ? "icu" : "gettext";
  if (extension === "arb") return "icu";
  if (selections.icu > selections.choice) return "icu";
  return values.gettext > values.braces + values.choice ? "gettext" : "choice";
}

function countMarks(files: CatalogFile[]): Record<Mark, number> {
  const counts = {
    choice: 0,
    icu: 0,
    i18next: 0,
    gettext: 0,
    flutter: 0,
    "vue-i18n": 0,
    "web-extension": 0,
    braces: 0,
  };
  let samples = 0;
  for (const { content } of files) {
    for (const [key, entry] of content.entries) {
      if (samples++ > MOST_SAMPLES) return counts;
      // Only a PO file's plural has forms as yet.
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
  if (I18NEXT_VALUE_OR_REFERENCE.test(text)) return "i18next";
  if (ICU_STYLE.test(text)) return "icu";
  if (looksLikeChoices(text)) return "choice";
  if (PRINTF_VALUE.test(text)) return "gettext";
  return BRACED_VALUE.test(text) ? "braces" : undefined;
}
