import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compileMessage, formatMessage } from "../../../../src/messages/icu/index.js";
import { failure } from "../../../support/errors.js";
import { buildIcu4c, hasIcu4c } from "../../../support/references.js";
import { hasIcuSample, ICU_SAMPLE, readJson } from "../../../support/shared.js";

/** Versions of CLDR differ in which spaces do not break. */
const spaced = (text) => text.replace(/[\u00a0\u202f]/g, " ");

function ours([locale, n, source]) {
  try {
    return spaced(formatMessage(source, { n, d: n, s: "x" }, { locale, timeZone: "UTC" }));
  } catch (error) {
    if (error.code !== "SYNTAX_ERROR") throw error;
    return "ERROR";
  }
}

test.skipIf(!hasIcuSample)("gives all 560 sample results of ICU4C", () => {
  const { cases } = readJson(ICU_SAMPLE);
  expect(cases).toHaveLength(560);
  expect(
    cases.map(([locale, source, n]) => [locale, source, n, ours([locale, n, source])]),
  ).toEqual(cases.map(([locale, source, n, result]) => [locale, source, n, spaced(result)]));
});

// None is a tie at any precision below, because ICU rounds those to the even digit.
const NUMBERS = [
  0,
  1,
  -1,
  -0.001,
  0.29,
  0.57,
  1.2,
  -1.02,
  7,
  12.3456789,
  999.9996,
  1234.56,
  -98764.4321,
  1234567,
  1e15 + 2,
  1.23e21,
  1.23e-7,
];
const TIES = [0.25, -0.25, 0.75, 1.25, -1.35, 0.285, 2.5, 1.005];
const MODES = "ceiling floor down up half-even half-down half-up half-ceiling half-floor".split(
  " ",
);

const list = (text) => text.trim().split(/\s*\|\s*/);

const PATTERNS = list(`
  0% | 0.0% | %0 | #,##0% | 0 '%' | # | #.## | #.00 | .00 | .## | 0. | 00.0# | #,### | #,##,##0 |
  #,#### | 0,000 | $#,##0.00 | #,##0.00;(#,##0.00) | 0.0;0.0- | +0;-0 | 0; | 0%;(0) | 0;(0%) | 0;neg |
  '#'0 | 0'' | 0'''' | '''%'0 | 0 o''clock | 'it''s '0 | 0 '{' | 0.0 EUR | @ | @@# | @@@ | #,#@@ | 0.05 | #,#50 |
  #,##0.25 | 0.00E0 | 0.###E0 | #.##E0 | 0.0E+00 | @@#E0 | ##0.##E0 | ##0.00E0 | 0# | 0.#0 | 0, | #,,##0`);

const SKELETONS = list(`
  base-unit | . | .00 | .0# | .00* | @@@ | @@# | @@* | .##/@@@* | .##/@## | .00/@@@r | .00/@@@s |
  .00/@@# | .00/w | precision-integer | precision-unlimited | precision-increment/0.3 |
  precision-increment/50 | precision-increment/0.50 | precision-increment/0.05/w | precision-increment/0 |
  K | KK | compact-short .0 | scientific | engineering .00 | percent | %x100 | %x100 +! |
  percent unit-width-full-name | scale/100 | scale/0.5 | scale/1024 | scale/-1 | scale/1E3 |
  currency/EUR | currency/JPY | currency/USD unit-width-narrow | currency/USD unit-width-iso-code |
  currency/USD . | currency/USD ()! | currency/EUR precision-currency-standard | currency/US |
  sign-never | sign-negative | sign-except-zero | sign-bogus | measure-unit/length-meter |
  per-measure-unit/duration-second measure-unit/length-meter | unit/meter-per-second | ,_ | ,? | ,! |
  numbering-system/thai | numbering-system/bogus | 000 | integer-width/*00 | .0 .00 | bogus`);

describe.skipIf(!hasIcu4c)("agrees with ICU4C", () => {
  let icu4c;
  beforeAll(() => void (icu4c = buildIcu4c()));
  afterAll(() => icu4c.remove());

  function expectAgreement(sources, numbers, locales) {
    const rows = sources.flatMap((source) =>
      locales.flatMap((locale) => numbers.map((n) => [locale, n, source])),
    );
    const theirs = icu4c.format(rows);
    const results = rows.map((row, index) => [...row, ours(row), spaced(theirs[index])]);
    expect(results.filter(([, , , result, expected]) => result !== expected)).toEqual([]);
  }
  const number = (style) => `{n,number,${style}}`;

  test.each(PATTERNS)("on the pattern %s", (pattern) => {
    // Versions of CLDR spell the Arabic exponent differently.
    const locales = [
      "en",
      "de",
      "es",
      "hi",
      "he",
      "sv",
      ...(/E\+?0/.test(pattern) ? [] : ["ar-EG"]),
    ];
    expectAgreement([number(pattern)], [...NUMBERS, -Infinity], locales);
    expectAgreement([number(pattern)], [NaN], ["en"]);
  });

  test.each(SKELETONS)("on the skeleton %s", (skeleton) =>
    expectAgreement([number(`::${skeleton}`)], NUMBERS, ["en", "de", "es", "sv"]),
  );

  test.each(MODES)("on rounding %s, ties included", (mode) => {
    const styles = [".0", "precision-increment/0.5", "scale/100 ."];
    const sources = styles.map((style) => number(`::${style} rounding-mode-${mode}`));
    expectAgreement(sources, [...NUMBERS, ...TIES], ["en"]);
  });

  test.each(["integer", "percent", "0.0", "0%", "@@", "0.5"])("on plurals shown as %s", (style) => {
    const cases = ["one", "few", "many", "other"].map((key) => `${key} {${key} ${number(style)}}`);
    const numbers = [0, 0.01, 0.02, 0.96, 1, 1.04, 1.2, 2.04, 21.1, 104, 1e6 + 0.1];
    expectAgreement([`{n, plural, ${cases.join(" ")}}`], numbers, ["en", "ru", "fr", "cs"]);
  });

  test("on exact cases and offsets", () => {
    const heads = ["plural,", "plural, offset:1", "PLURAL, offset: 0.5", "selectordinal,"];
    const cases = "=-1 {a} =0.5 {b} =2.0 {c} =+3 {d} one {e #} other {f #}";
    const sources = heads.map((head) => `{n, ${head} ${cases}}`);
    expectAgreement(sources, [-1, 0, 0.5, 1, 1.5, 2, 3, 21], ["en", "de"]);
  });

  test("on date skeletons with spaces and punctuation", () => {
    const skeletons = list(
      "H:mm | HH:mm:ss | h:mm a | MMM d | EEEE, MMMM d | yyyy-MM-dd | d.M.y | G y",
    );
    const sources = skeletons.map((skeleton) => `{d, date, ::${skeleton}}`);
    expectAgreement(sources, [0, 1709645109123], ["en", "de"]);
  });

  test("on random quoting, which it accepts or refuses alike", () => {
    const piece = fc.constantFrom("'", "'", "''", "#", "{", "}", "{s}", " ", "|", "<b>");
    const text = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(""));
    const sources = fc
      .sample(text, 1500)
      .flatMap((inner) => [
        inner,
        `{n, plural, other {${inner}}}`,
        `{s, select, other {${inner}}}`,
      ]);
    expectAgreement(sources, [2], ["en"]);
  });
});

test.each(
  list(`
  ::permille | ::measure-unit/energy-joule | ::currency/CHF precision-currency-cash | ::E00 |
  ::currency/USD unit-width-hidden | ::integer-width/##0 | ::decimal-always | ::group-thousands |
  ::.00/@## | ::precision-increment/5 K | ::. rounding-mode-half-odd | ::precision-currency-standard |
  0‰ | ¤0 | *x#,##0 | 00.##E0`),
)("%s, which Intl cannot show exactly, is refused when compiling", (style) => {
  expect(() => compileMessage(`a {n, number, ${style}}`)).toThrow(
    failure("SYNTAX_ERROR", style, { offset: 2 }),
  );
});
