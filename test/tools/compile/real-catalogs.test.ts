import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parsePo } from "../../../src/messages/i18n/index.js";
import { CATALOGS, hasCatalogs, hasIcuSample, ICU_SAMPLE, readJson } from "../../support/shared.js";
import { bothOf, compile, differences, evaluate } from "./support.js";

const COUNTS = [0, 1, 2, 5, 21, 1e6, 1.5, "2.50", "many"];

/** The forms are in the order of CLDR's categories. */
const ELK_RULES = {
  ar: (count) =>
    ["zero", "one", "two", "few", "many", "other"].indexOf(
      new Intl.PluralRules("ar").select(count),
    ),
  "ru-RU": (count) =>
    ["one", "few", "many", "other"].indexOf(new Intl.PluralRules("ru").select(count)),
};

function readSet(set, path) {
  const pattern = new RegExp(
    `^${path.replace("{locale}", "(?!pseudo|percent)([\\w@-]+)").replace("{name}", "(\\w+)")}$`,
  );
  const matches = readdirSync(`${CATALOGS}/${set}`, { recursive: true }).flatMap((file) =>
    pattern.test(file) ? [pattern.exec(file)] : [],
  );
  const spellings = [...new Set(matches.map(([, spelling]) => spelling))];
  return {
    files: Object.fromEntries(
      matches.map(([file]) => [file, readFileSync(`${CATALOGS}/${set}/${file}`, "utf8")]),
    ),
    locales: Object.fromEntries(
      spellings.map((spelling) => [spelling.replace("-KAB", ""), spelling]),
    ),
    names: path.includes("{name}") ? [...new Set(matches.map(([, , name]) => name))] : undefined,
    nameOf: (file) => pattern.exec(file)[2],
  };
}

function flat(catalog, prefix = "") {
  return Object.entries(catalog).flatMap(([key, value]) => {
    if (!key || key[0] === "@") return [];
    const isGroup = typeof value === "object" && value && !value.msgid_plural;
    return isGroup ? flat(value, `${prefix}${key}.`) : [[prefix + key, JSON.stringify(value)]];
  });
}

/** For each key of any locale: a call without values, and calls with every name that its messages have. */
function callsIn({ files, nameOf }) {
  const texts = new Map();
  for (const [file, text] of Object.entries(files)) {
    const prefix = nameOf(file) ? `${nameOf(file)}:` : "";
    for (const [written, message] of flat(
      file.endsWith(".po") ? parsePo(text) : JSON.parse(text),
    )) {
      for (const key of new Set([written, written.replace(/_(one|other)$/, "")])) {
        texts.set(
          prefix + key,
          `${texts.get(prefix + key) ?? written} ${message}${key === written ? "" : "{count}"}`,
        );
      }
    }
  }
  return [...texts].flatMap(([written, text]) => {
    const [key, context] = written.split("\u0004").reverse();
    const namesOf = (pattern) => Array.from(text.matchAll(pattern), ([, name]) => name);
    const names = [
      ...namesOf(/[{(]\s*(\w+)/g),
      ...(/%|\||msgid_plural/.test(text) ? ["count"] : []),
    ];
    const tags = namesOf(/<(\w+)/g).map((name) => [name, (parts) => ({ [name]: parts })]);
    const valuesWith = (value) => ({
      ...Object.fromEntries([...tags, ...names.map((name) => [name, value])]),
      context,
    });
    const isCounted = /plural|count|\||%/.test(text);
    const values = isCounted ? COUNTS : names.length || tags.length ? [3, { node: true }] : [];
    return [[key, { context }], ...values.map((value) => [key, valuesWith(value)])];
  });
}

/** Its source has a `select` with no `other`, which stops the compiler. */
function mendPhanpy(files, config) {
  const errors = compile(files, config).problems.filter(({ severity }) => severity === "error");
  expect(errors.map(({ file }) => file)).toEqual(["en.po"]);
  const lines = files["en.po"].split("\n");
  const at = errors[0].line - 1;
  const mended = lines[at].replaceAll(/\b(?:desc|filtered|density) \{/g, "other {");
  files["en.po"] = lines.with(at, mended).join("\n");
}

describe.skipIf(!hasCatalogs)("compiled catalogs give the results and events of createI18n", () => {
  test.each([
    ["seerr", "icu", "{locale}.json"],
    ["zulip", "icu", "messages_{locale}.json"],
    ["phanpy", "icu", "{locale}.po"],
    ["gallery", "flutter", "intl_{locale}.arb"],
    ["humanize", "gettext", "{locale}/LC_MESSAGES/humanize.po"],
    ["excalidraw", "i18next", "{locale}.json"],
    ["headlamp", "i18next", "{locale}/{name}.json"],
    ["webos", "choice", "{locale}/strings.json"],
    ["elk", "vue-i18n", "{locale}.json", { pluralRules: ELK_RULES }],
  ])("%s", async (set, syntax, path, syntaxOptions) => {
    const read = readSet(set, path);
    const { files, locales, names } = read;
    if (set === "phanpy") mendPhanpy(files, { syntax, path, locales });
    const both = bothOf(files, { syntax, path, locales, names, syntaxOptions });
    expect(both.problems.filter(({ severity }) => severity === "error")).toEqual([]);
    const calls = callsIn(read);
    expect(calls.length).toBeGreaterThan(300);
    for (const locale of new Set([...Object.keys(locales), "en"])) {
      expect((await differences(both, locale, calls)).slice(0, 3)).toEqual([]);
    }
  });
});

test.skipIf(!hasIcuSample)("compiled messages give all 560 sample results of ICU4C", async () => {
  const { cases } = readJson(ICU_SAMPLE);
  // A malformed translation shows the source's message.
  const files = { "eo.json": Object.fromEntries(cases.map((_, index) => [index, "ERROR"])) };
  for (const [index, [locale, source]] of cases.entries()) {
    (files[`${locale}.json`] ??= {})[index] = source;
  }
  const { files: output } = compile(files, { syntax: "icu", sourceLocale: "eo" });
  const i18n = evaluate(output, "index.js").createI18n({ timeZone: "UTC", onError() {} });
  // Versions of CLDR differ in which spaces do not break.
  const spaced = (text) => text.replace(/[\u00a0\u202f]/g, " ");
  const results = [];
  for (const [index, [locale, , n]] of cases.entries()) {
    results.push(spaced((await i18n.load(locale))(`${index}`, { n, d: n, s: "x" })));
  }
  expect(results).toHaveLength(560);
  expect(results).toEqual(cases.map(([, , , result]) => spaced(result)));
});
