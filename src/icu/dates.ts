import { getDateTimeFormatOptions, parseDateTokens } from "@messageformat/date-skeleton";
import { invalidArgument } from "../base/error.js";
import { forIntl } from "../locale/tag.js";
import { type Context, type Formatter, perContext } from "./context.js";

/** The named styles as skeletons, with the fields that `intl-messageformat` gives them. */
const NAMED_STYLES = new Map([
  ["date ", "yMd"],
  ["date short", "yyMd"],
  ["date medium", "yMMMd"],
  ["date long", "yMMMMd"],
  ["date full", "yMMMMEEEEd"],
  ["time ", "jms"],
  ["time short", "jm"],
  ["time medium", "jms"],
  ["time long", "jmsz"],
  ["time full", "jmsz"],
]);

/** The formatter of `{d, date, style}` or `{d, time, style}`. Throws if the style is unsupported. */
export function dateStyle(kind: string, style: string): (context: Context) => Formatter {
  const skeleton = style.startsWith("::")
    ? style.slice(2).trim()
    : NAMED_STYLES.get(`${kind} ${style}`);
  if (!skeleton) throw new Error("use short, medium, long, full or a skeleton such as ::yMMMd");
  const options = getDateTimeFormatOptions(parseDateTokens(skeleton), (_type, message) => {
    throw new Error(message);
  });
  return perContext(`date ${skeleton}`, ({ tag, timeZone }) => {
    const format = new Intl.DateTimeFormat(forIntl(tag), {
      ...options,
      timeZone: timeZone === "local" ? undefined : timeZone,
    });
    return (value, name) => format.format(toDate(value, name));
  });
}

function toDate(value: unknown, name: string): Date {
  const { epochMilliseconds = value } = Object(value) as { epochMilliseconds?: unknown };
  const isInstant = epochMilliseconds instanceof Date || typeof epochMilliseconds === "number";
  const date = new Date(isInstant ? epochMilliseconds : NaN);
  if (!Number.isNaN(date.getTime())) return date;
  throw invalidArgument(`the value of {${name}}`, "a valid Date, or milliseconds", value);
}
