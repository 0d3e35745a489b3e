import fc from "fast-check";
import { expect, test } from "vitest";
import { ellipsize, measure, truncate } from "../../../src/text/html/index.js";
import { parse } from "./parsed.js";

const LIBRARY = "<ruby>図書館<rt>としょかん</rt></ruby>";
const KANJI = "<ruby>漢<rp>(</rp><rt>かん</rt><rp>)</rp>字<rp>(</rp><rt>じ</rt><rp>)</rp></ruby>";

test.each([
  [LIBRARY, 3],
  [KANJI, 2],
  ["<ruby>漢 <rt>kan</rt> <rt>han</rt>字 <rt>ji</rt></ruby>", 2],
  ["<ruby><rb>東<rb>京<rtc><rt>とう<rt>きょう<rtc>Tokyo<rb>都<rt>と</ruby>", 3],
  ["<rt>shown</rt>", 5],
  ["a <progress max=9>70%</progress> b", 4],
  ["<meter>3 of 4</meter>", 0],
  ["<select>stray<optgroup>too<option>one</select>", 3],
])("%j shows %d characters", (source, count) => expect(measure(source)).toBe(count));

test.each([
  [`${LIBRARY}へ`, 4, {}, `${LIBRARY}へ`],
  [`${LIBRARY}へ行く`, 4, {}, `${LIBRARY}…`],
  [`あの${LIBRARY}へ行く`, 5, {}, "あの…"],
  [`${LIBRARY}へ行く`, 3, {}, "<ruby>…</ruby>"],
  [`あの${LIBRARY}へ`, 5, { position: "start" }, `…${LIBRARY}へ`],
  [`あの${LIBRARY}へ`, 4, { position: "start" }, "…へ"],
  [`${LIBRARY}から${LIBRARY}`, 7, { position: "middle" }, `${LIBRARY}…${LIBRARY}`],
  [`${KANJI}です`, 2, {}, "<ruby>漢<rp>(</rp><rt>かん</rt><rp>)</rp>…</ruby>"],
  ["<ruby>図<rt>ず</ruby>です", 2, {}, "<ruby>図<rt>ず</rt>…</ruby>"],
  ["<ruby>図<rt>ず<rb>です", 2, {}, "<ruby>図<rt>ず</rt>…</ruby>"],
  ["<ruby>no reading</ruby>", 3, {}, "<ruby>no…</ruby>"],
  ["あ<ruby><ruby>東<rt>とう</rt>南<rt>なん</rt></ruby><rt>たつみ</rt></ruby>の", 3, {}, "あ…"],
  ["in <ruby>New York<rt>NY</rt></ruby> now", 9, { boundary: "word" }, "in…"],
])("%j at %d with %j is %j", (source, limit, options, expected) => {
  expect(ellipsize(source, limit, options)).toBe(expected);
});

/** By parse5: the text of each base with that of its reading, and any other text alone. */
function pairsIn(node) {
  const textIn = (node) => node.value ?? node.childNodes.map(textIn).join("");
  if (node.nodeName !== "ruby") return node.childNodes?.flatMap(pairsIn) ?? [...node.value];
  const marked = node.childNodes.map((child) =>
    child.nodeName === "rt" ? `=${textIn(child)};` : textIn(child),
  );
  return marked.join("").split(";").filter(Boolean);
}

test("every base that is kept is whole and has its reading, and no reading is alone", () => {
  const pair = fc.constantFrom(
    "図書館<rt>としょかん</rt>",
    "<b>東</b>京<rt>とう<i>きょう</i></rt>",
    "<rb>字<rt>じ</rt>",
  );
  const ruby = fc
    .tuple(fc.array(pair, { minLength: 1, maxLength: 3 }), fc.boolean())
    .map(([pairs, omits]) => `<ruby>${pairs.join("").slice(0, omits ? -5 : Infinity)}</ruby>`);
  const fragment = fc.array(fc.oneof(ruby, fc.constantFrom("の", "<b>へ</b>", "<p>")));
  const position = fc.constantFrom("end", "start", "middle");
  const boundary = fc.constantFrom("grapheme", "word");
  const limit = fc.integer({ min: 1, max: 12 });
  fc.assert(
    fc.property(fragment, limit, position, boundary, (parts, limit, position, boundary) => {
      const source = parts.join("");
      const result = truncate(source, limit, { position, boundary });
      expect(measure(result)).toBeLessThanOrEqual(limit);
      expect(pairsIn(parse(source))).toEqual(expect.arrayContaining(pairsIn(parse(result))));
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 2 },
  );
});
