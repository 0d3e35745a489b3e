import { toMoment } from "../moment.js";
import { DAY, HOUR, MINUTE, SECOND } from "../units.js";
import { fixedZone } from "../zone/zone.js";
import { fieldOf } from "./fields.js";
import type { Names } from "./names.js";
import type { DateLength } from "./options.js";
import { quote } from "./tokens.js";

// Intl does not show its patterns, so a template is worked out from what it prints: each part is
// the first code that gives the same text on every one of a set of dates.

type Options = Intl.DateTimeFormatOptions;

/** What a formatter shows. A kind of components that it does not show is empty. */
export interface Request {
  date: string;
  time: string;
  length: DateLength;
  clock: "12" | "24";
}

const CODES: Partial<Record<string, string[]>> = {
  era: ["G"],
  year: ["yyyy", "yy"],
  relatedYear: ["yyyy"],
  yearName: ["U"],
  month: ["M", "MM", "MMM", "MMMM", "LLL", "LLLL", "l", "N", "L"],
  day: ["d", "dd"],
  weekday: ["EEE", "EEEE", "ccc", "cccc", "E"],
  dayPeriod: ["a", "B"],
  hour: ["H", "HH", "h", "hh", "K", "KK"],
  minute: ["mm", "m"],
  second: ["ss", "s"],
  timeZoneName: ["z"],
};

/** Wall times in every month and on every weekday, with one and two digits in every number. */
const PROBES = /* @__PURE__ */ Array.from(
  { length: 14 },
  (_, index) =>
    (19_000 + 27 * index) * DAY + ((index * 6) % 23) * HOUR + (3 + index) * (MINUTE + SECOND),
);

export function templateFor(request: Request, names: Names): string {
  const key = JSON.stringify(request);
  const template = names.templates.get(key) ?? derive(request, names);
  names.templates.set(key, template);
  return template;
}

function derive({ date, time, length, clock }: Request, names: Names): string {
  // Japan counts the twelve hours from 0.
  const hourCycle = clock === "24" ? "h23" : names.tag.language === "ja" ? "h11" : "h12";
  const timePart =
    time && fromIntl({ ...timeOptions(time), hourCycle }, names, !time.includes("a"));
  const datePart =
    date === "n"
      ? { short: "N", medium: "NN", long: "LLL", full: "LLLL" }[length]
      : date && fromIntl(dateOptions(date, length, names), names);
  if (!datePart || !timePart) return datePart || timePart;

  // What joins them depends on the date's length, and without a weekday "full" is "long".
  const dateStyle = length === "full" && !date.includes("w") ? "long" : length;
  const [whole, ownDate, ownTime] = [
    { dateStyle, timeStyle: "short" },
    { dateStyle },
    { timeStyle: "short" },
  ].map((options) => fromIntl({ ...options, hourCycle } as Options, names));
  const joined = whole.replace(ownDate, "{0}").replace(ownTime, "{1}");
  return (/\{0\}.*\{1\}|\{1\}.*\{0\}/.test(joined) ? joined : "{0} {1}")
    .replace("{0}", datePart)
    .replace("{1}", timePart);
}

function dateOptions(components: string, length: DateLength, names: Names): Options {
  if (components === "dmy") return { dateStyle: length === "full" ? "long" : length };
  if (components === "dmwy" && length === "full") return { dateStyle: "full" };
  const isShort = length === "short";
  const hasShortYear = isShort && !/yyyy/.test(fromIntl({ dateStyle: "short" }, names));
  const month =
    length === "medium" || (isShort && components.includes("n"))
      ? "short"
      : isShort
        ? "numeric"
        : "long";
  return {
    ...(components.includes("d") && { day: "numeric" }),
    ...(/[mn]/.test(components) && { month }),
    ...(components.includes("w") && { weekday: length === "full" ? "long" : "short" }),
    ...(components.includes("y") && { year: hasShortYear ? "2-digit" : "numeric" }),
  };
}

function timeOptions(components: string): Options {
  const timeStyle = ({ hm: "short", hms: "medium", hmsz: "long" } as const)[
    components.replace("a", "") as "hm"
  ];
  if (timeStyle) return { timeStyle };
  return {
    ...(/[ah]/.test(components) && { hour: "numeric" }),
    ...(components.includes("m") && { minute: "numeric" }),
    ...(components.includes("s") && { second: "numeric" }),
    ...(components.includes("z") && { timeZoneName: "short" }),
  };
}

function fromIntl(options: Options, names: Names, omitsMeridiem = false): string {
  const samples = PROBES.map((wall) => ({
    moment: toMoment(wall, 0, names.calendar),
    parts: names.partsOf(options, wall),
  }));
  const context = { names, zone: fixedZone(0), meridiems: "gregorian", hasEra: false } as const;
  const template = samples[0].parts.map(({ type, value }, index) => {
    const candidates = CODES[type];
    if (!candidates) return quote(value);
    if (type === "dayPeriod" && omitsMeridiem) return "\0";
    const agreements = candidates.map((code) => {
      const field = fieldOf(code, context);
      return samples.filter(({ moment, parts }) => field?.(moment) === parts[index]?.value).length;
    });
    return candidates[agreements.indexOf(Math.max(...agreements))];
  });
  return template.join("").replace(/^\0\s*|\s*\0/, "");
}
