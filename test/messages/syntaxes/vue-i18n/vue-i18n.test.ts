import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { vueI18n } from "../../../../src/messages/i18n/index.js";
import { partsOf } from "../../../../src/messages/tree/tree.js";
import { failure } from "../../../support/errors.js";
import { open, openTheirs } from "./support.js";

// engine.test.ts compares with vue-i18n itself. These are what it has no counterpart for.

test.each([
  ["me@example.org", 2, "{'@'}"],
  ["a }", 2, 'unmatched "}"'],
  ["{a", 2, 'expected "}", not the end'],
  ["a {", 3, "not the end"],
  ["{{a}}", 1, "expected a name"],
  ["{user.name}", 5, 'expected "}", not "."'],
  ["{'a\\n'}", 3, "valid escape"],
  ["{'\\U110000'}", 2, "valid escape"],
  ["a | | c", 4, "form is empty"],
  ["a @.uper:b", 2, 'the modifier "uper"'],
  ["@.constructor:b", 0, 'the modifier "constructor"'],
  ["@:(key)", 2, "@:{'key'}"],
])("%j is reported at %i, and the source is shown", (key, offset, reason) => {
  const { t, errors } = open({ en: { key: "source" }, de: { key } }, {}, "de");
  expect([t("key"), errors]).toEqual(["source", [failure("SYNTAX_ERROR", reason, { offset })]]);
});

test.each([
  [{ pluralizationRules: {} }, "pluralRules, modifiers"],
  [{ pluralRules: () => 0 }, "an object of functions"],
  [{ modifiers: { loud: "!" } }, "modifiers.loud must be a function"],
  [{ pluralRules: { iw: () => 0 } }, 'written "he"'],
])("the options %o are refused", (syntaxOptions, reason) => {
  expect(() => open({ en: {} }, { syntaxOptions })).toThrow(failure("INVALID_ARGUMENT", reason));
});

describe("plurals", () => {
  const key = "none | one | {n} or {count}";

  test.each([
    [{ count: 0.5 }, "0.5 or 0.5"],
    [{ n: 1.5 }, "1.5 or 1.5"],
    [{ count: 1n }, "one"],
    [new Map([["n", 7]]), "7 or 7"],
    [{ count: "1,000", n: 1000 }, "1000 or 1,000"],
  ])("%o gives %j", (values, expected) => {
    expect(open({ en: { key } }).t("key", values)).toBe(expected);
  });

  test("a message follows the rule of its own catalog, however that locale is spelt", () => {
    const catalogs = { en: { key, source: key }, pt_BR: { key } };
    const { t } = open(catalogs, { syntaxOptions: { pluralRules: { pt_br: () => 0 } } }, "pt-BR");
    expect([t("key", { n: 1 }), t("source", { n: 1 })]).toEqual(["none", "one"]);
  });

  test.each([3, -1, 0.5, undefined])("a rule that gives %s is reported", (index) => {
    const syntaxOptions = { pluralRules: { de: () => index } };
    const { t, errors } = open({ en: { key }, de: { key: "a | b | c" } }, { syntaxOptions }, "de");
    expect(t("key", { n: 1 })).toBe("one");
    expect(errors).toEqual([
      failure("INVALID_ARGUMENT", "for 1 in de must be an index from 0 to 2"),
    ]);
  });
});

describe("links", () => {
  test("a message from the source locale links to the reader's", () => {
    const { t } = open(
      { en: { hint: "Press @:save", save: "Save" }, de: { save: "OK" } },
      {},
      "de",
    );
    expect(t("hint")).toBe("Press OK");
  });

  test("a value that names no message stays text", () => {
    expect(open({ en: { key: "@:{to}" } }).t("key", { to: "{to} | @" })).toBe("{to} | @");
  });

  const chainOf = (length, linksTo, last) => ({
    ...Object.fromEntries(Array.from({ length }, (_, at) => [`k${at}`, linksTo(`k${at + 1}`)])),
    [`k${length}`]: last,
  });

  test.each([
    ["lead back", { k0: "@:k1", k1: "@.upper:k0" }, "is circular"],
    ["go on and on", chainOf(3000, (key) => `@:${key}`, "x"), "too many references"],
    ["double", chainOf(40, (key) => `@:${key} @:${key}`, "x"), "too many references"],
    ["repeat a long text", { k0: "@:k1 ".repeat(999), k1: "x".repeat(1e6) }, "characters"],
  ])("links that %s are reported", (_, en, reason) => {
    const { t, errors } = open({ en });
    expect(t("k0")).toBe("k0");
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining(reason)]);
  });

  test("a modifier that gives no text is reported", () => {
    const syntaxOptions = { modifiers: { broken: () => undefined } };
    const { t, errors } = open({ en: { key: "@.broken:a", a: "a" } }, { syntaxOptions });
    expect([t("key"), errors]).toEqual(["key", [failure("INVALID_ARGUMENT", "modifiers.broken")]]);
  });

  test("capitalize reaches an isolated value, and a letter outside the BMP", () => {
    const { t } = open({ en: { key: "@.capitalize:a", a: "{0}" } }, { isolate: true });
    expect(t("key", ["\u{1e922}"])).toBe("\u2068\u{1e900}\u2069");
  });
});

test.each([
  ...["list[0]", "list[ 1 ]", "list.1", "list[2]", "list[x]", "list[0", "list[0]x", "list[]"],
  ...["a['b']", 'a["c.d"]', "['a'].b", "a.\nb\t", "a\n.b", "\ta.b", "a..b", ".a.b", "a.b.", "a[b]"],
])("the path %j is found as vue-i18n finds it", (path) => {
  const en = { list: ["first", "second"], a: { b: "B", "c.d": "D" } };
  expect(open({ en }).t(path)).toBe(openTheirs({ en })(path));
});

test("rich text has tags and nodes, through links too, but none from literals or values", () => {
  const en = {
    key: "{'<b>'}{name}{'</b>'} @.upper:a @.capitalize:a",
    a: "by {icon} and <b>{n}</b>",
  };
  const icon = { icon: true };
  const values = { name: "<b>x</b>", icon, n: 1, b: (parts) => ({ b: parts }) };
  expect(open({ en }).t.rich("key", values)).toEqual([
    ...["<b><b>x</b></b> BY ", icon, " AND ", { b: ["1"] }],
    ...[" By ", icon, " and ", { b: ["1"] }],
  ]);
});

describe("the tree", () => {
  const parts = partsOf(vueI18n.parse("a {0} | {'@'}@.lower:b.c | @:{to} {n}"));

  test("has the offsets of the source, and names what a call needs", () => {
    expect(parts).toMatchObject([
      { kind: "selection", name: "count", cases: [{ key: "0" }, { start: 8 }, { key: "other" }] },
      { text: "a ", start: 0, end: 2 },
      { name: "0", start: 2 },
      { text: "@", start: 8, end: 13 },
      { key: "b.c", start: 13 },
      { key: undefined, start: 27 },
      { text: " ", start: 33 },
      { name: "n", start: 34 },
    ]);
  });

  test("has only functions with a recipe", () => {
    const isFunction = (value) => typeof value === "function";
    const outer = parts.flatMap(Object.values).filter(isFunction);
    const inner = outer.flatMap(({ recipe }) => recipe.slice(1)).filter(isFunction);
    expect([...outer, ...inner].map(({ recipe }) => recipe[0].name).join(" ")).toBe(
      "vuePluralChoice vueValue vueLink vueLink vueCount vueModifier vueValue",
    );
  });
});

test("any text gives a result or an error of ours", () => {
  const token = fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(..."{}@:.|'\\ \n(0[]", "@:key", "{n}", "__proto__") },
    { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 2 }) },
  );
  fc.assert(
    fc.property(fc.array(token), fc.double(), (tokens, n) => {
      // Any other error would be thrown.
      const { t } = open({ en: { key: tokens.join("") } });
      expect(t.rich("key", { n }).join("")).toBe(t("key", { n }));
    }),
  );
});
