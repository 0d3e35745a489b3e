import { supplemental } from "./cldr.js";
import { type Files, toJson } from "./output.js";

type RuleSets = Record<string, Record<string, string>>;

/** CLDR's cardinal rules as the files that ilib's interfaces load, without "other" and without samples. */
export function pluralFiles(): Files {
  const ruleSets = supplemental<Record<string, RuleSets>>("plurals")["plurals-type-cardinal"];
  const files: Files = new Map();
  for (const [tag, ruleSet] of Object.entries(ruleSets)) {
    const rules = Object.entries(ruleSet)
      .map(
        ([key, rule]) => [key.replace("pluralRule-count-", ""), rule.split("@")[0].trim()] as const,
      )
      .filter(([category]) => category !== "other");
    if (tag !== "und") {
      files.set(`locale-data/${tag.replace("-", "/")}/plurals.json`, toJson(rules));
    }
  }
  return files;
}
