import { CLDR_ORIGIN, cldrFile, supplemental } from "./cldr.js";
import { type Files, sourceHeader } from "./output.js";

type Table = Record<string, string>;
type Row = [key: string, value: string];
type Aliases = Record<string, { _replacement: string }>;

const { likelySubtags } = supplemental<{ likelySubtags: Table }>("likelySubtags");
const { alias } = supplemental<{ metadata: { alias: Record<string, Aliases> } }>(
  "aliases",
).metadata;
const LOCALES = [
  ...cldrFile<{ availableLocales: { full: string[] } }>("availableLocales").availableLocales.full,
  ...cldrFile<{ defaultContent: string[] }>("defaultContent").defaultContent,
];

/** What choosing a locale needs from CLDR. Each file can be left out of a bundle on its own. */
export function localeFiles(): Files {
  const modules = {
    aliases: [
      list(
        "Each code that stands for another language, as `code:tag`.",
        "LANGUAGE_ALIASES",
        aliasesOf("languageAlias", /^[a-z]+$/),
      ),
      list("The same for regions.", "REGION_ALIASES", aliasesOf("territoryAlias", /^[A-Z]{2}$/)),
    ],
    scripts: [
      table(
        "The languages of each script. Any other language is in Latin.",
        "LANGUAGES_BY_SCRIPT",
        readLanguagesByScript(),
      ),
      table(
        "The regions that write a language in another script.",
        "REGIONAL_SCRIPTS",
        readRegionalScripts(),
      ),
      list("The scripts that run from right to left.", "RIGHT_TO_LEFT", readRightToLeft()),
      list(
        "The languages that have locales in several scripts.",
        "SEVERAL_SCRIPTS",
        readLanguagesWithSeveralScripts(),
      ),
    ],
    regions: [
      table(
        "By language and parent region, the regions that inherit from it.",
        "CHILD_REGIONS",
        readChildRegions(),
      ),
      table(
        "The regions of a language: the likeliest, and then by the number of its speakers.",
        "REGIONS",
        readRegions(),
      ),
      table(
        "The likeliest region of a language in another script.",
        "SCRIPT_REGIONS",
        readScriptRegions(),
      ),
      list("The regions whose English is American.", "AMERICAN_ENGLISH", readAmericanEnglish()),
    ],
  };
  return new Map(
    Object.entries(modules).map(([name, declarations]) => [
      `src/locale/generated/${name}.ts`,
      sourceHeader(CLDR_ORIGIN) + declarations.join(""),
    ]),
  );
}

function table(comment: string, name: string, rows: Row[]): string {
  const members = rows.map(([key, value]) => `  "${key}": "${value}",\n`).join("");
  return `\n/** ${comment} */\nexport const ${name}: Partial<Record<string, string>> = {\n${members}};\n`;
}

function list(comment: string, name: string, items: string[]): string {
  return `\n/** ${comment} */\nexport const ${name}: string = "${items.join(" ")}";\n`;
}

/** Joins the values of each key with spaces. */
function grouped(rows: Row[]): Row[] {
  const groups = new Map<string, string[]>();
  for (const [key, value] of rows) groups.set(key, [...(groups.get(key) ?? []), value]);
  return Array.from(groups, ([key, values]) => [key, values.join(" ")]);
}

/** The likely subtags of the tags that match a pattern, as `[tag, script, region]`. */
function likely(pattern: RegExp): [tag: string, script: string, region: string][] {
  return Object.entries(likelySubtags)
    .filter(([tag]) => pattern.test(tag) && !/^und\b/.test(tag))
    .map(([tag, full]) => [tag, full.split("-")[1], full.split("-")[2]]);
}

function languageOf(tag: string): string {
  return tag.split("-")[0];
}

function usualScriptOf(tag: string): string {
  return likelySubtags[languageOf(tag)].split("-")[1];
}

/** A region that was divided, such as `YU`, stands for the first of its parts. */
function aliasesOf(kind: string, pattern: RegExp): string[] {
  return Object.entries(alias[kind])
    .filter(([code]) => pattern.test(code))
    .map(([code, { _replacement }]) => `${code}:${_replacement.split(" ")[0]}`);
}

function readLanguagesByScript(): Row[] {
  const languages = likely(/^[a-z]+$/).filter(
    ([language, script]) => script !== "Latn" && !(language in alias.languageAlias),
  );
  return grouped(languages.map(([language, script]) => [script, language])).sort();
}

function readRegionalScripts(): Row[] {
  return likely(/^[a-z]+-[A-Z]{2}$/)
    .filter(([tag, script]) => script !== usualScriptOf(tag))
    .map(([tag, script]) => [tag, script]);
}

/** English in Deseret or Shavian is too rare to cost every application more requests. */
function readLanguagesWithSeveralScripts(): string[] {
  const inOtherScript = LOCALES.filter(
    (tag) => /^(?!en-)[a-z]+-[A-Z][a-z]{3}$/.test(tag) && !tag.endsWith(usualScriptOf(tag)),
  );
  const regional = readRegionalScripts().map(([tag]) => tag);
  return [...new Set([...inOtherScript, ...regional].map(languageOf))].sort();
}

function readRightToLeft(): string[] {
  type Metadata = Record<string, { rtl: string }>;
  const { scriptMetadata } = cldrFile<{ scriptMetadata: Metadata }>("scriptMetadata");
  return Object.keys(scriptMetadata).filter((script) => scriptMetadata[script].rtl === "YES");
}

/** A parent in another language, such as `en-IN` for `hi-Latn`, is left out. */
function readChildRegions(): Row[] {
  const { parentLocale } = supplemental<{ parentLocales: { parentLocale: Table } }>(
    "parentLocales",
  ).parentLocales;
  const regionOf = (tag: string): string | undefined => /-([A-Z]{2}|\d{3})$/.exec(tag)?.[1];
  return grouped(
    Object.entries(parentLocale).flatMap(([child, parent]): Row[] => {
      const [region, parentRegion] = [child, parent].map(regionOf);
      const isRegional = region && parentRegion && languageOf(child) === languageOf(parent);
      return isRegional ? [[`${languageOf(parent)}-${parentRegion}`, region]] : [];
    }),
  );
}

/** Of the languages that have a locale. One region that is spelt as the language is, as in `is-IS`, is implied. */
function readRegions(): Row[] {
  type Territory = {
    _population: string;
    languagePopulation?: Record<string, { _populationPercent: string }>;
  };
  const { territoryInfo } = supplemental<{ territoryInfo: Partial<Record<string, Territory>> }>(
    "territoryInfo",
  );
  const speakers = (language: string, region: string): number => {
    const { _population = 0, languagePopulation = {} } = territoryInfo[region] ?? {};
    return Object.entries(languagePopulation)
      .filter(([tag]) => tag.split(/[-_]/)[0] === language)
      .reduce((sum, [, share]) => sum + Number(share._populationPercent) * Number(_population), 0);
  };

  return LOCALES.filter((tag) => /^(?!und)[a-z]+$/.test(tag))
    .map((language): Row => {
      const pattern = new RegExp(`^${language}(?:-[A-Z][a-z]{3})?-([A-Z]{2}|\\d{3})$`);
      const regions = LOCALES.flatMap((tag) => pattern.exec(tag)?.[1] ?? []).sort(
        (first, second) => speakers(language, second) - speakers(language, first),
      );
      const likeliest = likelySubtags[language].split("-")[2];
      return [language, [...new Set([likeliest, ...regions])].join(" ")];
    })
    .filter(([language, regions]) => regions !== language.toUpperCase());
}

function readScriptRegions(): Row[] {
  return likely(/^[a-z]+-[A-Z][a-z]{3}$/)
    .filter(([tag]) => readLanguagesWithSeveralScripts().includes(languageOf(tag)))
    .map(([tag, , region]) => [tag, region]);
}

function readAmericanEnglish(): string[] {
  type Matching = Record<string, { matchVariables: Record<string, { _value: string }> }>;
  const { languageMatching } = supplemental<{ languageMatching: Matching }>("languageMatching");
  return languageMatching["written-new"].matchVariables.$enUS._value.split("+");
}
