import { createInstance } from "i18next";
import { createI18n as createVueI18n } from "vue-i18n";
import { describe, expect, test } from "vitest";
import { bothOf } from "../../tools/compile/support.js";

/** Each project is compiled once. */
const projects = new Map();
function projectOf(...description) {
  const id = JSON.stringify(description);
  return projects.get(id) ?? projects.set(id, bothOf(...description)).get(id);
}

describe.each(["parsed", "compiled"])("with %s catalogs", (kind) => {
  const load = (files, config) => projectOf(files, config)[kind].i18n.load("en");
  const en = {
    files: "{count, plural, one {# file} other {# files}}",
    owned: "{name} has {count, plural, one {<b># file</b>} other {<b># files</b>}}",
    save: "Save {name}",
    settings: { account: { title: "Account of {name}", link: "<b>Edit</b>" } },
  };
  const icu = () => load({ "en.json": en }, { syntax: "icu", locales: ["en"] });
  const name = "Ada";

  test.each([
    [["files", 1], "1 file"],
    [["files", 0], "0 files"],
    [["files", 3n], "3 files"],
    [["files", { count: 1 }, 3], "1 file"],
    [["owned", { name }, 3], "Ada has <b>3 files</b>"],
    [["owned", new Map([["name", name]]), 1], "Ada has <b>1 file</b>"],
    [["save", "Keep {name}", { name }], "Save Ada"],
    [["absent", "Keep {name}", { name }], "Keep Ada"],
    [["absent", "{count} left", 3], "3 left"],
    [["absent", ""], ""],
    [[{ id: "save", defaultMessage: "Keep" }, { name }], "Save Ada"],
    [[{ id: "absent", defaultMessage: "Keep {name}" }, { name }], "Keep Ada"],
    [[{ id: "files" }, 2], "2 files"],
    [[{ id: "absent" }], "absent"],
    [["absent", { defaultValue: "only in i18next" }], "absent"],
  ])("t(...%o) is %j, the second time too", async (call, expected) => {
    const t = await icu();
    expect([t(...call), t(...call), t.rich(...call).join("")]).toEqual(Array(3).fill(expected));
  });

  test("each call has its own default text", async () => {
    const t = await icu();
    expect([t("x", "One"), t("x", "Two"), t("x")]).toEqual(["One", "Two", "x"]);
  });

  test.each([[[5]], [[{ defaultMessage: "No id" }]], [["save", true]]])(
    "t(...%j) is refused",
    async (call) => {
      const t = await icu();
      expect(() => t(...call)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
    },
  );

  test("a scope has every member of t", async () => {
    const account = (await icu()).scope("settings").scope("account");
    expect(account("title", { name })).toBe("Account of Ada");
    expect(account({ id: "absent", defaultMessage: "None" })).toBe("None");
    expect(account.rich("link", { b: (parts) => ({ parts }) })).toEqual([{ parts: ["Edit"] }]);
    expect([account.has("title"), account.has("save")]).toEqual([true, false]);
    expect([account.locale, account.direction]).toEqual(["en", "ltr"]);
  });

  test("a function for a variable is a part of rich text, and not its source code", async () => {
    const node = () => "node";
    expect((await icu()).rich("save", { name: node })).toEqual(["Save ", node]);
  });

  test.each([
    [["apples", 0]],
    [["apples", 1]],
    [["apples", 5]],
    [["owned", { name }, 2]],
    [["absent", "None"]],
  ])("t(...%j) is as in vue-i18n", async (call) => {
    const en = { apples: "none | one | {n} apples", owned: "{name}: one | {name}: {count}" };
    const t = await load({ "en.json": en }, { syntax: "vue-i18n", locales: ["en"] });
    const theirs = createVueI18n({
      legacy: false,
      locale: "en",
      messages: { en },
      missingWarn: false,
    });
    expect(t(...call)).toBe(theirs.global.t(...call));
  });

  describe.each([":", "::", false])("as in i18next, with the nsSeparator %j", (nsSeparator) => {
    const translation = { Pod: "a pod", hi: "Hi, {{name}}", menu: { open: "Open" } };
    const glossary = {
      Pod: "The Pod",
      box_one: "a box",
      box_other: "{{count}} boxes",
      menu: { open: "Unfold" },
    };
    const names = ["translation", "glossary"];
    const ours = () =>
      load(
        { "en/translation.json": translation, "en/glossary.json": glossary },
        {
          syntax: "i18next",
          locales: ["en"],
          path: "{locale}/{name}.json",
          names,
          syntaxOptions: { nsSeparator },
        },
      );
    const theirs = createInstance();
    theirs.init({
      lng: "en",
      ns: names,
      nsSeparator,
      resources: { en: { translation, glossary } },
      initAsync: false,
    });
    const forms = { defaultValue_one: "one", defaultValue_other: "{{count}} of them" };

    test("ns and the default texts", async () => {
      const calls = [
        ["Pod", { ns: "glossary" }],
        ["Pod"],
        ["Pod", { ns: "glossary", defaultValue: "Default" }],
        ["Pod", "Default", { ns: "glossary" }],
        ["hi", { ns: "glossary", defaultValue: "Hello, {{name}}", name }],
        ["hi", { ns: "glossary" }],
        ["hi", "Hello", { name }],
        ["box", { ns: "glossary", count: 2 }],
        ["absent", "Hello, {{name}}", { name }],
        ["absent", "Second", { defaultValue: "Third" }],
        ["absent", { defaultValue: "" }],
        ...[0, 1, 2].map((count) => ["absent", { count, ...forms }]),
        ["absent", { count: 0, ...forms, defaultValue_zero: "none" }],
        ["absent", { count: 1, defaultValue: "one", defaultValue_other: "many" }],
        ["absent", { count: 1, defaultValue: "any", defaultValue_one: "one" }],
        [
          "absent",
          {
            count: 2,
            ordinal: true,
            defaultValue_ordinal_two: "2nd",
            defaultValue_ordinal_other: "nth",
          },
        ],
        ["absent", { count: 2, ordinal: true, ...forms }],
        ...(nsSeparator ? [[`translation${nsSeparator}Pod`, { ns: "glossary" }]] : []),
      ];
      const t = await ours();
      const results = (translate) =>
        calls.map((call) => [call, translate(...structuredClone(call))]);
      expect(results(t)).toEqual(results(theirs.t));
    });

    test("a scope is getFixedT", async () => {
      const t = await ours();
      const inGlossary = theirs.getFixedT(null, "glossary");
      expect(t.scope("glossary")("box", 2)).toBe(inGlossary("box", { count: 2 }));
      expect(t.scope("menu")("open")).toBe(theirs.getFixedT(null, null, "menu")("open"));
      expect(t.scope("glossary").scope("menu")("open")).toBe(
        theirs.getFixedT(null, "glossary", "menu")("open"),
      );
      expect(t.scope("glossary")("Pod", { ns: "translation" })).toBe(
        inGlossary("Pod", { ns: "translation" }),
      );
      expect(t.scope("menu")("open", { ns: "glossary" })).toBe(
        theirs.getFixedT(null, null, "menu")("open", { ns: "glossary" }),
      );
    });
  });
});
