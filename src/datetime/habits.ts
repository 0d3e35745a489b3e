import { BoundedCache } from "../base/bounded-cache.js";
import { forIntl, type LocaleTag } from "../locale/tag.js";

/** A locale's default calendar, digits and clock, under Intl's names. */
export interface Habits {
  calendar: string;
  numberingSystem: string;
  clock: "12" | "24";
}

const known = /* @__PURE__ */ new BoundedCache<Habits>();

export function habitsOf(tag: LocaleTag): Habits {
  const habits = known.get(tag.spec);
  if (habits) return habits;
  const format = new Intl.DateTimeFormat(forIntl(tag.spec), { hour: "numeric", timeZone: "UTC" });
  const { calendar, numberingSystem, hour12 } = format.resolvedOptions();
  return known.set(tag.spec, { calendar, numberingSystem, clock: hour12 ? "12" : "24" });
}
