// The plural rules of i18next's JSON version 3. They are older than CLDR's and often differ from
// them: 0 is singular in Turkish, and Latvian has its form for 0 last.
import type { LocaleTag } from "../../../locale/tag.js";

/** The form of a count, as `version3Forms` spells it. `units` and `tens` are its last one and two digits. */
type Rule = (count: number, units: number, tens: number) => string | number;

const within = (value: number, from: number, to: number): boolean => value >= from && value <= to;
const isOne = (units: number, tens: number): boolean => units === 1 && tens !== 11;
const isTeen = (tens: number): boolean => tens >= 10 && tens < 20;
const isFew = (units: number, tens: number): boolean => within(units, 2, 4) && !isTeen(tens);

/** For `key` and `key_plural`. */
const pluralIf = (isPlural: boolean): string => (isPlural ? "p" : "-");

/** For `key_0`, `key_1`…: the first form whose condition holds, or the one after them. */
const firstOf = (...conditions: boolean[]): number => [...conditions, true].indexOf(true);

const RULES: [languages: string, rule: Rule][] = [
  [
    "af an ast az bg bn ca da de dev el en eo es et eu fi fo fur fy gl gu ha hi hu hy ia it kk kn ku lb mai ml mn mr nah nap nb ne nl nn no nso pa pap pms ps pt-PT rm sco se si so son sq sv sw ta te tk ur yo",
    (n) => pluralIf(n !== 1),
  ],
  ["ach ak am arn br fil gun ln mfe mg mi oc pt tg ti tl tr uz wa", (n) => pluralIf(n > 1)],
  ["fr", (n) => pluralIf(n >= 2)],
  ["is mk", (_, units, tens) => pluralIf(!isOne(units, tens))],
  ["ay bo cgg fa ht id ja jbo ka km ko ky lo ms sah su th tt ug vi wo zh", () => 0],
  ["be bs cnr dz hr ru sr uk", (_, units, tens) => firstOf(isOne(units, tens), isFew(units, tens))],
  ["ar", (n, _, tens) => firstOf(n === 0, n === 1, n === 2, within(tens, 3, 10), tens >= 11)],
  ["cs sk", (n) => firstOf(n === 1, within(n, 2, 4))],
  ["csb pl", (n, units, tens) => firstOf(n === 1, isFew(units, tens))],
  ["cy", (n) => firstOf(n === 1, n === 2, n !== 8 && n !== 11)],
  ["ga", (n) => firstOf(n === 1, n === 2, n < 7, n < 11)],
  ["gd", (n) => firstOf(n === 1 || n === 11, n === 2 || n === 12, n > 2 && n < 20)],
  ["he", (n, units) => firstOf(n === 1, n === 2, n > 10 && units === 0)],
  ["jv", (n) => firstOf(n === 0)],
  ["kw", (n) => firstOf(n === 1, n === 2, n === 3)],
  ["lt", (_, units, tens) => firstOf(isOne(units, tens), units >= 2 && !isTeen(tens))],
  ["lv", (n, units, tens) => firstOf(isOne(units, tens), n !== 0)],
  ["mnk", (n) => firstOf(n === 0, n === 1)],
  [
    "mt",
    (n, _, tens) => firstOf(n === 1, n === 0 || (tens > 1 && tens < 11), tens > 10 && tens < 20),
  ],
  ["or", (n) => firstOf(n === 1)],
  ["ro", (n, _, tens) => firstOf(n === 1, n === 0 || (tens > 0 && tens < 20))],
  ["sl", (_, __, tens) => [1, 2, 3, 3][[1, 2, 3, 4].indexOf(tens)] ?? 0],
];

/** A locale's `version3Forms`. Version 3 gives no suffix to a language that it does not know. */
export function version3FormsOf({ spec, language }: LocaleTag): string | undefined {
  const ruleOf = (code: string): Rule | undefined =>
    RULES.find(([languages]) => languages.split(" ").includes(code))?.[1];
  const rule = ruleOf(spec) ?? ruleOf(language);
  const counts = [...Array.from({ length: 400 }, (_, halves) => halves / 2), Infinity];
  return rule && counts.map((count) => rule(count, count % 10, count % 100)).join("");
}
