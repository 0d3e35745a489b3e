import { invalidArgument } from "../../base/error.js";
import type { LocaleLike } from "../../base/language-tag.js";
import type { CalendarName } from "../calendar/calendars.js";
import type { Ready } from "../ready.js";
import type { TimeZone } from "../time-zone.js";
import type { DateFmt } from "./date-fmt.js";

/** Roughly how long a formatted date is. It does not choose the components. */
export type DateLength = "short" | "medium" | "long" | "full";

export const LENGTHS: readonly DateLength[] = ["short", "medium", "long", "full"];

/** Options of {@link DateFmt}. */
export interface DateFmtOptions extends Ready<DateFmt> {
  /** The default is the default locale. */
  locale?: LocaleLike;
  /** The default is the locale's. */
  calendar?: CalendarName;
  /** The default is that of `setDefaults`, else the zone of the `locale` option, else the local one. */
  timezone?: string | TimeZone;
  /** The default is `"date"`. */
  type?: "date" | "time" | "datetime";
  /** The default is `"short"`. */
  length?: DateLength;
  /** Letters of `dmwy` and `n`, or an ICU skeleton. The default is `"dmy"`. */
  date?: string;
  /** Letters of `ahmsz`, or an ICU skeleton. The default is `"ahm"`. */
  time?: string;
  /** The default is the locale's, or with a template, the template's. */
  clock?: "12" | "24";
  /** A fixed format, in place of `type`, `length`, `date` and `time`. */
  template?: string;
  /** Whether to use the digits of the locale's script. The default is the locale's habit. */
  useNative?: boolean;
  /** Which parts of the day the code `a` tells apart. */
  meridiems?: "default" | "gregorian" | "chinese" | "ethiopic";
  /** Ignored: names and patterns always come from Intl. */
  useIntl?: boolean;
}

/** Each component, and the letters that stand for it. A skeleton may have the other kind's too. */
const DATE_LETTERS = { d: /d/i, m: /[mMLl]/, n: /n/i, w: /[wEec]/, y: /[yYur]/ };
const TIME_LETTERS = { a: /[abBjC]/, h: /[hHkKjJC]/, m: /m/, s: /s/, z: /[zZvVOxX]/ };

/** The components that a string of letters or a skeleton names, in alphabetical order. */
export function toComponents(kind: "date" | "time", given: string): string {
  if (typeof given === "string" && /^[a-eGhHj-nr-sSu-zB-EJ-OVXYZ]+$/.test(given)) {
    // In a skeleton of both kinds, `m` is the minute.
    const letters = kind === "date" && /[hHkKjJ]/.test(given) ? given.replaceAll("m", "") : given;
    const table = kind === "date" ? DATE_LETTERS : TIME_LETTERS;
    const components = Object.entries(table).flatMap(([component, pattern]) =>
      pattern.test(letters) ? component : [],
    );
    if (components.length) return components.join("");
  }
  throw invalidArgument(
    kind,
    `letters of ${kind === "date" ? "dmwy" : "ahmsz"}, or a skeleton`,
    given,
  );
}
