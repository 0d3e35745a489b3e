import { isRecord, oneOf } from "../base/arguments.js";
import { BoundedCache } from "../base/bounded-cache.js";
import { invalidArgument } from "../base/error.js";
import type { LocaleLike } from "../base/locale-like.js";
import type { LoaderLike } from "../base/loader-contract.js";
import { isLocalizedText, type TextLike } from "../base/text.js";
import { type Settings, settings } from "./settings.js";
import { toTag } from "./tag.js";

/**
 * The defaults that {@link setDefaults} sets. A property that is given as `undefined` is reset.
 *
 * @category Locales
 */
export interface Defaults {
  /** The locale of calls and strings that are given none. Initially the environment's, else `en-US`. */
  locale?: LocaleLike;
  /** An IANA time zone, or `"local"`. */
  timeZone?: TextLike;
  /** Loads the application's data. Setting a new loader drops the plural rules from the old one. */
  loader?: LoaderLike;
  /** Whether a choice's range `a-b` includes `b`. Initially `"exclusive"`. */
  rangeEnd?: "exclusive" | "inclusive";
}

/**
 * Sets defaults for the whole process. If any value is invalid, nothing changes.
 *
 * @param defaults - The defaults to change. Those that are left out keep their value.
 * @throws `INVALID_ARGUMENT` for an unknown name or an invalid value. `INVALID_LOCALE` for a
 *   malformed locale.
 * @category Locales
 * @example
 * setDefaults({ locale: "ru", loader: new MemoryLoader({}) });
 */
export function setDefaults(defaults: Defaults): void {
  if (!isRecord(defaults)) throw invalidArgument("defaults", "an object", defaults);
  const checks = { locale: toTag, timeZone: toTimeZone, loader: toLoader, rangeEnd: toRangeEnd };
  const changes: Partial<Settings> = Object.fromEntries(
    Object.entries(defaults).map(([key, value]) => {
      const name = oneOf("a default's name", key, Object.keys(checks) as (keyof Defaults)[]);
      return [name, value === undefined ? undefined : checks[name](value as never)];
    }),
  );
  if ("loader" in changes && changes.loader !== settings().loader) forgetLoadedPlurals();
  Object.assign(settings(), changes);
}

export function forgetLoadedPlurals(): void {
  settings().loadedPlurals.clear();
  settings().resolvedPlurals.clear();
}

export function toRangeEnd(rangeEnd: unknown): "exclusive" | "inclusive" {
  return oneOf("rangeEnd", rangeEnd, ["exclusive", "inclusive"]);
}

export function toLoader(loader: LoaderLike): LoaderLike {
  if (typeof loader?.loadFiles === "function") return loader;
  throw invalidArgument("loader", "an object with a loadFiles method", loader);
}

export function toTimeZone(given: TextLike): string {
  const timeZone = isLocalizedText(given) ? given.toString() : given;
  if (typeof timeZone === "string" && (timeZone === "local" || isKnownZone(timeZone))) {
    return timeZone;
  }
  throw invalidArgument("timeZone", 'an IANA time zone or "local"', timeZone);
}

/** Cached, because asking Intl takes tens of microseconds. */
const knownZones = /* @__PURE__ */ new BoundedCache<boolean>();

export function isKnownZone(timeZone: string): boolean {
  return knownZones.get(timeZone) ?? knownZones.set(timeZone, askIntl(timeZone));
}

function askIntl(timeZone: string): boolean {
  try {
    // Without Intl there is no list to check against.
    if (typeof globalThis.Intl?.DateTimeFormat === "function") {
      new Intl.DateTimeFormat("en", { timeZone });
    }
    return true;
  } catch {
    return false;
  }
}
