import { formatChoice, pluralCategory, ResBundle } from "istring";
import { showCode } from "../code-block.js";
import { byId, element, live, row } from "../page.js";
import { example, literal } from "../source.js";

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
  const messages = LOCALES.map((locale, index) => {
    const template = byId("template").value || bundles[index].getStringJS("files");
    const text = formatChoice(template, n, { n }, { locale });
    return { locale, template, text, category: pluralCategory(n, locale) };
  });

  byId("messages").replaceChildren(
    ...messages.map(({ locale, template, text, category }) => {
      const result = element("bdi", element("b", text));
      result.lang = locale;
      const source = element("code", element("istring-ellipsis", template));
      return row(names.of(locale) ?? locale, category, result, source);
    }),
  );
  showCode("plurals", [
    'import { formatChoice, pluralCategory } from "istring";',
    "",
    `const n = ${literal(n)};`,
    ...messages.flatMap(({ locale, template, text, category }) => [
      example(`pluralCategory(n, ${literal(locale)})`, category),
      example(`formatChoice(${literal(template)}, n, { n }, ${literal({ locale })})`, text),
    ]),
  ]);
}
