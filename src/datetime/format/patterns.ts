import { inferJoiner, inferTemplate } from "./infer.js";
import type { Names } from "./names.js";
import type { DateLength } from "./options.js";

type Options = Intl.DateTimeFormatOptions;

/** What a formatter shows. `date` and `time` are the letters of their components, or empty. */
export interface Request {
  date: string;
  time: string;
  length: DateLength;
  clock: "12" | "24";
}

export function templateFor(request: Request, names: Names): string {
  const key = JSON.stringify(request);
  const template = names.templates.get(key) ?? derive(request, names);
  names.templates.set(key, template);
  return template;
}

function derive({ date, time, length, clock }: Request, names: Names): string {
  // Japan counts the twelve hours from 0.
  const hourCycle = clock === "24" ? "h23" : names.tag.language === "ja" ? "h11" : "h12";
  const timePart = time && timeTemplate(time, hourCycle, names);
  const datePart = date && dateTemplate(date, length, names);
  if (!datePart || !timePart) return datePart || timePart;

  // The text between date and time depends on the date's length. Without a weekday, "full" is
  // "long".
  const dateStyle = length === "full" && !date.includes("w") ? "long" : length;
  const joiner = inferJoiner({ dateStyle }, { timeStyle: "short", hourCycle }, names);
  return joiner.replace("{0}", datePart).replace("{1}", timePart);
}

/** The order of day, month and year in the locale's short dates, such as `"mdy"`. */
export function componentOrder(names: Names): string {
  const letters = templateFor({ date: "dmy", time: "", length: "short", clock: "24" }, names)
    .replace(/'[^']*'/g, "")
    .replace(/[LNl]/g, "M")
    .replaceAll("U", "y")
    .match(/[dMy]/g);
  return [...new Set(letters)].join("").toLowerCase();
}

function dateTemplate(components: string, length: DateLength, names: Names): string {
  if (components === "n") return { short: "N", medium: "NN", long: "LLL", full: "LLLL" }[length];
  return inferTemplate(dateOptions(components, length, names), names);
}

function timeTemplate(components: string, hourCycle: Options["hourCycle"], names: Names): string {
  // Intl has no pattern for a zone or a meridiem without a clock: it would add a date or an hour.
  if (!/[hms]/.test(components)) return [...components].join(" ");
  const omitsMeridiem = !components.includes("a");
  return inferTemplate({ ...timeOptions(components), hourCycle }, names, { omitsMeridiem });
}

function dateOptions(components: string, length: DateLength, names: Names): Options {
  // Intl's full style has a weekday, which here only `w` may add.
  if (components === "dmy") return { dateStyle: length === "full" ? "long" : length };
  if (components === "dmwy" && length === "full") return { dateStyle: "full" };
  const isShort = length === "short";
  const hasShortYear =
    isShort && /(?<!y)yy(?!y)/.test(inferTemplate({ dateStyle: "short" }, names));
  const month = monthWidth(components, length);
  return {
    ...(components.includes("d") && { day: "numeric" }),
    ...(/[mn]/.test(components) && { month }),
    ...(components.includes("w") && { weekday: length === "full" ? "long" : "short" }),
    ...(components.includes("y") && { year: hasShortYear ? "2-digit" : "numeric" }),
  };
}

function monthWidth(components: string, length: DateLength): Options["month"] {
  if (length === "short") return components.includes("n") ? "short" : "numeric";
  return length === "medium" ? "short" : "long";
}

/** The components that Intl has a style for, apart from the meridiem. */
const TIME_STYLES: Partial<Record<string, Options["timeStyle"]>> = {
  hm: "short",
  hms: "medium",
  hmsz: "long",
};

function timeOptions(components: string): Options {
  const timeStyle = TIME_STYLES[components.replace("a", "")];
  if (timeStyle) return { timeStyle };
  return {
    ...(/[ah]/.test(components) && { hour: "numeric" }),
    ...(components.includes("m") && { minute: "numeric" }),
    ...(components.includes("s") && { second: "numeric" }),
    ...(components.includes("z") && { timeZoneName: "short" }),
  };
}
