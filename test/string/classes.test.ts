import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import DefaultExport, { GlyphString, IString, NormString, setDefaults } from "../../src/index.js";
import { failure } from "../support/errors.js";

const TEXT = " A\u0308b🧪b\ud83d ";
const ARGUMENTS = [
  [],
  [1],
  [-2],
  [2, 4],
  [99],
  ["b"],
  ["b", 4],
  ["b", "<$&>"],
  [/b/g, (match) => match + match],
  [12, "."],
  ["NFD"],
  ["tr"],
];

function drain(cursor) {
  const items = [];
  while (cursor.hasNext()) items.push(cursor.next());
  return [...items, cursor.next()];
}

describe.each([IString, GlyphString, NormString])("%o", (Class) => {
  const natives = Object.getOwnPropertyNames(String.prototype).filter(
    (name) => !["constructor", "length", "codePointAt", "toString", "valueOf"].includes(name),
  );

  test.each(natives)(
    "%s gives the native result, a string as the same class and locale",
    (name) => {
      const string = new Class(TEXT, { locale: "en-GB" });
      for (const args of ARGUMENTS) {
        let expected;
        try {
          expected = TEXT[name](...args);
        } catch {
          expect(() => string[name](...args)).toThrow();
          continue;
        }
        const actual = string[name](...args);
        if (typeof expected === "string") {
          expect([actual.constructor, actual.getLocale(), actual.valueOf()]).toEqual([
            Class,
            "en-GB",
            expected,
          ]);
        } else if (name === "matchAll") expect([...actual]).toEqual([...expected]);
        else expect(actual).toEqual(expected);
      }
    },
  );

  test("behaves as a string in the language", () => {
    const string = new Class("a🧪");
    expect([
      string.length,
      string[0],
      string[9],
      `${string}`,
      string + "",
      string == "a🧪",
      string < "b",
    ]).toEqual([3, "a", undefined, "a🧪", "a🧪", true, true]);
    expect([JSON.stringify({ string }), string.toString(), string.valueOf()]).toEqual([
      '{"string":"a🧪"}',
      "a🧪",
      "a🧪",
    ]);
    expect([
      string instanceof String,
      string instanceof IString,
      Object.keys(new Class("a")),
    ]).toEqual([true, true, ["0"]]);
    expect(inspect(string)).toContain("a🧪");
    expect(`${string.replace(new Class("a"), new Class("b")).concat(string)}`).toBe("b🧪a🧪");
  });

  test("is empty without text, and refuses what is not text", () => {
    expect([`${new Class()}`, `${new Class(null)}`, `${new Class(new String("a"))}`]).toEqual([
      "",
      "",
      "a",
    ]);
    expect(() => new Class(5)).toThrow(failure("INVALID_ARGUMENT", "text must be a string, not 5"));
  });

  test("takes an object with its own toString, and no other", () => {
    const objects = [{ toString: () => "a" }, new URL("https://example.com"), ["a", "b"]];
    expect(objects.map((object) => `${new Class(object)}`)).toEqual(objects.map(String));
    for (const object of [{}, new Map(), Object.create(null), { toString: () => 5 }]) {
      expect(() => new Class(object)).toThrow(failure("INVALID_ARGUMENT", "must be a string"));
    }
  });

  test.each([null, ""])("the locale %j is no locale", async (locale) => {
    setDefaults({ locale: "ko" });
    const strings = [
      new Class("a", { locale }),
      await Class.create("a", { locale }),
      new Class(new Class("a", { locale: "de" }), { locale }),
    ];
    expect(strings.map((string) => string.getLocale())).toEqual(["ko", "ko", "de"]);
  });

  test("tells a surrogate by the first unit", () => {
    const texts = ["\ud800", "\udfff", "🧪", "\ud7ff", "\ue000", "a🧪", ""];
    expect(texts.filter((text) => Class.isSurrogate(text))).toEqual(texts.slice(0, 3));
  });

  test("indexes the code points of a long text from both ends", () => {
    const text = "a🧪\ud83d한".repeat(25_000);
    const codes = Array.from(text, (character) => character.codePointAt(0));
    const string = new Class(text);
    let right = 0;
    for (let index = 0; index < string.codePointLength(); index++) {
      const each = index % 2 ? index : codes.length - 2 - index;
      if (string.codePointAt(each) === codes[each]) right++;
    }
    expect(right).toBe(codes.length);
    expect([NaN, 1.9, Infinity].map((index) => string.codePointAt(index))).toEqual([
      0x61, 0x1f9ea, -1,
    ]);
  });

  test("takes its locale from the option, the copied string, or the default of the moment", () => {
    setDefaults({ locale: "ko" });
    const plain = new Class("a");
    setDefaults({ locale: "fr" });
    const strings = [
      plain,
      plain.trim(),
      new Class(plain),
      new Class(plain, { locale: "de_AT" }),
      new Class(),
    ];
    expect(strings.map((string) => string.getLocale())).toEqual(["ko", "ko", "ko", "de-AT", "fr"]);
    plain.setLocale("ja");
    expect([plain.getLocale(), strings[1].getLocale()]).toEqual(["ja", "ko"]);
  });

  test("create makes an instance of the class", async () => {
    const string = await Class.create("a", { locale: "ru" });
    expect([string.constructor, string.getLocale(), `${string}`]).toEqual([Class, "ru", "a"]);
  });

  test("compares and changes case in its own locale", () => {
    const inLocale = (text, locale) => new Class(text, { locale });
    expect([
      inLocale("ä", "sv").localeCompare("z"),
      inLocale("ä", "de").localeCompare("z"),
      inLocale("ä", "sv").localeCompare("z", "de"),
    ]).toEqual([1, -1, -1]);
    expect(
      [
        inLocale("i", "tr").toLocaleUpperCase(),
        inLocale("I", "tr").toLocaleLowerCase(),
        inLocale("i", "tr").toLocaleUpperCase("en"),
      ].map(String),
    ).toEqual(["İ", "ı", "I"]);
  });

  test("counts, indexes and visits code points", () => {
    const string = new Class("🧪a\u0308\ud83d");
    const codes = [0x1f9ea, 0x61, 0x308, 0xd83d];
    const visited = [];
    string.forEachCodePoint((code) => visited.push(code));
    expect([-1, 0, 1, 2, 3, 4].map((index) => string.codePointAt(index))).toEqual([
      -1,
      ...codes,
      -1,
    ]);
    expect([
      string.codePointLength(),
      visited,
      [...string.iterator()],
      drain(string.iterator()),
    ]).toEqual([4, codes, codes, [...codes, -1]]);
  });

  test("iterates over its kind of character", () => {
    const string = new Class("🧪a\u0308\ud83d");
    const characters =
      Class === IString ? ["🧪", "a", "\u0308", "\ud83d"] : ["🧪", "a\u0308", "\ud83d"];
    const visited = [];
    string.forEach((character) => visited.push(character));
    expect([[...string], visited, drain(string.charIterator())]).toEqual([
      characters,
      characters,
      [...characters, undefined],
    ]);
  });

  test("converts between characters and code points", () => {
    expect([Class.fromCodePoint(0x1f9ea), Class.fromCodePoint(0xd800)]).toEqual(["🧪", "\ud800"]);
    expect([0, 1, 2, 3, -1].map((index) => Class.toCodePoint("a🧪", index))).toEqual([
      0x61, 0x1f9ea, 0xddea, -1, -1,
    ]);
    for (const bad of [-1, 0x110000, 1.5, NaN, 1n]) {
      expect(() => Class.fromCodePoint(bad)).toThrow(failure("INVALID_ARGUMENT", "a code point"));
    }
  });
});

test.each([GlyphString, NormString])(
  "%o cuts to a native string, keeping a last spacing mark",
  (Class) => {
    expect(new Class("xxxa\u0308xxx").ellipsize(5)).toBe("xxxa\u0308…");
    expect(new Class("abc").ellipsize(10)).toBe("abc");
    expect(new Class("किताब").truncate(2)).toBe("किता");
    expect(new Class("мир").truncate(5, { unit: "utf8" })).toBe("ми");
  },
);

test("normalize takes the engine", () => {
  expect(`${new NormString("한").normalize("nfd", { engine: "tables" })}`).toBe(
    "\u1112\u1161\u11ab",
  );
  expect(() => new NormString("").normalize("nfc", { engine: "x" })).toThrow(
    failure("INVALID_ARGUMENT", "engine"),
  );
});

test("IString is the default export", () => expect(DefaultExport).toBe(IString));
