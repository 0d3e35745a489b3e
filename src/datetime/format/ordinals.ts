/** CLDR has ordinal categories but no suffixes. These languages have one suffix for every day. */
const SUFFIXES: [suffix: string, languages: string][] = [
  [".", "bs cs da de et fi hr hu is lv nb nn no pl sk sl sr tr"],
  ["º", "es it pt"],
  ["e", "nl"],
  ["日", "ja zh"],
  ["일", "ko"],
];

/** The ordinal suffix for a day of the month. It is empty in a language that is not listed here. */
export function ordinalSuffixes(language: string): (day: number) => string {
  if (language === "en") return englishSuffix;
  if (language === "fr") return (day) => (day === 1 ? "er" : "");
  const [suffix = ""] =
    SUFFIXES.find(([, languages]) => languages.split(" ").includes(language)) ?? [];
  return () => suffix;
}

function englishSuffix(day: number): string {
  if (day >= 11 && day <= 13) return "th";
  return ["th", "st", "nd", "rd"][day % 10] ?? "th";
}
