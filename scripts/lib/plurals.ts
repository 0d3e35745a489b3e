import { toTag } from "../../src/locale/tag.js";
import { CLDR_ORIGIN, supplemental } from "./cldr.js";
import { type Files, sourceHeader, toJson } from "./output.js";

/** A language's rule texts by class, without "other" and without samples. */
type Rules = (readonly [category: string, text: string])[];
type Aliases = Record<string, { _replacement: string }>;

const OPERANDS = ["n", "i", "v", "f", "t", "e"];
const HIGHEST_NUMBER = 1_000_000;

export function pluralFiles(): Files {
  const cardinals = readRules("plurals", "cardinal");
  const files: Files = new Map();
  for (const [tag, rules] of cardinals) {
    if (tag !== "und") {
      files.set(`locale-data/${tag.replace("-", "/")}/plurals.json`, toJson(rules));
    }
  }

  const table = (name: string, byTag: Map<string, Rules>): string => {
    const rows = [...groupsOf(byTag, cardinals)].map(
      ([rule, codes]) => `  ["${codes.sort().join(" ")}", ${rule}],\n`,
    );
    return `\nexport const ${name}: readonly [codes: string, rule: OperandRule][] = [\n${rows.join("")}];\n`;
  };
  return files.set(
    "src/locale/generated/plural-rules.ts",
    `${sourceHeader(CLDR_ORIGIN)}import type { OperandRule } from "../plural/category.js";\n` +
      table("CARDINALS", cardinals) +
      table("ORDINALS", readRules("ordinals", "ordinal")),
  );
}

function readRules(file: string, type: string): Map<string, Rules> {
  const data = supplemental<Record<string, Record<string, Record<string, string>>>>(file);
  return new Map(
    Object.entries(data[`plurals-type-${type}`]).map(([tag, ruleSet]) => [
      tag,
      Object.entries(ruleSet)
        .map(
          ([key, rule]) =>
            [key.replace("pluralRule-count-", ""), rule.split("@")[0].trim()] as const,
        )
        .filter(([category]) => category !== "other"),
    ]),
  );
}

/**
 * The codes that share each rule, with those that only stand for a language, such as `cat` for `ca`
 * and `arb` for `ar`. Languages with only "other" are left out: that is what an unknown one gets.
 * So are withdrawn codes, which a tag never keeps.
 */
function groupsOf(byTag: Map<string, Rules>, known: Map<string, Rules>): Map<string, string[]> {
  const { metadata } = supplemental<{ metadata: { alias: { languageAlias: Aliases } } }>("aliases");
  const aliases = Object.entries(metadata.alias.languageAlias)
    .filter(([code]) => /^[a-z]+$/.test(code) && !known.has(code))
    .map(([code, { _replacement }]) => [code, byTag.get(_replacement.split("-")[0])] as const);
  const groups = new Map<string, string[]>();
  for (const [code, rules] of [...byTag, ...aliases]) {
    if (!rules?.length || toTag(code).language !== code.split("-")[0]) continue;
    const rule = functionOf(rules);
    groups.set(rule, [...(groups.get(rule) ?? []), code.replace("-", "_")]);
  }
  return groups;
}

function functionOf(rules: Rules): string {
  const tests = rules.map(([category, text]) => {
    const condition = text
      .split(" or ")
      .map((part) => part.split(" and ").map(relationOf).join(" && "))
      .join(" || ");
    return `${condition} ? "${category}" : `;
  });
  const body = `${tests.join("")}"other"`;
  const isUsed = (operand: string): boolean => new RegExp(`\\b${operand}\\b`).test(body);
  const parameters = OPERANDS.slice(0, OPERANDS.findLastIndex(isUsed) + 1);
  return `(${parameters.map((name) => (isUsed(name) ? name : `_${name}`)).join(", ")}) => ${body}`;
}

/** `i % 10 != 2..4,9` as an expression. */
function relationOf(relation: string): string {
  const [, operand, operator, list] =
    /^([nivfte](?: % 10+)?) (!?=) ([\d.,]+)$/.exec(relation) ?? [];
  const isTooHigh = relation.match(/\d+/g)?.some((number) => Number(number) > HIGHEST_NUMBER);
  if (!operand || isTooHigh) throw new Error(`the built-in rules cannot hold "${relation}"`);
  if (/^\d+$/.test(list)) return `${operand} ${operator === "=" ? "==" : "!="} ${list}`;
  const tests = list.split(",").map((item) => {
    const [low, high] = item.split("..");
    return high ? `${operand} >= ${low} && ${operand} <= ${high}` : `${operand} == ${low}`;
  });
  return `${operator === "=" ? "" : "!"}(${tests.join(" || ")})`;
}
