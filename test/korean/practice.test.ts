import { disassemble } from "es-hangul";
import { expect, onTestFinished, test } from "vitest";
import { createDrillServer } from "../../examples/drill/server.js";
import { listenOnLoopback } from "../../examples/listen.js";
import { practiceWords } from "../../src/korean/index.js";
import { failure } from "../support/errors.js";

const seeded =
  (state = 1) =>
  () =>
    (state = (state * 48271) % 2147483647) / 2147483647;
const distinct = (text) => [...new Set(text)].sort().join("");

test.each(["ㄱㅅㅗㅏ", "곳, 가!", "곿".normalize("NFD")])(
  "Korean words from %s use all of those keys and no others",
  (letters) => {
    const words = practiceWords({ letters, count: 300, maxLength: 3, random: seeded() });
    expect([words.length, distinct(disassemble(words.join("")))]).toEqual([300, "ㄱㅅㅏㅗ"]);
    expect(words.every((word) => /^[가-힣]{2,3}$/.test(word))).toBe(true);
    expect(words.join("")).toContain("곿");
  },
);

test("English words use only the given letters, and a seed repeats them", () => {
  const drill = () =>
    practiceWords({ letters: "ASDF jkl;", count: 200, language: "en", random: seeded() });
  expect([distinct(drill().join("")), drill()]).toEqual(["adfjkls", drill()]);
  expect(practiceWords({ letters: "ab", maxLength: 1, count: 2 })).toEqual(["a", "a"]);
});

test.each([
  [{ letters: "123" }, "English letters"],
  [{ letters: "abc", language: "ko" }, "Korean letters"],
  [{ letters: "ㄱㄴ" }, "a vowel"],
  [{ letters: "xyz" }, "a vowel"],
  [{ letters: "ㅏㅓ" }, "a consonant"],
  ...[0, -1, 1.5, NaN, "3", 1e9].map((count) => [{ letters: "ab", count }, "count must be"]),
  [{ letters: "ab", maxLength: 0 }, "maxLength"],
  [{ letters: "ab", language: "fr" }, '"fr"'],
  [{ letters: "ab", random: () => 1 }, "random"],
  [undefined, "letters"],
])("refuses %j", (options, message) =>
  expect(() => practiceWords(options)).toThrow(failure("INVALID_ARGUMENT", message)),
);

test.each([
  ["text?letters=가&count=3&lang=KO", 200, /^[가각]+ [가각]+ [가각]+\n$/],
  ["text?letters=ab&count=2&lang=en", 200, /^[ab]+ [ab]+\n$/],
  ["text?letters=bcd&count=2&lang=EN", 400, /vowel/],
  ["text?letters=ab&count=many", 400, /count .* "many"/],
  ["text?letters=ab&count=1001", 400, /count .* 1000/],
  ["text?letters=ab&lang=<b>", 400, /language .* "<b>"/],
  ["text", 400, /letters/],
  ["/other", 404, /\/text/],
])("the example server answers %s with %d", async (path, status, body) => {
  const server = createDrillServer();
  onTestFinished(() => server.close().closeAllConnections());
  const response = await fetch((await listenOnLoopback(server, 0)) + path);
  expect([response.status, response.headers.get("content-type"), await response.text()]).toEqual([
    status,
    "text/plain; charset=utf-8",
    expect.stringMatching(body),
  ]);
});
