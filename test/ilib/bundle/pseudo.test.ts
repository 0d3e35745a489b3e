import { expect, test } from "vitest";
import { formatMessage } from "../../../src/messages/icu/index.js";
import { MemoryLoader, ResBundle } from "../../../src/index.js";

const pseudo = (options, files = {}) =>
  new ResBundle({ locale: "zxx-XX", loader: new MemoryLoader(files), ...options });

/** Shows each disguised letter as `*`, so that a test pins what is kept and not the alphabet. */
const masked = (text) => `${text}`.replace(/[^\0-\x7f]/g, "*");

test.each([
  ["text", "Hi, {name} 42!", "[**, {name} 42!]"],
  ["text", "0#No|one#{n} file|female#Her|#", "0#[**]|one#[{n} ****]|female#[***]|#"],
  ["text", "one,other#A \\| b|^x.#c", "one,other#[* \\| *]|^x.#[*]"],
  ["text", "#All", "#[***]"],
  ["text", "Ticket #8 | Help", "[****** #8 | ****]"],
  ["text", "a < b, <b>c</b>", "[* < *, <b>*</b>]"],
  [
    "html",
    "<a href=\"x>y\" title='t'>Go</a> &amp; &#x41; R&D<br/>",
    "[<a href=\"x>y\" title='t'>**</a> &amp; &#x41; *&*<br/>]",
  ],
  ["c", "%1$s of %-5.2ld%% is", "[%1$s ** %-5.2ld%% **]"],
  ["ruby", "%{n} of %total%", "[%{n} ** %total%]"],
  ["template", "<%= a > b %> is", "[<%= a > b %> **]"],
  ["text", '<0>Go</0> <a href="{url}">on</a>', '[<0>**</0> <a href="{url}">**</a>]'],
  [
    "text",
    "{n, plural, other {'{a' b'' {n, number, 0 km}}}",
    "[{n, plural, other {'{*' *'' {n, number, 0 km}}}]",
  ],
  ["raw", "<b>{n}", "[<*>{*}]"],
  [
    "text",
    "{n, plural, =0 {No} other {# by {who, select, me {me} other {{who}}}}} on {d, date, long}",
    "[{n, plural, =0 {**} other {# ** {who, select, me {**} other {{who}}}}} ** {d, date, long}]",
  ],
])("in %s, %j keeps its syntax", (type, message, expected) => {
  expect(masked(pseudo({ type }).getString(message))).toBe(expected);
});

test.each([
  ["zxx-XX", /^\[\p{Script=Latin}+\]$/u],
  ["en-XA", /^\[\p{Script=Latin}+\]$/u],
  ["zxx-Cyrl-XX", /^\[\p{Script=Cyrillic}+\]$/u],
  ["zxx-Hans-XX", /^\[\p{Script=Han}+\]$/u],
  ["zxx-Hebr-XX", /^\[\p{Script=Hebrew}+\]$/u],
  ["zxx-Arab-XX", /^\[\p{Script=Arabic}+\]$/u],
  ["ar-XB", /^\[\p{Script=Arabic}+\]$/u],
])("%s disguises every letter in its script", (locale, script) => {
  const letters = "abcdefghijklmnopqrstuvwxyz";
  const result = pseudo({ locale }).getStringJS(letters + letters.toUpperCase());
  expect(result).toMatch(script);
  expect(masked(result)).toBe(`[${"*".repeat(52)}]`);
});

test("a pseudo-localized message still formats, with English plurals", () => {
  const bundle = pseudo(
    { locale: "ar-XB" },
    { "en.json": { files: "one#{n} file|#{n} files" }, "ar.json": { files: "#x" } },
  );
  expect([1, 2].map((n) => masked(bundle.getString("files").formatChoice(n, { n })))).toEqual([
    "[1 ****]",
    "[2 *****]",
  ]);
  expect(
    masked(
      formatMessage(pseudo().getString("{n, plural, one {# file} other {# files}}"), { n: 1 }),
    ),
  ).toBe("[1 ****]");
});

test("lengthen adds a half, a third or a fifth, as in ilib", () => {
  const bundle = pseudo({ lengthen: true });
  expect(masked(bundle.getString("abcdef"))).toBe("[******210]");
  expect([30, 100].map((length) => bundle.getString("a".repeat(length)).length - 2)).toEqual([
    40, 120,
  ]);
});

test("missing: pseudo disguises only what is not translated, in the locale's script", () => {
  const bundle = pseudo({ locale: "ru", missing: "pseudo" }, { "ru.json": { Yes: "Да" } });
  expect(bundle.getStringJS(["Yes", "No"])).toEqual([
    "Да",
    expect.stringMatching(/^\[\p{Script=Cyrillic}{2}\]$/u),
  ]);
  expect(masked(bundle.getString(undefined, "key"))).toBe("[***]");
});

test("a quoted brace in a plural does not break the message", () => {
  const message = pseudo({ locale: "en-XA" }).getString(
    "{n, plural, one {a '}' b} other {# files}}",
  );
  expect([1, 2].map((n) => masked(formatMessage(message, { n })))).toEqual([
    "[* } *]",
    "[2 *****]",
  ]);
});
