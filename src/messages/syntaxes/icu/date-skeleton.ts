import { show } from "../../../base/error.js";

// The letters of UTS #35's "Date Field Symbol Table" that `Intl.DateTimeFormat` can show.

/** An option of `Intl`, and its value for a run of one letter, of two, and so on. */
type SkeletonField = [option: string, ...byLength: (string | number | undefined)[]];

const NAMES = ["short", "short", "short", "long", "narrow"];
const DIGITS = ["numeric", "2-digit"];
const DIGITS_OR_NAMES = [...DIGITS, "short", "long", "narrow"];

const zone = (short: string, long: string): SkeletonField => [
  "timeZoneName",
  short,
  short,
  short,
  long,
];

/** Letters that share a row ask for the same field. */
const FIELDS: Record<string, SkeletonField> = {
  G: ["era", ...NAMES],
  yuUr: ["year", ...DIGITS, "numeric", "numeric"],
  ML: ["month", ...DIGITS_OR_NAMES],
  d: ["day", ...DIGITS],
  E: ["weekday", ...NAMES, "short"],
  ec: ["weekday", undefined, undefined, "short", "long", "narrow"],
  B: ["dayPeriod", ...NAMES],
  jJChHkK: ["hour", ...DIGITS],
  // The locale pads these. Asking for two digits would make Intl unpad the hour.
  m: ["minute", "numeric", "numeric"],
  s: ["second", "numeric", "numeric"],
  S: ["fractionalSecondDigits", 1, 2, 3],
  z: zone("short", "long"),
  v: zone("shortGeneric", "longGeneric"),
  O: zone("shortOffset", "longOffset"),
};

/** `a` and `b` add nothing: a 12-hour clock always says which half of the day it is. */
const RUN_OF_ONE_LETTER = /([c-zA-Z])\1*/g;

const HOUR_CYCLES: Partial<Record<string, string>> = { h: "h12", H: "h23", k: "h24", K: "h11" };

/**
 * Parses the skeleton after `::`. A skeleton only names fields, and the locale orders and separates
 * them, so characters other than letters are ignored, as in ICU.
 */
export function parseDateSkeleton(skeleton: string): Intl.DateTimeFormatOptions {
  const options: Record<string, unknown> = {};
  const unquoted = skeleton.replace(/'[^']*'/g, "");
  for (const run of unquoted.match(RUN_OF_ONE_LETTER) ?? []) {
    const [letter] = run;
    const field = Object.entries(FIELDS).find(([letters]) => letters.includes(letter))?.[1];
    if (!field?.[run.length]) throw new Error(`Intl cannot show the field ${show(run)}`);
    options[field[0]] = field[run.length];
    options.hourCycle ??= HOUR_CYCLES[letter];
  }
  if (!Object.keys(options).length) throw new Error("the skeleton has no field");
  return options;
}
