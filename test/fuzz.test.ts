import fc from "fast-check";
import { expect, test } from "vitest";
import { DateFmt } from "../src/datetime/index.js";
import { formatMessage } from "../src/messages/icu/index.js";
import {
  format,
  formatChoice,
  IString,
  IStringError,
  Locale,
  MemoryLoader,
  pluralCategory,
  setDefaults,
} from "../src/index.js";

/** Text made of a syntax's own tokens, with a little of anything between them. */
const soupOf = (tokens) =>
  fc
    .array(
      fc.oneof(
        { weight: 20, arbitrary: fc.constantFrom(...tokens.split("·")) },
        { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 2 }) },
        { weight: 1, arbitrary: fc.constantFrom("\ud83d", "\0", "\n", "__proto__", "constructor") },
      ),
      { maxLength: 9 },
    )
    .map((parts) => parts.join(""));

const value = fc.oneof(
  fc.double(),
  fc.integer(),
  fc.bigInt(),
  fc.boolean(),
  soupOf("1·.·0·-·e·c·a"),
);

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom("n", "i", "v", "x", 0, 1, 10, -1, 1.5, null, true),
    fc.array(tie("tree"), { maxLength: 3 }),
    fc.dictionary(
      fc.constantFrom(..."and or eq neq is isnot inrange notin within mod n toString".split(" ")),
      tie("tree"),
      { maxKeys: 2 },
    ),
  ),
}));

function classifyBy(rule, quantity) {
  setDefaults({ loader: new MemoryLoader({ "xx/plurals.json": { one: rule } }) });
  IString.loadPlurals(true, "xx");
  return pluralCategory(quantity, "xx");
}

const PARSERS = {
  "choice strings": [
    soupOf("#·#·#·|·|#·\\·,·one·other·<·>=·-·1·2.5·(·)·[·]·*·+·?·{·}·{n}· "),
    (text, n) => formatChoice(text, n, { n }) + formatChoice(text, [n, n]),
  ],
  "ICU messages": [
    soupOf(
      "{n}·{n,plural,·{n,select,·{n,number,·{n,date,·::·other{·one{·=1{·}·}}·{·#·'·offset:1 ·currency/·.0·yMd",
    ),
    (text, n) => formatMessage(text, { n }, { locale: "en" }),
  ],
  "plural rules as text": [
    soupOf("n = 1·i % 10 != 2..4·n·v·%·=·!=·..·,·0·1· and · or · ·@integer·is·not·in·within·mod"),
    classifyBy,
  ],
  "plural rules as trees": [tree, classifyBy],
  "locale tags": [
    fc
      .tuple(
        soupOf("en·zh·C·x·und"),
        soupOf("-·_·-US·-Hant·-419·-u-ca·-u-nu·-x·-t·-a·-41·-valencia·.UTF-8·@latin·/·.."),
      )
      .map(([head, rest]) => head.slice(0, 2) + rest),
    (text) =>
      new Locale(text).getSpec() +
      new IString("I", { locale: text }).toLocaleLowerCase() +
      new DateFmt({ locale: text, template: "yyyy w MMM a" }).format(0) +
      formatMessage("{n,number} {n,date} {n,plural,other{#}}", { n: 1000 }, { locale: text }),
  ],
  "date templates": [
    soupOf([..."yYMLdDEcFGwWahHkKmsSzZOQB'' -/", "MMMM", "yyyyyyyyyyyy"].join("·")),
    (template, n) => new DateFmt({ template, locale: "he-IL" }).format(n),
  ],
};

test.each(Object.entries(PARSERS))("%s give a result or an IStringError", (_, [input, parse]) => {
  const outcomes = new Set();
  fc.assert(
    fc.property(input, value, (text, n) => {
      try {
        outcomes.add(typeof parse(text, n));
      } catch (error) {
        if (!(error instanceof IStringError)) throw error;
        outcomes.add("refused");
      }
    }),
    { numRuns: 3000 },
  );
  expect([...outcomes].sort()).toEqual(["refused", "string"]);
});

test.each(["tr-t-enen", "tr-u-41"])(
  "%s, which Intl refuses, still has its language's ways",
  (locale) => {
    expect(() => new Intl.Locale(locale)).toThrow(RangeError);
    expect(`${new IString("I", { locale }).toLocaleLowerCase()}`).toBe("ı");
    expect(formatMessage("{n, number}", { n: 1234.5 }, { locale })).toBe("1.234,5");
    expect(new DateFmt({ locale, template: "yyyy MMMM" }).format(1e9)).toBe("1970 Ocak");
  },
);

test("any template is valid, and without values it stays as it is", () => {
  fc.assert(
    fc.property(soupOf("{·}·{}·{n}·{0}·$&·\\·toString"), (text) => format(text, {}) === text),
    { numRuns: 3000 },
  );
});
