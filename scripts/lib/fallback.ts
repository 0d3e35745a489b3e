import { CLDR_ORIGIN, cldrFile, supplemental } from "./cldr.js";
import { type Files, sourceHeader } from "./output.js";

type Table = Record<string, string>;

/** What catalog fallback needs to know: scripts, and parents other than the bare language. */
export function fallbackFiles(): Files {
  const declare = (comment: string, name: string, entries: [string, string][]): string =>
    `\n/** ${comment} */\nexport const ${name}: Partial<Record<string, string>> = {\n` +
    entries.map(([key, value]) => `  "${key}": "${value}",\n`).join("") +
    "};\n";
  const { scripts, regions } = readScripts();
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
    declare("The locales that inherit from each of these.", "CHILDREN", readChildren());
  return new Map([["src/locale/generated/fallback.ts", source]]);
}

function readScripts(): Record<"scripts" | "regions", [string, string][]> {
  const { likelySubtags } = supplemental<{ likelySubtags: Table }>("likelySubtags");
  const { full } = cldrFile<{ availableLocales: { full: string[] } }>(
    "availableLocales",
  ).availableLocales;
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
