import { paragraphsOf } from "../../scripts/lib/udhr.js";

/** The start of each hard text, and what it repeats from there on. */
export const INPUTS: Record<string, () => [start: string, repeated: string]> = {
  prose: () => ["", ["eng", "kor", "hin", "tha"].flatMap((code) => paragraphsOf(code)).join(" ")],
  "one Korean word": () => ["", "닭밭값읽는물약"],
  "one grapheme": () => ["", "👨\u200d"],
  flags: () => ["", "🇰🇷"],
  "unordered marks": () => ["a", "\u0345\u0301\u0316\u0334"],
  "lone surrogates": () => ["", "\ud83d"],
  braces: () => ["", "{"],
  choices: () => ["", "7#{n} files|"],
};

/** A flat string of about `length` UTF-16 units, which ends as a choice string does. */
export function textOf(name: string, length: number): string {
  const [start, repeated] = INPUTS[name]();
  return [start, repeated.repeat(Math.round(length / repeated.length)), "#"].join("");
}
