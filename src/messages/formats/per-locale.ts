import { BoundedCache } from "../../base/bounded-cache.js";
import { forIntl } from "../../locale/tag.js";
import type { FormatContext } from "../tree/tree.js";

type LocaleAndZone = Pick<FormatContext, "locale" | "timeZone">;

export type PerLocale<Made> = (where?: LocaleAndZone) => Made;

/** The cache is small, because each formatter holds tens of kilobytes outside the heap. */
const formatters = /* @__PURE__ */ new BoundedCache<unknown>(256);

/**
 * Caches an `Intl` object for each locale and time zone, as creating one is slow. `key` must
 * describe the object fully. With no locale, the object is created for English, which validates its
 * options.
 */
export function perLocale<Made>(
  key: string,
  create: (locale: string, timeZone: string | undefined) => Made,
): PerLocale<Made> {
  let last: (LocaleAndZone & { value: Made }) | undefined;
  return ({ locale, timeZone } = { locale: "en", timeZone: undefined }) => {
    if (last?.locale !== locale || last.timeZone !== timeZone) {
      const fullKey = `${locale} ${timeZone} ${key}`;
      const zone = timeZone === "local" ? undefined : timeZone;
      const value =
        formatters.get(fullKey) ?? formatters.set(fullKey, create(forIntl(locale), zone));
      last = { locale, timeZone, value: value as Made };
    }
    return last.value;
  };
}
