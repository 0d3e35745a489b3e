import { CLDR_ORIGIN, cldrFile, supplemental } from "./cldr.js";
import { type Files, sourceHeader } from "./output.js";

type Table = Record<string, string>;

const { likelySubtags } = supplemental<{ likelySubtags: Table }>("likelySubtags");
const { full } = cldrFile<{ availableLocales: { full: string[] } }>(
  "availableLocales",
).availableLocales;

/** What choosing catalogs needs to know: scripts, regions, and parents other than the bare language. */
export function fallbackFiles(): Files {
  const declare = (comment: string, name: string, entries: [string, string][]): string =>
    `\n/** ${comment} */\nexport const ${name}: Partial<Record<string, string>> = {\n` +
    entries.map(([key, value]) => `  "${key}": "${value}",\n`).join("") +
    "};\n";
  const list = (comment: string, name: string, codes: string[]): string =>
    `\n/** ${comment} */\nexport const ${name} = "${codes.join(" ")}";\n`;
  const { scripts, regions } = readScripts();
  const regionsByLanguage = readRegions();
  const source =
    sourceHeader(CLDR_ORIGIN) +
    declare(
      "The script of a language that has several, and its regions that use another.",
      "LIKELY_SCRIPTS",
      scripts,
    ) +
    declare(
      "The regions whose catalogs are in a script, the likeliest first.",
      "SCRIPT_REGIONS",
      regions,
    ) +
    declare("The locales that inherit from each of these.", "CHILDREN", readChildren()) +
    declare(
      "The likeliest region of a language that has several, unless it is spelt as the language is.",
      "LIKELY_REGIONS",
      [...regionsByLanguage].flatMap(([language, [likeliest, ...others]]) =>
        others.length && likeliest !== language.toUpperCase() ? [[language, likeliest]] : [],
      ) as [string, string][],
    ) +
    declare(
      "The regions of each language, the likeliest first. Of English, only those that people translate for.",
      "REGIONS",
      [...regionsByLanguage].map(([language, all]) => [
        language,
        language === "en" ? "US GB AU CA" : all.join(" "),
      ]),
    ) +
    list("The regions whose English is American.", "AMERICAN_ENGLISH", readAmericanEnglish()) +
    list(
      "The scripts that run from right to left, and their languages.",
      "RIGHT_TO_LEFT",
      readRightToLeft(),
    );
  return new Map([["src/locale/generated/fallback.ts", source]]);
}

function readScripts(): Record<"scripts" | "regions", [string, string][]> {
  const scriptOf = (tag: string): string | undefined =>
    (likelySubtags[tag] as string | undefined)?.split("-")[1];

  // English in Deseret or Shavian is too rare to cost every application more requests.
  const withScript = full.filter((tag) => /^(?!en-)\w+-[A-Z][a-z]{3}$/.test(tag));
  const languages = new Set(withScript.map((tag) => tag.split("-")[0]));
  for (const language of languages) {
    const isForeign = (tag: string): boolean =>
      tag.startsWith(`${language}-`) && !tag.endsWith(`-${scriptOf(language)}`);
    if (!withScript.some(isForeign)) languages.delete(language);
  }
  const scripts = Object.keys(likelySubtags)
    .filter((tag) => /^\w+(-[A-Z]{2})?$/.test(tag) && languages.has(tag.split("-")[0]))
    .filter((tag) => !tag.includes("-") || scriptOf(tag) !== scriptOf(tag.split("-")[0]))
    .map((tag): [string, string] => [tag, scriptOf(tag) as string]);

  // Only where the region decides the script do people name catalogs by region instead of script.
  const regions = withScript
    .filter((tag) => scripts.some(([key]) => key.startsWith(`${tag.split("-")[0]}-`)))
    .map((tag): [string, string] => {
      const [language, script] = tag.split("-");
      const likeliest = (likelySubtags[tag] ?? likelySubtags[language]).split("-")[2];
      const others = full
        .filter((other) => other.startsWith(`${tag}-`))
        .map((other) => other.split("-")[2]);
      const usesScript = (region: string): boolean =>
        (scriptOf(`${language}-${region}`) ?? scriptOf(language)) === script;
      return [tag, [...new Set([likeliest, ...others])].filter(usesScript).join(" ")];
    });
  return { scripts, regions: regions.filter(([, list]) => list) };
}

/** English is left out: hardly anyone has a catalog for `en-001`, and each one costs requests. */
function readChildren(): [string, string][] {
  const { parentLocale } = supplemental<{ parentLocales: { parentLocale: Table } }>(
    "parentLocales",
  ).parentLocales;
  const children = new Map<string, string[]>();
  for (const [child, parent] of Object.entries(parentLocale)) {
    if (!/^(en|und|fr)\b/.test(parent) && !/^no-|-Hant-/.test(child)) {
      children.set(parent, [...(children.get(parent) ?? []), child]);
    }
  }
  return [...children].map(([parent, tags]) => [parent, tags.join(" ")]);
}

/** Of the languages that CLDR covers well enough to have a level. */
function readRegions(): Map<string, string[]> {
  const { coverageLevels } = cldrFile<{ coverageLevels: Table }>("coverageLevels");
  const languages = Object.keys(coverageLevels).filter((tag) => /^(?!und)[a-z]+$/.test(tag));
  return new Map(
    languages.map((language) => {
      const others = full.flatMap(
        (tag) => new RegExp(`^${language}-([A-Z]{2}|\\d{3})$`).exec(tag)?.[1] ?? [],
      );
      return [language, [...new Set([likelySubtags[language].split("-")[2], ...others])]];
    }),
  );
}

function readAmericanEnglish(): string[] {
  type Matching = Record<string, { matchVariables: Record<string, { _value: string }> }>;
  const { languageMatching } = supplemental<{ languageMatching: Matching }>("languageMatching");
  return languageMatching["written-new"].matchVariables.$enUS._value.split("+");
}

/** Scripts in modern use, and the languages that have a locale, plural rules or a counted population. */
function readRightToLeft(): string[] {
  type Metadata = Record<string, { rtl: string; idUsage: string }>;
  const { scriptMetadata } = cldrFile<{ scriptMetadata: Metadata }>("scriptMetadata");
  const scripts = Object.keys(scriptMetadata).filter(
    (script) =>
      scriptMetadata[script].rtl === "YES" && scriptMetadata[script].idUsage !== "EXCLUSION",
  );
  const plurals = supplemental<Record<string, object>>("plurals")["plurals-type-cardinal"];
  const { territoryInfo } = supplemental<{
    territoryInfo: Record<string, { languagePopulation?: object }>;
  }>("territoryInfo");
  const spoken = Object.values(territoryInfo).flatMap(({ languagePopulation = {} }) =>
    Object.keys(languagePopulation),
  );
  const languages = [...new Set([...full, ...Object.keys(plurals), ...spoken])].filter(
    (tag) => !tag.includes("-") && scripts.includes(likelySubtags[tag]?.split("-")[1]),
  );
  return [...scripts, ...languages.sort()];
}
