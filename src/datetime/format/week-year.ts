import { invalidArgument } from "../../base/error.js";
import { forIntl, type Tag } from "../../locale/tag.js";
import type { Calendar } from "../calendar/calendar.js";

type Options = Intl.DateTimeFormatOptions;

/** 31 December 2024, which is in the first week of 2025. */
const IN_NEXT_WEEK_YEAR = 1735603200000;

/**
 * A few of CLDR's patterns have the week's year (`Y`) by mistake, in Gaelic and Galician among
 * others. That is wrong around New Year, and V8 aborts the process when asked for its parts. This
 * gives the nearest options whose pattern is sound.
 */
export function withoutWeekYear(options: Options, tag: Tag, { intlId }: Calendar): Options {
  const { dateStyle, timeStyle, ...rest } = options;
  if (!dateStyle && !rest.year && !rest.era) return options;
  // The other calendars share their patterns with the Buddhist one, where the mistake shows.
  const calendar = intlId === "gregory" ? intlId : "buddhist";
  const isSound = (candidate: Options): boolean => {
    const format = new Intl.DateTimeFormat(forIntl(tag), {
      ...candidate,
      calendar,
      numberingSystem: "latn",
      timeZone: "UTC",
    });
    return !/2025|(?<!\d)25(?!\d)/.test(format.format(IN_NEXT_WEEK_YEAR));
  };
  const components: Options = {
    ...rest,
    ...(dateStyle && { year: "numeric", day: "numeric" }),
    ...(dateStyle === "full" && { weekday: "long" }),
    ...(timeStyle && { hour: "numeric", minute: "numeric" }),
  };
  const others = (["long", "short", "numeric"] as const).map((month) => ({ ...components, month }));
  const sound = [options, ...others].find(isSound);
  if (!sound)
    throw invalidArgument("locale", "one with a sound pattern for these components", tag.spec);
  return sound;
}
