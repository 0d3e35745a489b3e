import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { po } from "gettext-parser";
import { createInstance } from "i18next";
import i18next19 from "i18next-19";
import { IntlMessageFormat } from "intl-messageformat";
import { describe, expect, test } from "vitest";
import { sampleParams } from "../../../bench/speed/sample-params.js";
import { createI18n, gettext, i18next, parsePo } from "../../../src/messages/i18n/index.js";
import { icu } from "../../../src/messages/icu/index.js";
import { FileLoader } from "../../../src/node/index.js";
import { ResBundle } from "../../../src/node/main.js";
import { askGettext } from "../../support/gnu-gettext.js";
import { hasGettext } from "../../support/references.js";
import { CATALOGS, hasCatalogs, readJson, spellingsIn } from "../../support/shared.js";

// Every key in every language of each set, beside the engine that the application uses.

function open(set, options) {
  const loader = new FileLoader(`${CATALOGS}/${set}`, { parsers: { po: parsePo } });
  return createI18n({ loader, onError: () => {}, ...options });
}

/** Rows of where, our result and theirs. */
function expectAgreement(rows, atLeast) {
  expect(rows.length).toBeGreaterThan(atLeast);
  expect(rows.filter(([, ours, theirs]) => ours !== theirs)).toEqual([]);
}

const poEntries = (file) =>
  Object.values(po.parse(readFileSync(file)).translations)
    .flatMap(Object.values)
    .filter(({ msgid }) => msgid);

function readMessages(file) {
  if (!file.endsWith(".po")) return readJson(file);
  const keyOf = ({ msgctxt, msgid }) => (msgctxt ? `${msgctxt}\u0004${msgid}` : msgid);
  return Object.fromEntries(poEntries(file).map((entry) => [keyOf(entry), entry.msgstr[0]]));
}

function flatKeys(catalog) {
  return Object.entries(catalog).flatMap(([key, value]) =>
    typeof value === "object" ? flatKeys(value).map((inner) => `${key}.${inner}`) : key,
  );
}

describe.skipIf(!hasCatalogs)("untouched catalogs give what their own engine gives", () => {
  test.each([
    ["seerr", "{locale}.json"],
    ["zulip", "messages_{locale}.json"],
    ["phanpy", "{locale}.po"],
  ])("%s, with intl-messageformat", (set, path) => {
    const locales = spellingsIn(set, new RegExp(`^${path.replace("{locale}", "(?!pseudo)(.*)")}$`));
    const i18n = open(set, { syntax: icu, locales, path });
    const read = (name) => readMessages(`${CATALOGS}/${set}/${path.replace("{locale}", name)}`);
    const rows = locales.flatMap((name) => {
      const locale = name.replace("_", "-");
      const t = i18n.loadSync(locale);
      const names = [...new Set([name, name.split(/[-_]/)[0], "en"])].filter((each) =>
        locales.includes(each),
      );
      const chain = names.map((each) => [each.replace("_", "-"), read(each)]);
      const keys = new Set(chain.flatMap(([, messages]) => Object.keys(messages)));
      return [...keys].map((key) => {
        const params = sampleParams(chain.map(([, messages]) => messages[key]).join(), 2);
        return [`${name} ${key}`, t(key, params), firstThatFormats(chain, key, params)];
      });
    });
    expectAgreement(rows, 2500);
  });

  /** As react-intl falls back. Numbers are below 1,000, which every one of these locales writes alike. */
  function firstThatFormats(chain, key, params) {
    for (const [locale, messages] of chain) {
      // ICU reads an argument's type in any letter case, and intl-messageformat does not.
      const source = messages[key]?.replace(", Plural,", ", plural,");
      if (source && !/[{']/.test(source)) return source;
      try {
        if (source) {
          return new IntlMessageFormat(source, locale, {}, { ignoreTag: true }).format(params);
        }
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
      }
    }
    return key;
  }

  test.each([
    [
      "excalidraw",
      "{locale}.json",
      undefined,
      { en: "en", "de-DE": "de-DE", "ru-RU": "ru-RU", "pt-BR": "pt-BR", kab: "kab-KAB" },
    ],
    [
      "headlamp",
      "{locale}/{name}.json",
      ["translation", "glossary"],
      { en: "en", de: "de", fr: "fr", "zh-TW": "zh-tw" },
    ],
  ])("%s, with i18next", (set, path, names, locales) => {
    const i18n = open(set, { syntax: i18next, locales, path, names });
    const namespaces = names ?? ["translation"];
    const read = (spelling, name) =>
      readJson(`${CATALOGS}/${set}/${path.replace("{locale}", spelling).replace("{name}", name)}`);
    const resources = Object.fromEntries(
      Object.entries(locales).map(([tag, spelling]) => [
        tag,
        Object.fromEntries(namespaces.map((name) => [name, read(spelling, name)])),
      ]),
    );
    const engine = createInstance();
    engine.init({
      resources,
      fallbackLng: "en",
      nsSeparator: false,
      initAsync: false,
      returnEmptyString: false,
      interpolation: { escapeValue: false },
    });
    const everything = JSON.stringify(resources).replace(/"\w+":\{/g, "");
    const values = Object.fromEntries(
      Array.from(everything.matchAll(/\{\{\s*(\w+)/g), ([, name]) => [name, `<${name}>`]),
    );

    const rows = Object.keys(locales).flatMap((lng) =>
      namespaces.flatMap((ns) => {
        const t = i18n.loadSync(lng);
        const keys = [lng, "en"].flatMap((each) => flatKeys(resources[each][ns]));
        return [...new Set(keys)].flatMap((written) => {
          const key = written.replace(/_(one|many|other)$/, "");
          return (key === written ? [undefined] : [0, 1, 2, 1e6]).map((count) => [
            `${lng} ${key}`,
            t(names ? `${ns}:${key}` : key, { ...values, count: count ?? "3" }),
            engine.t(key, {
              lng,
              ns,
              count: count ?? "3",
              replace: { ...values, count: count ?? "3" },
            }),
          ]);
        });
      }),
    );
    expectAgreement(rows, 2000);
  });

  test("headlamp with its plurals renamed for version 3, with i18next 19", () => {
    const rename = (key) => key.replace(/_one$/, "").replace(/_other$/, "_plural");
    const rows = ["en", "de", "fr"].flatMap((lng) => {
      const written = Object.entries(readJson(`${CATALOGS}/headlamp/${lng}/translation.json`));
      const translation = Object.fromEntries(written.map(([key, text]) => [rename(key), text]));
      const t = createI18n({ syntax: i18next, catalogs: { [lng]: translation } }).loadSync(lng);
      const engine = i18next19.createInstance();
      engine.init({
        lng,
        resources: { [lng]: { translation } },
        nsSeparator: false,
        keySeparator: false,
        initImmediate: false,
        returnEmptyString: false,
        interpolation: { escapeValue: false },
      });
      const names = JSON.stringify(translation).matchAll(/\{\{\s*(\w+)/g);
      const values = Object.fromEntries(Array.from(names, ([, name]) => [name, `<${name}>`]));
      const keys = Object.keys(translation).filter((key) => !key.endsWith("_plural"));
      return keys.flatMap((key) =>
        (`${key}_plural` in translation ? [0, 1, 1.5, 2] : [2]).map((count) => {
          const replace = { ...values, count };
          return [`${lng} ${key} ${count}`, t(key, replace), engine.t(key, { count, replace })];
        }),
      );
    });
    expectAgreement(rows, 1000);
  });

  test.skipIf(!hasGettext)("humanize, with GNU gettext", () => {
    const locales = spellingsIn("humanize", /(.*)/);
    const i18n = open("humanize", {
      syntax: gettext,
      locales,
      path: "{locale}/LC_MESSAGES/humanize.po",
    });
    const rows = locales.flatMap((name) => {
      const file = `${CATALOGS}/humanize/${name}/LC_MESSAGES/humanize.po`;
      const calls = poEntries(file).flatMap(
        ({ msgid: id, msgid_plural: plural, msgctxt: context }) =>
          (plural ? [0, 1, 2, 3, 11, 101] : [undefined]).map((count) => ({
            id,
            plural,
            context,
            count,
          })),
      );
      const theirs = askGettext(file, calls);
      return calls.map((call, index) => {
        const values = [7, 8];
        return [
          `${name} ${call.id} ${call.count}`,
          i18n.loadSync(name)(call.id, { ...values, ...call }),
          theirs[index].replace(/%[sd]/g, () => values.shift()),
        ];
      });
    });
    expectAgreement(rows, 500);
  });

  test("webos, with ilib", () => {
    const IlibBundle = createRequire(import.meta.url)("ilib/lib/ResBundle.js");
    const basePath = `${process.cwd()}/${CATALOGS}/webos`;
    const rows = [
      "en-US",
      "en-GB",
      "de-DE",
      "ko-KR",
      "es-CO",
      "es-ES",
      "zh-Hans-CN",
      "zh-Hant-HK",
      "zh-Hant-TW",
    ].flatMap((locale) => {
      const [ours, theirs] = [ResBundle, IlibBundle].map(
        (Bundle) => new Bundle({ locale, basePath }),
      );
      return Object.keys(theirs.getResObj()).map((key) => [
        `${locale} ${key}`,
        ours.getStringJS(undefined, key),
        theirs.getStringJS(undefined, key),
      ]);
    });
    expectAgreement(rows, 10_000);
  });
});
