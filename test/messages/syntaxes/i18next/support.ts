import { createInstance } from "i18next";
import old from "i18next-19";
import { createI18n, i18next } from "../../../../src/messages/i18n/index.js";

/** Our `t`, which throws what it would give to `onError`. */
export const ours = (catalog, { lng = "en", ...options } = {}) =>
  createI18n({
    syntax: i18next,
    catalogs: { [lng]: catalog },
    sourceLocale: lng,
    onError(error) {
      throw error;
    },
    ...options,
  }).loadSync(lng);

function start(engine, translation, { lng = "en", formats = {}, ...options } = {}) {
  engine.init({
    lng,
    resources: { [lng]: { translation } },
    fallbackLng: false,
    initAsync: false,
    initImmediate: false,
    returnEmptyString: false,
    interpolation: { escapeValue: false },
    ...options,
  });
  for (const [name, format] of Object.entries(formats)) engine.services.formatter.add(name, format);
  // i18next may change the values that it is given.
  return (key, values) => engine.t(key, { ...values });
}

export const current = (catalog, options) => start(createInstance(), catalog, options);
export const version19 = (catalog, options) => start(old.createInstance(), catalog, options);

/** A catalog in which each message is its own key. */
export const echoing = (keys) => Object.fromEntries(keys.map((key) => [key, `<${key}>`]));
