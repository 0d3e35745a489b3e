import { createI18n as createVueI18n } from "vue-i18n";
import { createI18n, vueI18n } from "../../../../src/messages/i18n/index.js";

/** Our `t` for some catalogs, and the errors that it reports. */
export function open(catalogs, options = {}, locale = "en") {
  const errors = [];
  const onError = (error) => errors.push(error);
  const t = createI18n({ syntax: vueI18n, catalogs, onError, ...options }).loadSync(locale);
  return { t, errors };
}

/** vue-i18n's `t`, which gives `undefined` where it would throw. */
export function openTheirs(messages, options = {}, locale = "en") {
  const quiet = { missingWarn: false, fallbackWarn: false, warnHtmlMessage: false };
  const { global } = createVueI18n({ legacy: false, locale, messages, ...quiet, ...options });
  return (...args) => {
    try {
      return global.t(...args);
    } catch {
      return undefined;
    }
  };
}
