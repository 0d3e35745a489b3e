import { BoundedCache } from "../../base/bounded-cache.js";
import { forIntl, type LocaleTag } from "../../locale/tag.js";

interface LocaleAndZone {
  tag: LocaleTag;
  timeZone: string | undefined;
}

export type PerLocale<Made> = (place?: LocaleAndZone) => Made;

/** Few, because each holds tens of kilobytes outside the heap. */
const made = /* @__PURE__ */ new BoundedCache<unknown>(256);

/**
 * Makes something of `Intl`'s once for each locale and zone, as that is slow. `key` must describe
 * it fully. Asked with no locale, it is made for English, which shows whether it can be made at all.
 */
export function perLocale<Made>(
  key: string,
  create: (locale: string, timeZone: string | undefined) => Made,
): PerLocale<Made> {
  let last: { tag?: LocaleTag; timeZone?: string; value: Made } | undefined;
  return (place) => {
    if (!last || last.tag !== place?.tag || last.timeZone !== place?.timeZone) {
      const { tag, timeZone } = place ?? {};
      const fullKey = `${tag?.spec ?? "en"} ${timeZone} ${key}`;
      const locale = tag ? forIntl(tag) : "en";
      const zone = timeZone === "local" ? undefined : timeZone;
      const value = made.get(fullKey) ?? made.set(fullKey, create(locale, zone));
      last = { tag, timeZone, value: value as Made };
    }
    return last.value;
  };
}
