import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { flutter } from "../../../../src/messages/icu/index.js";
import { partsOf } from "../../../../src/messages/tree/tree.js";
import { failure } from "../../../support/errors.js";
import { format, translatorOf } from "./support.js";

const ESCAPING = { syntaxOptions: { useEscaping: true } };
const FILES = "{n, plural, =1{{n} файл} few{{n} файла} many{{n} файлов} other{{n} файла}}";

test.each([
  ["ru", FILES, 21, "21 файл"],
  ["en", "{n, plural, zero{No files} other{{n} files}}", 0, "No files"],
  ["ja", "{n, plural, one{one} two{two} other{other}}", 2, "two"],
  ["ar", "{n, plural, few{few} other{other}}", 2, "few"],
  ["en", "{n, plural, =1{first} one{last} other{}}", 1, "last"],
  ["en", "{n, plural, one{one} other{other}}", "1.0", "one"],
  ["ru", FILES, 10n ** 20n + 1n, "100000000000000000001 файл"],
  ["fr", "{n, plural, one{one} other{other}}", 1.5, "one"],
  ["en", "{n, plural, other{# of {n}}}", 1234, "# of 1234"],
  ["en", "{n, select, a{first} a{last} other{}}", "Letter.a", "last"],
  ["en", "{n, select, 1{one} true{yes} other{}}", true, "yes"],
  ["en", "{n, select, a{a} other{other}}", "constructor", "other"],
  ["en", "Delete '{n}'? It''s final", "{x}", "Delete '{x}'? It''s final"],
  ["en", "{ n , date , :: yMMMd } {n,time,::Hm}", "2024-01-05T17:08", "Jan 5, 2024 17:08"],
  ["en", "{plural} {other}", 0, "{plural} {other}"],
])("in %s, %s with %s", (locale, message, n, expected) => {
  expect(format(message, { n }, { locale })).toBe(expected);
});

test.each([
  ["''", "'"],
  ["'{n}' {n}", "{n} 1"],
  ["it''s", "it's"],
  ["'it''s {n}'", "it's {n}"],
  ["'any' text", "any text"],
  ["{n, plural, other{'}'}}", "}"],
])("with useEscaping, %s is %s", (message, expected) => {
  expect(format(message, { n: 1 }, ESCAPING)).toBe(expected);
});

test.each([
  ["Hello { name", "found the end", 12],
  ["a } b", 'unmatched "}"', 2],
  ["{0}", "a placeholder's name", 1],
  ["{é}", "a placeholder's name", 1],
  ["{n, number}", '"plural" or "select"', 4],
  ["{n, selectordinal, other{}}", '"plural" or "select"', 4],
  ["{n, plural, offset:1 other{}}", "a plural category", 12],
  ["{n, plural, =3{} other{}}", '"0" or "1" or "2"', 13],
  ["{n, plural, one{}}", 'no "other" case', 0],
  ["{n, select, a-b{} other{}}", 'expected "{"', 13],
  ["{n, select, date{} other{}}", "not named", 12],
  ["{n, date, short}", 'expected ":"', 10],
  ["{n, date, ::yMMd}", "not a named format", 12],
  ["{n, plural, other{{n, select, other{}}}}", "a select needs String", 18],
  ["it's", "a quotation is not closed", 2],
])("%s is refused", (message, reason, offset) => {
  expect(() => format(message, {}, ESCAPING)).toThrow(failure("SYNTAX_ERROR", reason, { offset }));
});

test.each([{ useEscaping: "yes" }, { relaxSyntax: true }])(
  "the options %j are refused",
  (syntaxOptions) => {
    expect(() => format("", {}, { syntaxOptions })).toThrow(
      failure("INVALID_ARGUMENT", Object.keys(syntaxOptions)[0]),
    );
  },
);

test("tags are found, except in quotations", () => {
  const t = translatorOf({ en: { key: "<b>{n}</b> '<b>x</b>'" } }, "en", ESCAPING);
  expect(t.rich("key", { n: "<b>", b: (parts) => ({ parts }) })).toEqual([
    { parts: ["<b>"] },
    " <b>x</b>",
  ]);
});

describe("a translation's placeholders", () => {
  const entry = (message, n) => ({ key: message, "@key": n && { placeholders: { n } } });
  const inGerman = (en, de) => translatorOf({ en, de }, "de")("key", { n: 1200000 });
  const compact = { type: "int", format: "compact" };

  test("have the template's format", () => {
    expect(inGerman(entry("{n}", compact), entry("{n}!"))).toBe("1,2\u00a0Mio.!");
    expect(inGerman(entry("{n}", compact), {})).toBe("1,2\u00a0Mio.");
  });

  test("may have a format of their own, or none", () => {
    const own = { type: "int", format: "decimalPattern" };
    expect(inGerman(entry("{n}", compact), entry("{n}", own))).toBe("1.200.000");
    expect(inGerman(entry("{n}", compact), entry("{n}", { type: "int" }))).toBe("1200000");
  });

  test("are numbers if the template has a plural of them", () => {
    const en = entry("{n, plural, other{{n}}}", { format: "decimalPattern" });
    expect(inGerman(en, entry("{n}"))).toBe("1.200.000");
  });

  test("must keep the template's type", () => {
    expect(() => inGerman(entry("{n}", compact), entry("a {n}", { type: "String" }))).toThrow(
      failure("SYNTAX_ERROR", '"String" here, but "int" in the template', { offset: 2 }),
    );
    expect(() => inGerman(entry("{n}", { type: "double" }), entry("{n,plural,other{}}"))).toThrow(
      failure("SYNTAX_ERROR", "a plural needs num or int"),
    );
  });

  test("do not suffer from a malformed message in the template", () => {
    expect(inGerman(entry("{n", {}), entry("{n}"))).toBe("1200000");
  });
});

test("parts have their offsets, types and plural categories", () => {
  const templateEntry = { placeholders: { n: { type: "int" } } };
  const message = flutter.parse("a {n,plural,=1{{x}} other{{n}}}", undefined, { templateEntry });
  expect(partsOf(message)).toMatchObject([
    { kind: "text", start: 0, end: 2 },
    {
      type: "cardinal",
      start: 2,
      cases: [
        { key: "one", start: 12 },
        { key: "other", start: 20 },
      ],
    },
    { name: "x", type: "any", start: 15, format: undefined },
    { name: "n", type: "number", start: 26, format: undefined },
  ]);
});

test("every function in a tree can be made again from its recipe", () => {
  const placeholders = {
    a: { type: "num", format: "compactSimpleCurrency" },
    b: { type: "num", format: "currency", optionalParameters: { name: "X", customPattern: "0¤" } },
    c: { type: "DateTime", format: "yMd+Hm" },
    d: { type: "DateTime", format: "dd.MM", isCustomDateFormat: true },
  };
  const again = (made) => {
    if (!made?.recipe) return JSON.parse(JSON.stringify(made));
    const [factory, ...args] = made.recipe;
    return factory(...args.map(again));
  };
  const parts = flutter.parse("{a}{b}{c}{d}{s,select,x{}other{}}", undefined, {
    templateEntry: { placeholders },
  });
  const context = { locale: "en", timeZone: "UTC" };
  const results = parts.map(({ format, choose }) =>
    format ? again(format).write(1500, context, "v") : again(choose)({ s: "y" }, context),
  );
  expect(results).toEqual(["$1.5K", "1500.00X", "1/1/1970 00:00", "01.01", 1]);
});

describe("hard input", () => {
  const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 14 });
  const givesResultOrOurError = (attempt) => {
    try {
      return typeof attempt() === "string";
    } catch (error) {
      return error.name === "IStringError";
    }
  };

  test("any message gives a result or an IStringError", () => {
    const message = textOf(
      ..."{}{}',=:1n \ud83d",
      "{n,plural,",
      "{n,select,",
      "other{",
      "{n,date,::",
    );
    fc.assert(
      fc.property(message, fc.boolean(), (source, useEscaping) =>
        givesResultOrOurError(() => format(source, { n: 1 }, { syntaxOptions: { useEscaping } })),
      ),
    );
  });

  test("any pattern gives a result or an IStringError", () => {
    const declaration = fc.oneof(
      textOf(..."#0,.;'¤%E-", "0".repeat(22)).map((customPattern) => ({
        type: "num",
        format: "currency",
        optionalParameters: { customPattern },
      })),
      textOf(..."yMMEEcLQaGS'+").map((format) => ({
        type: "DateTime",
        format,
        isCustomDateFormat: true,
      })),
    );
    fc.assert(
      fc.property(declaration, fc.double(), (v, value) =>
        givesResultOrOurError(() => format("{v}", { v: value }, { placeholders: { v } })),
      ),
    );
  });

  test("deep nesting is refused, and long messages are read", () => {
    expect(() => format("{n,plural,other{".repeat(50_000), {})).toThrow(
      failure("SYNTAX_ERROR", "nested over 100 deep"),
    );
    expect(format("{n}''".repeat(50_000), { n: 1 }, ESCAPING)).toBe("1'".repeat(50_000));
  });
});
