import * as cardinalRules from "make-plural/cardinals";
import * as ordinalRules from "make-plural/ordinals";
import { toTag } from "../../src/locale/tag.js";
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
  return files.set("src/locale/generated/plural-groups.ts", groupsModule());
}

/**
 * `make-plural` exports a name for each of 224 languages, which share a few dozen rules. Importing
 * each rule once, with a list of its languages, saves every bundle over a kilobyte.
 */
function groupsModule(): string {
  const table = (name: string, type: string, rules: Record<string, unknown>): string => {
    const rows = groupsOf(rules).map(
      (codes) => `  [${type}.${codes[0]}, " ${codes.sort().join(" ")} "],\n`,
    );
    return `export const ${name}: readonly Group[] = [\n${rows.join("")}];\n`;
  };
  return `${sourceHeader(CLDR_ORIGIN)}import * as cardinals from "make-plural/cardinals";
import * as ordinals from "make-plural/ordinals";
import type { Group } from "../plural/built-in.js";

${table("CARDINALS", "cardinals", cardinalRules)}
${table("ORDINALS", "ordinals", ordinalRules)}`;
}

/**
 * The codes that share each rule, with those that only stand for a language, such as `cat` for `ca`
 * and `arb` for `ar`. Languages with only "other" are left out: that is what an unknown one gets.
 * So are withdrawn codes, which a tag never keeps.
 */
function groupsOf(rules: Record<string, unknown>): string[][] {
  const { metadata } = supplemental<{ metadata: { alias: { languageAlias: Aliases } } }>("aliases");
  const aliases = Object.entries(metadata.alias.languageAlias)
    .filter(([code]) => /^[a-z]+$/.test(code) && !(code in cardinalRules))
    .map(([code, { _replacement }]) => [code, rules[_replacement.split("-")[0]]] as const);
  const groups = new Map<string, string[]>();
  for (const [code, rule] of [...Object.entries(rules), ...aliases]) {
    if (!rule || rule === rules.und || toTag(code).language !== code.split("_")[0]) continue;
    groups.set(String(rule), [...(groups.get(String(rule)) ?? []), code]);
  }
  return [...groups.values()];
}
