import { createI18n } from "istring/i18n";
import { icu } from "istring/icu";

/** Serves the server and the browser alike. The bundler gives each language a file of its own. */
export const i18n = createI18n({
  syntax: icu,
  catalogs: {
    en: () => import("./locales/en.json", { with: { type: "json" } }),
    ru: () => import("./locales/ru.json", { with: { type: "json" } }),
    ar: () => import("./locales/ar.json", { with: { type: "json" } }),
    ko: () => import("./locales/ko.json", { with: { type: "json" } }),
  },
  // Names and previews may run either way, whatever the direction of the message around them.
  isolate: true,
});
