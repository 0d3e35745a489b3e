import fc from "fast-check";
import { expect, test } from "vitest";
import { createI18n, webExtension } from "../../../../src/messages/i18n/index.js";
import { failure } from "../../../support/errors.js";
import { entries } from "./generated.js";

// test/browser/web-extension.test.ts compares with Chromium itself.

function open(catalogs, options = {}, locale = "en") {
  const errors = [];
  const onError = (error) => errors.push(error);
  const t = createI18n({ syntax: webExtension, catalogs, onError, ...options }).loadSync(locale);
  return { t, errors };
}

const entryOf = (message, contents = {}) => ({
  message,
  placeholders: Object.fromEntries(
    Object.entries(contents).map(([name, content]) => [name, { content }]),
  ),
});

test.each([
  ["$2, $1", {}, "b, a"],
  ["$User$ and $USER$", { uSer: "$1" }, "a and a"],
  ["$A$$B$", { a: "$1", b: "$2" }, "ab"],
  ["$$5, $$$, $$1", {}, "$5, $$, $1"],
  ["$PRICE$", { price: "$$ $1" }, "$ a"],
  ["$A$2", { a: "$" }, "b"],
  ["$A$", { a: "$B$ x", b: "never" }, "x"],
  ["$10", {}, "a0"],
  ["[$3]", {}, "[]"],
  ["5 $ each, 6$", {}, "5 each, 6"],
])("%j with %j is %j", (message, contents, expected) => {
  const { t, errors } = open({ en: { key: entryOf(message, contents) } });
  expect([t("key", ["a", "b"]), errors]).toEqual([expected, []]);
});

test.each([
  [entryOf("Hi $WHO$"), failure("SYNTAX_ERROR", '"$WHO$" is not defined', { offset: 3 })],
  [entryOf("$1$2"), failure("SYNTAX_ERROR", "adjacent values", { offset: 0 })],
  [entryOf("a $B$", { b: "5$€" }), failure("SYNTAX_ERROR", "must be doubled", { offset: 2 })],
  [entryOf("a", { b: 1 }), failure("INVALID_DATA", '"b" must have a string')],
  [entryOf("a", { "b c": "" }), failure("INVALID_DATA", '"b c" must be named')],
  [{ message: "a", placeholders: [] }, failure("INVALID_DATA", "must be an object")],
  [entryOf("$A$".repeat(30_000), { a: "x".repeat(50_000) }), failure("INVALID_DATA", "expand to")],
])("a broken translation is reported, and the source is shown (%#)", (key, error) => {
  const en = { key: entryOf("from $WHO$", { who: "the source" }) };
  const { t, errors } = open({ en, de: { key } }, {}, "de");
  expect([t("key"), errors]).toEqual(["from the source", [error]]);
});

test("entries with one text keep their own placeholders", () => {
  const { t } = open({ en: { a: entryOf("$X$", { x: "$1" }), b: entryOf("$X$", { x: "$2" }) } });
  expect([t("a", [1, 2]), t("b", [1, 2])]).toEqual(["1", "2"]);
});

test("a key is found in any letter case, but only ASCII has one", () => {
  const { t } = open({ en: { okButton: entryOf("OK"), bare: "text" } });
  expect([t("OKBUTTON"), t("Bare")]).toEqual(["OK", "text"]);
  expect(["okbutton", "o\u212aButton", "okButton.message"].map(t.has)).toEqual([
    true,
    false,
    false,
  ]);
});

test("an empty message is untranslated, unless it is to be kept", () => {
  const catalogs = { en: { key: entryOf("source") }, de: { key: { message: "", hash: "0" } } };
  expect(open(catalogs, {}, "de").t("key")).toBe("source");
  expect(open(catalogs, { keepEmpty: true }, "de").t("key")).toBe("");
});

test("the predefined messages describe the chosen locale", () => {
  const { t } = open({ en: {}, ar_EG: {} }, {}, "ar-EG");
  const names = ["ui_locale", "bidi_dir", "bidi_reversed_dir", "bidi_start_edge", "bidi_end_edge"];
  expect(names.map((name) => t(`@@${name}`))).toEqual(["ar_EG", "rtl", "ltr", "right", "left"]);
  expect(t.has("@@extension_id")).toBe(false);
});

test("tags may come from placeholders, but not from values", () => {
  const key = entryOf("See $OPEN$$WHAT$$CLOSE$", { open: "<a>", what: "$1", close: "</a>" });
  const values = { 0: "<a>$1</a>", a: (parts) => ({ link: parts }) };
  expect(open({ en: { key } }).t.rich("key", values)).toEqual(["See ", { link: ["<a>$1</a>"] }]);
});

test("parts have their offsets in the source, and a value needs no function", () => {
  const parts = webExtension.parse("a$$ $WHO$ b $2", undefined, { who: { content: "$1" } });
  expect(parts).toMatchObject([
    { kind: "text", text: "a$ ", start: 0, end: 4 },
    { kind: "value", name: "0", start: 4 },
    { kind: "text", text: " b ", start: 9, end: 12 },
    { kind: "value", name: "1", start: 12 },
  ]);
  expect(parts.flatMap(Object.values).filter((each) => typeof each === "function")).toEqual([]);
});

test("any entry gives a result or an error of ours", () => {
  const anything = fc.record({
    message: fc.string({ unit: "binary" }),
    placeholders: fc.jsonValue({ maxDepth: 2 }),
  });
  fc.assert(
    fc.property(fc.oneof(entries, anything), (key) => {
      // Any other error would be thrown.
      const { t } = open({ en: { key } });
      expect(t.rich("key", ["a"]).join("")).toBe(t("key", ["a"]));
    }),
  );
});
