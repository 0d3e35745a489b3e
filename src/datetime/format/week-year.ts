// A few of CLDR's patterns have the week's year (`Y`) by mistake, in Gaelic and Galician among
// others. That is wrong around New Year, and V8 aborts the process when asked for its parts.
import { inDigits } from "./digits.js";

type Options = Intl.DateTimeFormatOptions;

/** 31 December 2024, which is in the first week of 2025. */
const IN_NEXT_WEEK_YEAR = 1735603200000;

/**
 * Whether a Gregorian or Buddhist format prints 25 or 2025 for that day. Its true Buddhist year, 2567,
 * has a 25 too, and is taken out first.
 */
export function showsWeekYear(format: Intl.DateTimeFormat, digits: string[] | undefined): boolean {
  const printed = format.format(IN_NEXT_WEEK_YEAR).replace(inDigits("2567", digits), "");
  return printed.includes(inDigits("25", digits));
}

/** The options themselves, and then the most similar options that lead to other patterns. */
export function alternativesTo(options: Options): Options[] {
  const { dateStyle, timeStyle, ...rest } = options;
  const components: Options = {
    ...rest,
    ...(dateStyle && { year: "numeric", day: "numeric" }),
    ...(dateStyle === "full" && { weekday: "long" }),
    ...(timeStyle && { hour: "numeric", minute: "numeric" }),
  };
  const others = (["long", "short", "numeric"] as const).map((month) => ({ ...components, month }));
  return [options, ...others];
}
