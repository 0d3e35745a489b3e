import { CLDR_ORIGIN, supplemental } from "./cldr.js";
import { type Files, sourceHeader, toJson } from "./output.js";

type RuleSets = Record<string, Record<string, string>>;
type Aliases = Record<string, { _replacement: string }>;

export function pluralFiles(): Files {
  const { "plurals-type-cardinal": cardinals } = supplemental<Record<string, RuleSets>>("plurals");
  const files: Files = new Map();
  for (const [tag, ruleSet] of Object.entries(cardinals)) {
    if (tag === "und") continue;
    const rules = Object.entries(ruleSet)
      .map(
        ([key, rule]) => [key.replace("pluralRule-count-", ""), rule.split("@")[0].trim()] as const,
      )
      .filter(([category]) => category !== "other");
    files.set(`locale-data/${tag.replace("-", "/")}/plurals.json`, toJson(rules));
  }
  return files.set("src/locale/generated/plural-aliases.ts", aliasModule(cardinals));
}

/**
 * Codes that have no rules of their own but stand for a language that has, such as `cat` for `ca`
 * and `arb` for `ar`. A language with only "other" needs none: that is what an unknown one gets.
 */
function aliasModule(cardinals: RuleSets): string {
  const { "plurals-type-ordinal": ordinals } = supplemental<Record<string, RuleSets>>("ordinals");
  const { metadata } = supplemental<{ metadata: { alias: { languageAlias: Aliases } } }>("aliases");
  const hasClasses = (language: string): boolean =>
    [cardinals, ordinals].some((ruleSets) => Object.keys(ruleSets[language] ?? {}).length > 1);
  const pairs = Object.entries(metadata.alias.languageAlias)
    .map(([code, { _replacement }]) => [code, _replacement.split("-")[0]])
    .filter(([code, language]) => /^[a-z]+$/.test(code) && !cardinals[code] && hasClasses(language))
    .map(([code, language]) => ` ${code.padEnd(3, "_")}${language}`);
  const comment =
    "/** Each word is a code, padded to 3 characters with `_`, and then its language. */";
  return `${sourceHeader(CLDR_ORIGIN)}${comment}\nexport const PLURAL_ALIASES =\n  "${pairs.join("")}";\n`;
}
