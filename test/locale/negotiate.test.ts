import { match } from "@formatjs/intl-localematcher";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { IString, Locale, negotiateLocale } from "../../src/index.js";
import { failure } from "../support/errors.js";

const WANTED =
  `en en-US en-GB en-AU en-CA en-IN de de-AT de-CH fr fr-CA fr-BE es es-MX es-AR es-419 pt pt-BR
  pt-PT pt-AO zh zh-CN zh-TW zh-HK zh-SG zh-Hans zh-Hant ja ja-JP ko-KR no nb-NO nn fil tl he iw-IL sr
  sr-Latn sr-ME ar-EG ru-RU sv-FI th`.split(/\s+/);

test.each([
  "en de fr es pt zh ja ko nb fil he ar ru sv",
  "en-US en-GB de-DE fr-FR fr-CA es-ES es-419 pt-BR pt-PT zh-CN zh-TW ja-JP nb-NO he-IL ru-RU sv-SE",
  "zh-Hant zh-Hans sr-Latn sr-Cyrl pt-PT es-MX es-ES de-CH no tl",
])("agrees with intl-localematcher among %s", (list) => {
  const available = list.split(" ");
  const choices = WANTED.map((tag) => [
    tag,
    negotiateLocale(tag, available, "und"),
    match([tag], available, "und"),
  ]);
  expect(choices.filter(([, ours, theirs]) => ours !== theirs).map(String)).toEqual([]);
});

test.each([
  ["fr-CH, fr;q=0.9, de;q=0.7, *;q=0.5", "de_DE"],
  ["en;q=0.2,PT-br;q=0.8", "pt_br"],
  ["de-CH,en-US", "de_DE"],
  ["de;q=0, en ; Q = .1", "en"],
  ["de;q=x,de;q=2,../de,de;,<b>,,en;q=0.001", "en"],
  ["*", undefined],
  ["", undefined],
  [undefined, undefined],
  [null, undefined],
  [["junk!", "zh-HK", "en"], "zh-tw"],
  ["zh-CN", undefined],
  ["de_AT.UTF-8", "de_DE"],
  ["de-DE-u-co-phonebk", "de_DE"],
  [new Intl.Locale("pt"), "pt_br"],
  [[new Locale("fr"), new IString("en")], "en"],
])("%j gives %s, as it is spelt", (wanted, expected) => {
  vi.stubGlobal("Intl", undefined);
  expect(negotiateLocale(wanted, ["en-XA", "en", "de_DE", "pt_br", "zh-tw"])).toBe(expected);
});

test("another script is never taken, though intl-localematcher does so for Serbian", () => {
  expect(["sr-Latn", "sr-ME", "sr-RS"].map((tag) => negotiateLocale(tag, ["sr"]))).toEqual([
    undefined,
    undefined,
    "sr",
  ]);
});

test("a pseudo-locale is chosen only by name", () => {
  expect(["en", "en-XA"].map((tag) => negotiateLocale(tag, ["en-XA"], null))).toEqual([
    null,
    "en-XA",
  ]);
});

test("any header gives a member or the fallback", () => {
  const piece = fc.constantFrom(
    "en",
    "de",
    "-",
    "_",
    ",",
    ";",
    "q=",
    "0",
    ".5",
    " ",
    "*",
    "x",
    "DE",
    "\0",
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) =>
      ["en", "de", "none"].includes(negotiateLocale(pieces.join(""), ["en", "de"], "none")),
    ),
  );
  for (const filler of ["a", ",", " ", ";", "fr-FR,", "-x", ";q=0.000"]) {
    expect(negotiateLocale(`de,${filler.repeat(2_000_000)}`, ["en", "de"])).toBe("de");
  }
});

test("a mistake in the application's own list is an error", () => {
  expect(() => negotiateLocale("en", ["english"])).toThrow(failure("INVALID_LOCALE", "english"));
  expect(() => negotiateLocale("en", "en")).toThrow(failure("INVALID_ARGUMENT", "available"));
  expect(() => negotiateLocale(5, ["en"])).toThrow(failure("INVALID_ARGUMENT", "5"));
});
