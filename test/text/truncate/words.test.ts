import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { paragraphsOf } from "../../../scripts/lib/udhr.js";
import { ellipsize, truncate } from "../../../src/index.js";
import { wordEdge } from "../../../src/text/truncate/word-edge.js";
import { hostGraphemes, textOf } from "../../support/text.js";

const word = { boundary: "word" };

describe.each(["with", "without"])("%s Intl", (intl) => {
  test.each([
    ["See the (optional) part", 12, "See the…"],
    ["See the (optional) part", 19, "See the (optional)…"],
    ["It costs $1,250.50 today", 14, "It costs…"],
    ["It costs $1,250.50 today", 19, "It costs $1,250.50…"],
    ["Kostet € 1.250,50 heute", 12, "Kostet…"],
    ["Il coûte 12 € aujourd’hui", 16, "Il coûte 12 €…"],
    ["In 2020 $500 was a lot", 11, "In 2020…"],
    ["It was -40 outside", 10, "It was…"],
    ["hello, world again", 9, "hello…"],
    ["The end. Another start", 12, "The end…"],
    ["Wait... there is more", 11, "Wait…"],
    ["Note: something else", 9, "Note…"],
    ["hela EU:s budget", 9, "hela…"],
    ["Really? Nobody knew", 11, "Really?…"],
    ["a well-known fact", 10, "a well…"],
    ["one — another thing", 9, "one…"],
    ['He said "hello there"', 12, "He said…"],
    ['He said "hello" twice', 18, 'He said "hello"…'],
    ["He said (“‘hello there’”)", 14, "He said…"],
    ["Er sagte „Hallo“ zweimal", 19, "Er sagte „Hallo“…"],
    ["Han sagde »goddag« igen", 14, "Han sagde…"],
    ["Il dit « bonjour » encore", 12, "Il dit…"],
    ["Il dit « bonjour » encore", 21, "Il dit « bonjour »…"],
    ["Hola, ¿cómo estás?", 10, "Hola…"],
    ["the dogs' dinner", 12, "the dogs'…"],
    ["Thanks @somebody", 12, "Thanks…"],
    ["We like C++ mostly", 14, "We like C++…"],
    ["مرحبا، بالعالم كله", 9, "مرحبا…"],
    ["यह घर है। वहाँ जाओ", 8, "यह घर है…"],
    ["Hi \u2068(somebody)\u2069", 9, "Hi…"],
    ["$1,250.50 today", 4, "$1…"],
    ["(optional)", 2, "…"],
    ["Total 25\u202f000 euros", 10, "Total…"],
    ["Total 25\u202f000 euros", 9, "Total…"],
    ["Il dit bonjour\u202f! Puis", 15, "Il dit bonjour…"],
    ["אני אוהב צ׳יפס מאוד", 13, "אני אוהב…"],
    ['שירת בצה"ל שנים', 10, "שירת…"],
    ["about 3\u20444 cup", 9, "about…"],
    ["سعر ١٢\u066b٥٠ ريال", 8, "سعر…"],
    ["Նա ինչո\u055eւ եկավ", 9, "Նա…"],
  ])("the end of %j, at %d, is %j", (text, limit, expected) => {
    if (intl === "without") vi.stubGlobal("Intl", undefined);
    expect(ellipsize(text, limit, word)).toBe(expected);
  });

  test.each([
    ["one two three. Four five", 12, "…Four five"],
    ["See the (optional) part", 9, "…part"],
    ["See the (optional) part", 16, "…(optional) part"],
    ['He said "hello", twice', 10, "…twice"],
    ['He said "hello" twice', 15, '…"hello" twice'],
    ["Er sagte „Hallo“ zweimal", 11, "…zweimal"],
    ["Il dit « bonjour » encore", 10, "…encore"],
    ["Really?! Nobody knew", 15, "…Nobody knew"],
    ["up by 100% today", 9, "…today"],
    ["Il coûte 12 € ici", 7, "…ici"],
    ["It costs $50 now", 8, "…$50 now"],
    ["It was -40 outside", 12, "…-40 outside"],
    ["/usr/local/bin", 7, "…/bin"],
    ["Total 25\u202f000 euros", 10, "…euros"],
    ["Il dit «\u202foui, merci", 11, "…oui, merci"],
  ])("the start of %j, at %d, is %j", (text, limit, expected) => {
    if (intl === "without") vi.stubGlobal("Intl", undefined);
    expect(ellipsize(text, limit, { ...word, position: "start" })).toBe(expected);
  });
});

test.each([
  ["彼は「こんにちは」と言った", 6, "end", "彼は…"],
  ["彼は「こんにちは」と言った", 6, "start", "…と言った"],
  ["他说：“你好”然后走了", 5, "end", "他说…"],
  ["他说：“你好”然后走了", 8, "end", "他说：“你好”…"],
  ["晴れです。明日は雨", 6, "end", "晴れです…"],
  ["first, (second third), last", 15, "middle", "first…last"],
])("%j at %d, cut at the %s, is %j", (text, limit, position, expected) => {
  expect(ellipsize(text, limit, { ...word, position })).toBe(expected);
});

test("with no ellipsis a stop stays, and an opening mark still goes", () => {
  expect(truncate("The end. (Another start)", 12, word)).toBe("The end.");
});

test("no mark is stranded at a cut", () => {
  const text = textOf(["one", "two", "12", " ", " ", ..."()[]「」,.。"], 16);
  const position = fc.constantFrom("end", "start", "middle");
  fc.assert(
    fc.property(text, fc.integer({ min: 1, max: 20 }), position, (text, limit, position) => {
      expect(ellipsize(text, limit, { ...word, position })).not.toMatch(
        /[([「,.。 ]…|…[)\]」,.。 ]/,
      );
    }),
  );
});

test.each(["eng", "fra", "vie", "rus", "arb", "heb", "hin", "tam", "kor", "amh"])(
  "words in %s end where Intl.Segmenter ends them",
  (code) => {
    const segmenter = new Intl.Segmenter("en", { granularity: "word" });
    for (const text of paragraphsOf(code).slice(0, 12)) {
      const words = segmenter.segment(text);
      let offset = 0;
      for (const grapheme of hostGraphemes(text)) {
        const { index, isWordLike } = words.containing(offset);
        if (isWordLike) expect(wordEdge(text, offset, -1), text.slice(0, offset)).toBe(index);
        offset += grapheme.length;
      }
    }
  },
);

test("a script with spaces does not need the segmenter", () => {
  const segment = vi.spyOn(Intl.Segmenter.prototype, "segment");
  expect(ellipsize("Все люди рождаются свободными", 14, word)).toBe("Все люди…");
  expect(segment).not.toHaveBeenCalled();
});
