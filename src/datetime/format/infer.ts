// Intl does not show its patterns, so a template is worked out from what it prints: each part is
// the first code that gives the same text on every one of a set of dates.
import { type FieldWriter, type Moment, toMoment } from "../moment.js";
import { DAY, HOUR, MINUTE, SECOND } from "../units.js";
import { fixedZone } from "../zone/zone.js";
import { type FieldContext, fieldOf } from "./fields.js";
import { isWord, type Names } from "./names.js";
import { quote } from "./tokens.js";

type Options = Intl.DateTimeFormatOptions;
type Part = Intl.DateTimeFormatPart;

interface Sample {
  moment: Moment;
  parts: Part[];
}

/** The codes that each of Intl's parts could be, the likeliest first. */
const CODES: Partial<Record<string, string[]>> = {
  era: ["G", "GGGGG", "GGGG"],
  year: ["yyyy", "yy", "y"],
  relatedYear: ["yyyy"],
  yearName: ["U"],
  month: ["M", "MM", "MMM", "MMMM", "LLL", "LLLL", "l", "ll", "lll", "N", "L"],
  day: ["d", "dd"],
  weekday: ["EEE", "EEEE", "ccc", "cccc", "E"],
  dayPeriod: ["a", "B"],
  hour: ["H", "HH", "h", "hh", "K", "KK"],
  minute: ["mm", "m"],
  second: ["ss", "s"],
  timeZoneName: ["z"],
};

/**
 * Days in every month and on every weekday, with one and two digits in every number. The last is in
 * a Chinese leap month, and in the spring of a Hebrew year that has none.
 */
const DAYS = [0, 27, 54, 81, 108, 135, 162, 189, 216, 243, 270, 297, 324, 351, 450];

/** 8 January 2022. */
const FIRST_DAY = 19_000;

/** Wall times on those days, which differ in hour, minute and second too. */
const PROBES = /* @__PURE__ */ DAYS.map(
  (day, index) =>
    (FIRST_DAY + day) * DAY + ((index * 6) % 23) * HOUR + (3 + index) * (MINUTE + SECOND),
);

/** At 0, 6, 12 and 18 o'clock: enough to tell the codes of numbers and of a time apart. */
const FEW_PROBES = /* @__PURE__ */ PROBES.slice(0, 4);
const MORE_PROBES = /* @__PURE__ */ PROBES.slice(4);

/** The template that prints what Intl prints with these options. */
export function inferTemplate(
  options: Options,
  names: Names,
  { omitsMeridiem = false } = {},
): string {
  const sampleAt = (wall: number): Sample => ({
    moment: toMoment(wall, 0, names.calendar),
    parts: names.partsOf(options, wall),
  });
  const few = FEW_PROBES.map(sampleAt);
  const needsAll = few[0].parts.some((part) => needsAllProbes(part, options, names));
  const samples = needsAll ? [...few, ...MORE_PROBES.map(sampleAt)] : few;
  const context: FieldContext = { names, zone: fixedZone(0), meridiems: "gregorian" };
  const template = samples[0].parts.map(({ type, value }, index) => {
    const given = codeByDefinition({ type, value }, options);
    const candidates = given ? [given] : CODES[type];
    if (!candidates) return quote(value);
    // A placeholder, which is taken out below together with the space beside it.
    if (type === "dayPeriod" && omitsMeridiem) return "\0";
    const isLong = options.dateStyle === "full" || options[type as "month" | "weekday"] === "long";
    const ordered = isLong && isWord(value) ? longFirst(candidates) : candidates;
    return closestCode(ordered, samples, index, context);
  });
  return template.join("").replace(/^\0\s*|\s*\0/, "");
}

/**
 * The code for a name that `Names` reads from this same date style. It is sure to match, so needs
 * no test.
 */
function codeByDefinition({ type, value }: Part, { dateStyle }: Options): string | undefined {
  if (type === "weekday") return dateStyle === "full" ? "EEEE" : undefined;
  if (type !== "month" || !isWord(value)) return undefined;
  return dateStyle === "long" ? "MMMM" : dateStyle === "medium" ? "MMM" : undefined;
}

/** Codes that agree on a few dates may differ on others, if they print names or leap months. */
function needsAllProbes(part: Part, options: Options, { calendar }: Names): boolean {
  if (codeByDefinition(part, options)) return false;
  if (part.type !== "month") return part.type === "weekday";
  return isWord(part.value) || calendar.intlId !== "gregory";
}

function longFirst(codes: string[]): string[] {
  const isLong = (code: string): boolean => /^(?:MMMM|LLLL|EEEE|cccc)$/.test(code);
  return [...codes.filter(isLong), ...codes.filter((code) => !isLong(code))];
}

/**
 * The first code that agrees with every sample, else the one that agrees most often. Stopping at the
 * first saves time, since each name that is tried needs an `Intl.DateTimeFormat` of its own.
 */
function closestCode(
  candidates: string[],
  samples: Sample[],
  index: number,
  context: FieldContext,
): string {
  if (candidates.length === 1) return candidates[0];
  const agreesWith = (code: string): ((sample: Sample) => boolean) => {
    const field = fieldOf(code, context) as FieldWriter;
    return ({ moment, parts }) => field(moment) === parts[index]?.value;
  };
  const exact = candidates.find((code) => samples.every(agreesWith(code)));
  if (exact) return exact;
  const agreements = candidates.map((code) => samples.filter(agreesWith(code)).length);
  return candidates[agreements.indexOf(Math.max(...agreements))];
}

/** A template for a date, `{0}`, with a time, `{1}`. */
export function inferJoiner(date: Options, time: Options, names: Names): string {
  const print = (options: Options): string => names.intl(options).format(PROBES[3]);
  const joined = print({ ...date, ...time })
    .replace(print(date), "{0}")
    .replace(print(time), "{1}");
  return joined.includes("{0}") && joined.includes("{1}") ? quote(joined) : "{0} {1}";
}
