import { formatChoice, pluralCategory, ResBundle } from "istring";
import { byId, element, live, row } from "../page.js";

const LOCALES = ["en", "fr", "ru", "pl", "ar", "hi", "ko"];
const names = new Intl.DisplayNames("en", { type: "language" });

export function startPlurals(): void {
  live("plurals", render);
}

async function render(): Promise<void> {
  const bundles = await Promise.all(
    LOCALES.map((locale) => ResBundle.create({ locale, basePath: "locales" })),
  );
  // As a string, "1.0" keeps its decimal, which changes the plural.
  const n = byId("count").value.trim();
  const rows = bundles.map((bundle, index) => {
    const locale = LOCALES[index];
    const template = byId("template").value || bundle.getStringJS("files");
    const result = element("bdi", element("b", formatChoice(template, n, { n }, { locale })));
    result.lang = locale;
    return row(
      names.of(locale) ?? locale,
      pluralCategory(n, locale),
      result,
      element("code", element("istring-ellipsis", template)),
    );
  });
  byId("messages").replaceChildren(...rows);
}
