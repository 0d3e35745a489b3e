import { createI18n, gettext, parsePo } from "../../../../src/messages/i18n/index.js";
import { poEntry } from "../../../support/gnu-gettext.js";

/** Formats a translation under its entry's flags. It throws what `onError` would get. */
export function formatFlagged(flags, message, params, { locale = "en", ...options } = {}) {
  const catalogs = { [locale]: parsePo(poEntry(flags, "key", message)) };
  const onError = (error) => {
    throw error;
  };
  return createI18n({ syntax: gettext, catalogs, onError, ...options }).loadSync(locale)(
    "key",
    params,
  );
}

/** The result, or `null` for an `IStringError`. */
export function resultOf(flags, message, params) {
  try {
    return formatFlagged(flags, message, params);
  } catch (error) {
    if (error.name !== "IStringError") throw error;
    return null;
  }
}
