/** CLDR has ordinal classes but no suffixes. A language that is not here writes the bare number. */
const SUFFIXES: [languages: RegExp, suffix: (day: number) => string][] = [
  [/^en$/, (day) => ((day < 11 || day > 13) && ["st", "nd", "rd"][(day % 10) - 1]) || "th"],
  [/^fr$/, (day) => (day === 1 ? "er" : "")],
  [/^(?:bs|cs|da|de|et|fi|hr|hu|is|lv|nb|nn|no|pl|sk|sl|sr|tr)$/, () => "."],
  [/^(?:es|it|pt)$/, () => "º"],
  [/^nl$/, () => "e"],
  [/^(?:ja|zh)$/, () => "日"],
  [/^ko$/, () => "일"],
];

export function ordinalSuffix(day: number, language: string): string {
  return SUFFIXES.find(([languages]) => languages.test(language))?.[1](day) ?? "";
}
