import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cldrFile, supplemental } from "../../scripts/lib/cldr.js";
import { ilib } from "../../src/ilib/index.js";
import { MemoryLoader, negotiateLocale, ResBundle } from "../../src/index.js";
import { createI18n, i18next } from "../../src/messages/i18n/index.js";

const catalogsOf = (names) => Object.fromEntries(names.map((name) => [name, { key: name }]));

/** The catalog that each interface reads. The source language is none of theirs. */
const byI18n = (wanted, names, sourceLocale = "tlh") =>
  createI18n({ syntax: i18next, catalogs: catalogsOf(names), sourceLocale }).loadSync(wanted)(
    "key",
  );

function byBundle(locale, names, sourceLocale = "tlh", wrap = (loader) => loader) {
  const files = Object.fromEntries(names.map((name) => [`${name}.json`, { key: name }]));
  const loader = wrap(new MemoryLoader(files));
  return new ResBundle({ locale, sourceLocale, loader }).getStringJS("key");
}

/** A loader that cannot tell which files it has. */
const blind = (loader) => ({ loadFiles: (paths) => loader.loadFiles(paths, true) });

test.each([
  ["sr-Latn", "sr sr-Latn-RS", "sr-Latn-RS"],
  ["sr-ME", "sr sr_RS@latin", "sr_RS@latin"],
  ["es-AR", "es-ES es-MX", "es-MX"],
  ["es-CL", "es-ES es-419", "es-419"],
  ["pt-MZ", "pt-BR pt-PT", "pt-PT"],
  ["en-NZ", "en-US en-GB", "en-GB"],
  ["en-DE", "en en-001 en-150", "en-150"],
  ["be-Latn", "be be_BY@latin", "be_BY@latin"],
  ["be", "be@latin be_BY", "be_BY"],
  ["zh-MO", "zh-TW zh-HK", "zh-HK"],
  ["zh-MO", "zh-Hant zh-Hant-HK", "zh-Hant-HK"],
  ["sh", "sr sr-Latn", "sr-Latn"],
  ["sr-Latn-BA", "sr sh", "sh"],
  ["cnr", "sr sr-Latn", "sr-Latn"],
  ["deu-AT", "de de-AT", "de-AT"],
  ["cmn-TW", "zh zh-TW", "zh-TW"],
  ["prs", "fa fa-AF", "fa-AF"],
  ["en-UK", "en en-GB", "en-GB"],
  ["tl", "fil tl", "tl"],
  ["ko-Hang", "ko", "ko"],
  ["en", "en@pirate en", "en"],
  ["en-US", "en@quot en@pirate en", "en"],
  ["en-US", "en@pirate en-US", "en-US"],
  ["en@pirate", "en en@pirate", "en@pirate"],
  ["en_GB@quot", "en en@quot", "en@quot"],
  ["sr@ijekavian", "sr sr@ijekavianlatin sr@ijekavian", "sr@ijekavian"],
  ["sr_BA@ijekavianlatin", "sr@ijekavian sr@latin sr@ijekavianlatin", "sr@ijekavianlatin"],
  ["de_DE@euro", "de de-DE", "de-DE"],
  ["zh_CN_#Hans", "zh-TW zh-CN", "zh-CN"],
])("%s among %s is %s in every interface", (wanted, list, expected) => {
  const names = list.split(" ");
  expect([
    negotiateLocale(wanted, names),
    byI18n(wanted, names),
    byBundle(wanted, names),
    byBundle(wanted, names, "tlh", blind),
  ]).toEqual(Array(4).fill(expected));
});

test("a catalog with a modifier fills no gap of the one without", () => {
  const catalogs = { "de@formal": { key: "Sie" }, "de@quot": { key: "„“" }, de: {}, en: {} };
  expect(createI18n({ syntax: i18next, catalogs }).loadSync("de")("key")).toBe("key");
});

test.each([
  ["en, en-US;q=0", "en-US en-GB", "en-GB"],
  ["en-US;q=0, en", "en-US", undefined],
  ["en, en-US;q=0", "en-US en", "en"],
  ["de-AT, de;q=0.0, fr;q=0.1", "de de-DE fr", "fr"],
  ["en-GB, en;q=0", "en en-GB", "en-GB"],
  ["zh-TW, zh-Hant;q=0, zh;q=0.5", "zh-Hant-HK zh-CN", "zh-CN"],
  ["de-AT, *;q=0", "de", "de"],
])("a weight of 0 refuses: %s among %s is %s", (header, list, expected) => {
  expect(negotiateLocale(header, list.split(" "))).toBe(expected);
});

describe("a bundle and createI18n choose the same catalog", () => {
  const { full } = cldrFile("availableLocales").availableLocales;
  const known = [...full, ...cldrFile("defaultContent").defaultContent];
  const OTHER_SPELLINGS = { zh: "zh-CN zh-TW zh-HK zh-MO zh-SG", sr: "sh sr-RS sr-ME", fil: "tl" };
  const families = "ar az de en es fil fr ja kk nb,nn,no pa pt sr uz zh"
    .split(" ")
    .map((family) => [
      ...known.filter((tag) => family.split(",").includes(tag.split("-")[0])),
      ...(OTHER_SPELLINGS[family]?.split(" ") ?? []),
    ]);
  // A bundle cannot list its files, and does not ask for English in Deseret.
  const tags = (family) => fc.constantFrom(...family.filter((tag) => !/Dsrt|Shaw/.test(tag)));
  const cases = fc
    .constantFrom(...families)
    .chain((family) =>
      fc.tuple(
        tags(family),
        fc.uniqueArray(tags(family), { maxLength: 4 }),
        fc.constantFrom("tlh", "en", "en-US", "en-GB"),
      ),
    );

  test("apart from ilib's last resort, the language in another script", () => {
    fc.assert(
      fc.property(cases, ([wanted, names, source]) => {
        const [chosen, inBundle] = [byI18n, byBundle].map((by) => by(wanted, names, source));
        const isLastResort =
          negotiateLocale(wanted, names) === undefined && inBundle === wanted.split("-")[0];
        if (!isLastResort) expect(inBundle).toBe(chosen);
      }),
    );
  });
});

describe("CLDR's data, for every language", () => {
  const { likelySubtags } = supplemental("likelySubtags");
  const { languageAlias } = supplemental("aliases").metadata.alias;
  const { scriptMetadata } = cldrFile("scriptMetadata");
  const tags = Object.keys(likelySubtags).filter(
    (tag) => /^(?!und|zxx)[a-z]+(-[A-Z]{2})?$/.test(tag) && !(tag in languageAlias),
  );
  const scriptOf = (tag) => likelySubtags[tag].split("-")[1];

  test("a tag takes its likely script, and no other", () => {
    const wrong = tags.filter((tag) => {
      const [own, other] = [scriptOf(tag), "Dupl"].map(
        (script) => `${tag.split("-")[0]}-${script}`,
      );
      return negotiateLocale(tag, [other, own]) !== own || negotiateLocale(tag, [other]);
    });
    expect([tags.length > 7000, wrong]).toEqual([true, []]);
  });

  test("its direction is that of the script", () => {
    const directionOf = (sourceLocale) =>
      createI18n({ syntax: i18next, catalogs: {}, sourceLocale }).loadSync().direction;
    const isRtl = (tag) => scriptMetadata[scriptOf(tag)]?.rtl === "YES";
    expect(tags.filter((tag) => directionOf(tag) !== (isRtl(tag) ? "rtl" : "ltr"))).toEqual([]);
    expect(["azb", "pnb", "prs", "ur-Aran", "ar-Latn"].map(directionOf).join()).toBe(
      "rtl,rtl,rtl,rtl,ltr",
    );
  });

  test("an alias and what it stands for serve each other", () => {
    const pairs = Object.entries(languageAlias)
      .filter(([code]) => /^[a-z]+$/.test(code))
      .map(([code, { _replacement }]) => [code, _replacement]);
    const serves = (wanted, available) => negotiateLocale(wanted, [available]) === available;
    expect(pairs.filter(([code, tag]) => !serves(code, tag) || !serves(tag, code))).toEqual([]);
  });

  test("a parent in the same language comes before the bare language", () => {
    const parents = Object.entries(supplemental("parentLocales").parentLocales.parentLocale).filter(
      ([child, parent]) => parent.startsWith(child.slice(0, 3)),
    );
    const wrong = parents.filter(
      ([child, parent]) => negotiateLocale(child, [child.replace(/-\w+$/, ""), parent]) !== parent,
    );
    expect([parents.length > 100, wrong]).toEqual([true, []]);
  });
});

describe("a variant in capitals", () => {
  const path = "de/DE/SAP/strings.json";
  const read = (loader) => new ResBundle({ locale: "de-DE-SAP", loader }).getStringJS("key");

  test("is found by a MemoryLoader, and by a loader that takes paths as they are", () => {
    const exact = {
      loadFiles: (paths) => paths.map((each) => (each === path ? { key: 1 } : null)),
    };
    expect([read(new MemoryLoader({ [path]: { key: 1 } })), read(exact)]).toEqual(["1", "1"]);
  });

  test("is found in ilib.data, and kept by getLocFiles", () => {
    ilib.data.strings_de_DE_SAP = { key: "built in" };
    expect(read(new MemoryLoader())).toBe("built in");
    delete ilib.data.strings_de_DE_SAP;
    expect(ilib.getLocFiles("de-DE-SAP", "strings.json")).toContain(path);
  });
});

test("ARB's notes are no messages", () => {
  const catalog = { "@@locale": "de", "a.b": "A", "@a.b": { description: "note" }, "@me": "ich" };
  const bundle = new ResBundle({ locale: "de", loader: new MemoryLoader({ "de.json": catalog }) });
  const t = createI18n({ syntax: i18next, catalogs: { de: catalog } }).loadSync("de");
  const keys = ["@@locale", "@a.b.description", "a.b", "@me"];
  expect(keys.map((key) => bundle.containsKey(undefined, key))).toEqual([false, false, true, true]);
  expect(keys.map(t.has)).toEqual([false, false, true, true]);
});
