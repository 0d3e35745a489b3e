import fc from "fast-check";
import { expect, test } from "vitest";
import { bothOf } from "./support.js";

const TAGS =
  `en en-US en-GB en-AU en-IN en-DE en@pirate es es-ES es-MX es-AR es-419 pt pt-BR pt-PT pt-AO
  zh zh-CN zh-TW zh-HK zh-MO zh-Hant zh-Hans-HK sr sr-Latn sr-ME sr-Latn-RS sr@latin sr@ijekavian
  be be_BY@latin no nb nn he fil de de-CH de-DE-SAP ca ca-valencia az az-IR uz-Cyrl ar ar-EG`.split(
    /\s+/,
  );
const ONLY_WANTED =
  `iw in tl sh deu cmn zh-cmn-Hans zh-yue en-UK EN_gb de_DE.UTF-8 de_DE@euro es-US fr
  zh_CN_#Hans sr_RS_#Latn b+sr+Latn en-rGB ar-u-nu-latn en-US-u-ca-gregory en-x-a * C POSIX und 12`.split(
    /\s+/,
  );

const tag = fc.constantFrom(...TAGS, ...ONLY_WANTED, "");
const weighted = fc.tuple(tag, fc.constantFrom("", "", ";q=0", ";q=0.5", "; q=0.9"));
const header = fc.array(weighted, { maxLength: 4 }).map((all) => all.map((w) => w.join("")).join());

test("compiled catalogs choose the locale that createI18n does", async () => {
  const available = fc.uniqueArray(fc.constantFrom(...TAGS.slice(1)), { maxLength: 8 });
  const lists = fc.array(fc.oneof(header, fc.array(tag, { maxLength: 3 })), { maxLength: 15 });
  let compared = 0;
  const property = fc.asyncProperty(available, lists, async (others, wantedLists) => {
    const locales = ["en", ...others];
    const files = Object.fromEntries(locales.map((name) => [`${name}.json`, { name }]));
    const both = bothOf(files, { syntax: "icu", path: "{locale}.json", locales });
    // Two spellings of one locale are refused.
    if (!both.output) return;
    compared++;
    for (const wanted of [...TAGS, ...ONLY_WANTED, ...wantedLists]) {
      const [expected, actual] = await Promise.all(
        [both.parsed, both.compiled].map(async ({ i18n }) => {
          const t = await i18n.load(wanted);
          return [wanted, t.locale, t.direction, t("name")];
        }),
      );
      expect(actual).toEqual(expected);
    }
  });
  await fc.assert(property, { numRuns: 15, examples: [[["es-ES", "es"], []]] });
  expect(compared).toBeGreaterThan(10);
});
