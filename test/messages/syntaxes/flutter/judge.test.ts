// gen-l10n needs the Flutter SDK. So a message is restated in ICU's syntax, with Dart's rules for
// plurals spelled out as cases, and intl-messageformat formats that.
import fc from "fast-check";
import { IntlMessageFormat } from "intl-messageformat";
import { describe, expect, test } from "vitest";
import { sampleParams } from "../../../../bench/speed/sample-params.js";
import { CATALOGS, hasCatalogs, readJson, spellingsIn } from "../../../support/shared.js";
import { format, translatorOf } from "./support.js";

const EXACT = { zero: "=0", one: "=1", two: "=2" };
const CATEGORY = { "=0": "zero", "=1": "one", "=2": "two" };
const COUNTS = [0, 1, 2, 3, 5, 11, 21, 22, 101, 1234];

/** Characters that are plain text to Flutter pass through ICU as private ones. */
const hide = (text) => text.replaceAll("'", "\ue000").replaceAll("#", "\ue001");
const reveal = (text) => text.replaceAll("\ue000", "'").replaceAll("\ue001", "#");

function withDartPlurals(elements) {
  return elements.map((element) => {
    if (!element.options) return element;
    const isPlural = "pluralType" in element;
    const options = {};
    for (const [key, { value }] of Object.entries(element.options)) {
      options[isPlural ? (CATEGORY[key] ?? key) : key] = { value: withDartPlurals(value) };
    }
    if (isPlural) {
      for (const [category, exact] of Object.entries(EXACT)) options[exact] = options[category];
      options.two ??= options.few;
    }
    return { ...element, options: JSON.parse(JSON.stringify(options)) };
  });
}

function judge(message, values, locale) {
  const parsed = new IntlMessageFormat(hide(message), locale, {}, { ignoreTag: true }).getAst();
  return reveal(new IntlMessageFormat(withDartPlurals(parsed), locale).format(values));
}

describe.skipIf(!hasCatalogs)("Flutter's gallery", () => {
  test("every message is as the judge has it", () => {
    const catalogs = Object.fromEntries(
      spellingsIn("gallery", /^intl_(.*)\.arb$/).map((name) => [
        name.replace("_", "-"),
        readJson(`${CATALOGS}/gallery/intl_${name}.arb`),
      ]),
    );
    const results = Object.entries(catalogs).flatMap(([locale, catalog]) => {
      const t = translatorOf(catalogs, locale);
      return Object.entries(catalog)
        .filter(([key]) => key[0] !== "@")
        .flatMap(([key, message]) =>
          (message.includes("plural") ? COUNTS : [1]).map((count) => {
            const values = sampleParams(message, count);
            return [t(key, values), judge(message, values, locale)];
          }),
        );
    });
    expect(results.length).toBeGreaterThan(5000);
    expect(results.filter(([ours, theirs]) => ours !== theirs)).toEqual([]);
  });
});

test("generated messages are as the judge has them", () => {
  const space = fc.constantFrom("", " ", "\n");
  const selection = (head, keys, content) =>
    fc
      .tuple(fc.shuffledSubarray(keys), fc.array(content, { minLength: 2, maxLength: 2 }), space)
      .map(([chosen, contents, gap]) => {
        const cases = [...chosen, "other"].map(
          (key, index) => `${gap}${key}${gap}{${key}${contents[index % 2]}}`,
        );
        return `{${gap}${head},${cases.join("")}${gap}}`;
      });
  const leaf = fc.constantFrom("a", " ", "#", "'", "''", "<b>", "é", "{n}", "{ s }", "'{s}'");
  const sequence = (part) => fc.array(part, { maxLength: 3 }).map((parts) => parts.join(""));
  const around = (content) =>
    sequence(
      fc.oneof(
        leaf,
        selection("n, plural", ["=0", "=1", "=2", "zero", "one", "two", "few", "many"], content),
        selection("s,select", ["a", "b", "c_1"], content),
      ),
    );
  fc.assert(
    fc.property(
      around(around(sequence(leaf))),
      fc.record({ n: fc.constantFrom(...COUNTS), s: fc.constantFrom("a", "b", "c_1", "z") }),
      fc.constantFrom("en", "ru", "ar", "ja", "fr", "sl", "lv", "cy"),
      (message, values, locale) => {
        expect(format(message, values, { locale })).toBe(judge(message, values, locale));
      },
    ),
    { numRuns: 500 },
  );
});
