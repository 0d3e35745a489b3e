import { createI18n } from "../../../../src/messages/i18n/index.js";
import { flutter } from "../../../../src/messages/icu/index.js";

/** A translator that throws what it would report. */
export const translatorOf = (catalogs, locale, options = {}) =>
  createI18n({
    syntax: flutter,
    catalogs,
    timeZone: "UTC",
    onError(error) {
      throw error;
    },
    ...options,
  }).loadSync(locale);

/** Formats one message of a template. */
export function format(message, values, { locale = "en", placeholders, ...options } = {}) {
  const catalogs = { [locale]: { key: message, "@key": { placeholders } } };
  return translatorOf(catalogs, locale, { sourceLocale: locale, keepEmpty: true, ...options })(
    "key",
    values,
  );
}

export const formatValue = (declaration, v, options) =>
  format("{v}", { v }, { placeholders: { v: declaration }, ...options });
