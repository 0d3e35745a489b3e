import { isRecord } from "../../base/arguments.js";
import { extensionOf } from "../../loading/parsers.js";
import type { LocaleTag } from "../../locale/tag.js";
import { ICU_SELECTION, looksLikeChoices } from "../../messages/syntaxes/choice/detect.js";
import { keyOptionsOf } from "../../messages/syntaxes/i18next/syntax.js";
import { type Bundle, filesOf } from "./bundle.js";
import type { CatalogFile } from "./catalog-file.js";
import { detectArbSyntax } from "./detect-arb.js";
import { isNumbered, pluralFormsIn } from "./suffixes.js";
import type { SyntaxName } from "./syntaxes.js";

export interface Detection {
  syntax: SyntaxName;
  /** The other syntaxes that the catalogs may well be in. If there are any, `syntax` is a guess. */
  rivals: SyntaxName[];
  syntaxOptions?: Record<string, unknown>;
}

/** Enough messages to be sure of the syntax. */
const MOST_SAMPLES = 5000;

const ICU_STYLE = /\{\s*\w+\s*,\s*(?:number|date|time)\s*[,}]/;
const I18NEXT_VALUE_OR_REFERENCE = /\{\{[^{}]+\}\}|\$t\(/;
const PRINTF_VALUE = /%(?:\d+\$|\(\w+\))?[sd]/;
const BRACED_VALUE = /\{[^{}]+\}/;
const VUE_LINK_OR_LITERAL = /@(?:\.\w+)?:[\w{]|\{\s*'[^']*'\s*\}/;
const VUE_COUNT = /\{\s*(?:n|count|0)\s*\}/;
const EXTENSION_VALUE = /\$\w+\$|\$[1-9](?![\d.,])/;
const EXTENSION_NAME = /\$[A-Za-z_]\w*\$/;
const EXTENSION_FILE = /(?:^|\/)_locales\/[^/]+\/messages\.json$/;

/**
 * The syntax that a message shows, or a weaker sign: `"braces"` for a plain `{x}`, which most have,
 * `"bars"` for what may be vue-i18n's `car | cars`, and `"not-vue"` for an `@` or a bar that is text.
 */
type Mark = SyntaxName | "braces" | "bars" | "not-vue";
type MarkCounts = (...marks: Mark[]) => number;

/**
 * Chooses the syntax whose features appear in the most messages. One translator's mistake cannot
 * decide it: `{{x}}` must outnumber `{x}`, and only the source is counted if it has either.
 */
export function detectSyntax(bundles: Bundle[], source: LocaleTag, directory = ""): Detection {
  const sources = bundles.flatMap((bundle) => bundle.sources);
  const files = [...sources, ...bundles.flatMap((bundle) => bundle.translations)];
  const [inSources, inAll] = [sources, files].map(countMarks);
  /** The counts in the source if it has any of `marks`, and otherwise the counts in all files. */
  const countsFor = (...marks: Mark[]): MarkCounts => (inSources(...marks) ? inSources : inAll);
  const values = countsFor("i18next", "braces", "icu", "choice", "vue-i18n", "web-extension");
  const selections = countsFor("icu", "choice", "vue-i18n", "bars");
  const sure = (syntax: SyntaxName): Detection => ({ syntax, rivals: [] });

  const path = files[0]?.path ?? "";
  const others = values("i18next", "braces", "icu", "choice", "gettext");
  const isExtension = EXTENSION_FILE.test(`${directory}/${path}`)
    ? values("web-extension") >= others
    : values("web-extension") > others && files.some(hasNamedPlaceholder);
  if (isExtension) return sure("web-extension");

  const version3Forms = bundles
    .flatMap((bundle) => pluralFormsIn(filesOf(bundle), keyOptionsOf({ compatibilityJSON: "v3" })))
    .filter(({ file }) => !file.content.originals);
  const i18nextMarks = values("i18next") || Math.min(version3Forms.length, 1);
  if (i18nextMarks > values("braces", "icu", "choice", "vue-i18n")) {
    // In a project with category suffixes, numbered suffixes are leftovers or are not plurals.
    const isVersion3 = version3Forms.some(isNumbered) && !files.some(hasCategoryForms);
    return {
      ...sure("i18next"),
      syntaxOptions: isVersion3 ? { compatibilityJSON: "v3" } : undefined,
    };
  }
  if (/^pot?$/.test(extensionOf(path))) {
    if (inAll("icu") > inAll("gettext")) return sure("icu");
    return { syntax: "gettext", rivals: inAll("gettext") ? [] : ["icu"] };
  }
  if (extensionOf(path) === "arb") return detectArbSyntax(bundles, source);
  if (selections("vue-i18n", "bars") > selections("icu", "choice", "not-vue")) {
    return { syntax: "vue-i18n", rivals: inAll("vue-i18n") ? [] : ["choice"] };
  }
  if (selections("icu") > selections("choice")) return sure("icu");
  if (values("gettext") > values("braces", "choice")) return sure("gettext");
  return { syntax: "choice", rivals: selections("choice") ? [] : ["icu", "vue-i18n"] };
}

function countMarks(files: CatalogFile[]): MarkCounts {
  const counts = new Map<Mark | undefined, number>();
  let samples = 0;
  for (const { content } of files) {
    for (const [key, entry] of content.entries) {
      if (samples++ > MOST_SAMPLES) break;
      // At this stage, only a PO file's plurals have forms.
      const mark =
        typeof entry === "string" ? markOf(key, entry || key, content.entries) : "gettext";
      counts.set(mark, (counts.get(mark) ?? 0) + 1);
    }
  }
  return (...marks) => marks.reduce((sum, mark) => sum + (counts.get(mark) ?? 0), 0);
}

function markOf(key: string, text: string, entries: Map<string, unknown>): Mark | undefined {
  if (isCategoryForm(key, entries)) return "i18next";
  if (!/[{#%$@|]/.test(text)) return undefined;
  if (ICU_SELECTION.test(text)) return "icu";
  if (I18NEXT_VALUE_OR_REFERENCE.test(text)) return "i18next";
  if (ICU_STYLE.test(text)) return "icu";
  if (looksLikeChoices(text)) return "choice";
  if (VUE_LINK_OR_LITERAL.test(text)) return "vue-i18n";
  if (PRINTF_VALUE.test(text)) return "gettext";
  if (text.includes("|")) return markOfBars(text);
  if (BRACED_VALUE.test(text)) return "braces";
  if (EXTENSION_VALUE.test(text)) return "web-extension";
  return text.includes("@") ? "not-vue" : undefined;
}

function isCategoryForm(key: string, entries: Map<string, unknown>): boolean {
  return key.endsWith("_one") && entries.has(key.replace(/one$/, "other"));
}

function hasCategoryForms({ content: { entries } }: CatalogFile): boolean {
  return [...entries.keys()].some((key) => isCategoryForm(key, entries));
}

/** Unlike the title `Home | Shop`, a plural ends with a count, or repeats a word: `car | cars`. */
function markOfBars(text: string): Mark {
  const [before, last] = text.toLowerCase().split("|").slice(-2);
  const stemsOf = (form: string): string[] => form.match(/(?<![\p{L}{])\p{L}{3}/gu) ?? [];
  const stems = new Set(stemsOf(before));
  if (VUE_COUNT.test(last)) return "vue-i18n";
  return stemsOf(last).some((stem) => stems.has(stem)) ? "bars" : "not-vue";
}

function hasNamedPlaceholder({ content }: CatalogFile): boolean {
  return Object.values(content.catalog).some(
    (entry) =>
      isRecord(entry) && typeof entry.message === "string" && EXTENSION_NAME.test(entry.message),
  );
}
