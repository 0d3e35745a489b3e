import * as esHangul from "es-hangul";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as korean from "../../src/korean/index.js";
import { failure } from "../support/errors.js";
import { textOf } from "../support/text.js";

const {
  assemble,
  backspace,
  charType,
  composeSyllable,
  decomposeSyllable,
  disassemble,
  findHangul,
  fromQwerty,
  initials,
  toCombiningJamo,
  toCompatibilityJamo,
  toQwerty,
} = korean;
const SYLLABLES = Array.from({ length: 11172 }, (_, index) => String.fromCharCode(0xac00 + index));

test("all 11,172 syllables decompose as Unicode does, and compose again", () => {
  const wrong = SYLLABLES.filter((syllable) => {
    const { initial, medial, final } = decomposeSyllable(syllable.normalize("NFD"));
    const jamo =
      toCombiningJamo(initial, "initial") +
      toCombiningJamo(medial, "medial") +
      toCombiningJamo(final, "final");
    return (
      jamo !== syllable.normalize("NFD") ||
      composeSyllable(initial, medial, final) !== syllable ||
      composeSyllable(...jamo) !== syllable
    );
  });
  expect(wrong).toEqual([]);
});

test("all of them disassemble as in es-hangul, and assemble again, also through QWERTY", () => {
  const text = SYLLABLES.join("");
  expect(disassemble(text)).toBe(esHangul.disassemble(text));
  expect([assemble(disassemble(text)), fromQwerty(toQwerty(text))]).toEqual([text, text]);
  expect(SYLLABLES.filter((syllable) => assemble(disassemble(syllable)) !== syllable)).toEqual([]);
});

test.each([
  ["syllable", ["가", "힣", "\u1100\u1161"]],
  ["initial", ["\u1100", "\ua960"]],
  ["medial", ["\u1161", "\ud7b0"]],
  ["final", ["\u11a8", "\ud7fb"]],
  ["compatibility", ["ㄱ", "ㅣ", "ㆍ"]],
  ["hanja", ["韓", "\uf900", "\u{20000}", "\u{30000}"]],
  ["ascii", ["a", " ", "\0"]],
  ["other", ["é", "あ", "🧪", "\ud840", ""]],
])("charType %s", (type, characters) =>
  expect(new Set(characters.map((character) => charType(character)))).toEqual(new Set([type])),
);

test.each([
  [disassemble, "의값", "ㅇㅡㅣㄱㅏㅂㅅ"],
  [disassemble, "ㅘ\u11aa꺾", "ㅗㅏㄱㅅㄲㅓㄲ"],
  [assemble, "끝나ㄹ", "끝날"],
  [assemble, "버리어", "버리어"],
  [assemble, "값ㅣ", "갑시"],
  [assemble, "오ㅏ ㅗㅏ ㅋㅋ 가ㄸ ㅏㄴ", "와 ㅘ ㅋㅋ 가ㄸ ㅏㄴ"],
  [assemble, "\u1100ㅏ\u11a8", "각"],
  [initials, "한글 ok ㅏ", "ㅎㄱ ok ㅏ"],
  [fromQwerty, "gksrmf RkA, 가r 1", "한글 깜, 가ㄱ 1"],
  [toQwerty, "얘 뷁!", "dO qnpfr!"],
  [toCompatibilityJamo, "\u1100\u1161\u11aa가", "ㄱㅏㄳ가"],
  [toCombiningJamo, "ㄱㅏㄳa", "\u1100\u1161\u11aaa"],
])("%o(%j)", (convert, text, expected) => expect(convert(text)).toBe(expected));

test("backspace takes back one key at a time, and other characters whole", () => {
  const steps = ["🇰🇷e\u0301왔닭".normalize("NFD")];
  while (steps.at(-1)) steps.push(backspace(steps.at(-1)));
  const typed = ["왔닭", "왔달", "왔다", "왔ㄷ", "왔", "와", "오", "ㅇ", ""].map(
    (text) => `🇰🇷é${text}`,
  );
  expect(steps.map((text) => text.normalize())).toEqual([...typed, "🇰🇷", ""]);
});

test.each([
  ["우리 한글", "한글", "한글"],
  ["우리 한글", "ㅎㄱ", "한글"],
  ["우리 한글", "ㄹ 한ㄱ", "리 한글"],
  ["우리 한글", "한그", "한글"],
  ["사과", "사고", "사과"],
  ["사과", "삭", "사과"],
  ["달걀", "닭", "달걀"],
  ["검색", "ㄳ", "검색"],
  ["🧪 iOS 설정", "OS ㅅ", "OS 설"],
  ["프론트엔드 개발자", "ㅍㄹㅌㅇㄷㄱㅂㅈ", "프론트엔드 개발자"],
  ["새  웹\u00a0개발 자료", "ㅇㄱㅂ", "웹\u00a0개발"],
  ["우리 한글", "우리ㅎ", "우리 한"],
  ["프론트엔드", "ㅍㄹㅌ ㅇㄷ", "프론트엔드"],
  ["한 그릇 한글", "ㅎㄱ", "한글"],
  ["한 글", "한글", undefined],
  ["한\n글", "ㅎㄱ", undefined],
  ["한글", "하글", undefined],
  ["한글", "ㄴ", undefined],
  ["가", "각", undefined],
  ["까치", "ㄱ", undefined],
])("in %s, %s finds %s", (text, query, expected) => {
  for (const form of ["NFC", "NFD"]) {
    const match = findHangul(text.normalize(form), query.normalize(form));
    expect(match && text.normalize(form).slice(match.start, match.end)).toBe(
      expected?.normalize(form),
    );
  }
});

test("a long query finds what a regular expression finds", () => {
  const classes = { ㄱ: "[ㄱ가-깋]", ㄴ: "[ㄴ나-닣]" };
  const cases = fc.record({
    unit: fc.array(fc.constantFrom(..."가각간나ㄱab"), { minLength: 1, maxLength: 3 }),
    changes: fc.array(fc.tuple(fc.nat(599), fc.constantFrom(..."가각나"))),
    start: fc.nat(450),
    length: fc.integer({ min: 60, max: 150 }),
    step: fc.integer({ min: 1, max: 5 }),
    slip: fc.nat(400),
  });
  fc.assert(
    fc.property(cases, ({ unit, changes, start, length, step, slip }) => {
      const characters = [..."".padEnd(600, unit.join(""))];
      for (const [index, character] of changes) characters[index] = character;
      characters[start + length - 1] = "a";
      const typed = characters
        .slice(start, start + length)
        .map((character, index) => (index % step ? character : initials(character)));
      if (slip < length - 1) typed[slip] = "간";
      const text = characters.join("");
      const found = new RegExp(typed.map((each) => classes[each] ?? each).join("")).exec(text);
      expect(findHangul(text, typed.join(""))).toEqual(
        found ? { start: found.index, end: found.index + length } : undefined,
      );
    }),
  );
});

test.each(["가가", "ㄱㄱ", "가ㄱ"])("a long query of %s is found in repetitive text", (unit) => {
  expect(findHangul(`${"가".repeat(100_000)}닭`, `${unit.repeat(20_000)}달`)).toEqual({
    start: 60_000,
    end: 100_001,
  });
});

test("every stage of typing a text finds it", () => {
  fc.assert(
    fc.property(textOf([..."가값닭와의왔까시 a"], 6), (text) => {
      const keys = disassemble(text);
      for (let typed = 0; typed <= keys.length; typed++) {
        expect(findHangul(text, assemble(keys.slice(0, typed)))?.start).toBe(0);
      }
    }),
  );
});

test.each([
  "assemble",
  "disassemble",
  "initials",
  "toQwerty",
  "pronounce",
  "romanize",
  "resolveParticles",
])("%s leaves other text exactly as it was, and reads decomposed Hangul", (name) => {
  const other = " e\u0301\u212b\uf900ｶ🧪\ud83d\r\n";
  const text = "닭을(를) 값";
  expect(
    korean[name](other + text.normalize("NFD") + other)
      .replaceAll(other, "|")
      .normalize(),
  ).toBe(`|${korean[name](text)}|`);
});

test("a letter in the wrong place is an error", () => {
  for (const call of [
    () => composeSyllable("ㅏ", "ㅏ"),
    () => composeSyllable("ㄱ", ""),
    () => composeSyllable("ㄱ", "ㅏ", "ㄸ"),
    () => toCombiningJamo("ㄳ", "initial"),
  ]) {
    expect(call).toThrow(failure("INVALID_ARGUMENT", "a jamo allowed in that position"));
  }
  expect(["a", "가나", "ㄱ", ""].map((text) => decomposeSyllable(text))).toEqual(
    Array(4).fill(undefined),
  );
});

test("a long text gives what its parts give", () => {
  const long = (text) => `${text} `.repeat(10_000);
  expect(disassemble(long("의값"))).toBe(long("ㅇㅡㅣㄱㅏㅂㅅ"));
  expect(assemble(long("ㅇㅡㅣㄱㅏㅂㅅㅏ"))).toBe(long("의갑사"));
  expect(toQwerty(long("한글".normalize("NFD")))).toBe(long("gksrmf"));
  expect(fromQwerty("gksrmf".repeat(10_000))).toBe("한글".repeat(10_000));
});
