// A date's parts may be in an object with other members, such as a title. But a member that was
// meant as a part must not be ignored, because that part would silently take its lowest value.
import { IStringError, show } from "../../base/error.js";
import { type DateComponents, PARTS } from "./parts.js";

/**
 * Each member, and its names in other libraries, in lower case. Plurals such as `days` count as
 * typos.
 */
const OTHER_NAMES: [member: keyof DateComponents, names: RegExp][] = [
  ["year", /^(?:y|yr|yyyy|fullyear|erayear|weekyear|cycle|cycleyear)$/],
  ["month", /^(?:mo|mon|monthcode|monthindex|quarter)$/],
  ["day", /^(?:d|dd|date|dates|mday|dayof.+|ordinal|(?:iso)?week.*)$/],
  ["hour", /^(?:h|hh|hrs?|hourofday|time)$/],
  ["minute", /^(?:m|mm|mins?)$/],
  ["second", /^(?:s|ss|secs?)$/],
  ["millisecond", /^(?:ms|msecs?|millis?)$/],
  ["leapMonth", /^(?:leap|isleapmonth)$/],
  ["timezone", /^(?:tz|tzid|zone|zoneid|timezoneid|offset|utcoffset)$/],
  ["calendar", /^calendarid$/],
];

const KNOWN = /* @__PURE__ */ new Set<string>([
  ...PARTS,
  ...["leapMonth", "dst", "timezone", "timeZone", "type", "calendar"],
]);

export function refuseStrayMembers(date: DateComponents): void {
  for (const key of Object.keys(date)) {
    if (KNOWN.has(key)) continue;
    const value: unknown = date[key as keyof DateComponents];
    if (value === undefined || typeof value === "function") continue;
    const meant = missingMemberLike(key.toLowerCase().replaceAll("_", ""), date);
    const mayBeMonthOrDay = typeof value === "number" && date.year != null && date.day == null;
    if (!meant && !mayBeMonthOrDay) continue;
    const hint = meant ? `use ${meant}` : `its parts are ${PARTS.join(", ")}`;
    throw new IStringError("INVALID_ARGUMENT", `a date has no member ${show(key)}: ${hint}`);
  }
}

/** The member that a lower-case name was probably meant as, if the date lacks that member. */
function missingMemberLike(name: string, date: DateComponents): string | undefined {
  const given = {
    ...date,
    timezone: date.timezone ?? date.timeZone,
    calendar: date.calendar ?? date.type,
  };
  return OTHER_NAMES.find(
    ([member, names]) =>
      given[member] == null && (names.test(name) || isTypoOf(name, member.toLowerCase())),
  )?.[0];
}

/** Whether one letter, other than the first, is added, dropped, changed or swapped with the next. */
function isTypoOf(name: string, member: string): boolean {
  let same = 0;
  while (same < member.length && name[same] === member[same]) same++;
  const [rest, wanted] = [name.slice(same), member.slice(same)];
  const corrections = [
    rest.slice(1), // added
    wanted.charAt(0) + rest, // dropped
    wanted.charAt(0) + rest.slice(1), // changed
    rest.charAt(1) + rest.charAt(0) + rest.slice(2), // swapped
  ];
  return same > 0 && corrections.includes(wanted);
}
