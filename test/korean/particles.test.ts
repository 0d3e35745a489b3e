import { expect, test } from "vitest";
import { format } from "../../src/index.js";
import { attachParticle, resolveParticles, spellNumber } from "../../src/korean/index.js";
import { failure } from "../support/errors.js";

// The cases are model-labelled.

test.each(
  `이/가 을/를 은/는 과/와 아/야 이에요/예요 이었다/였다 이어서/여서 으로/로 으로서/로서 으로써/로써 으로부터/로부터 이나/나 이나마/나마 이란/란
  이랑/랑 이라/라 이라고/라고 이라도/라도 이며/며 이든지/든지 이야말로/야말로 이여/여 이시여/시여 과는/와는 은커녕/는커녕`.split(
    /\s+/,
  ),
)("%s, in either order or by one member", (pair) => {
  const [closed, open] = pair.split("/");
  const expected = [`책${closed}`, `사과${open}`, `서울${open.startsWith("로") ? open : closed}`];
  for (const particle of [
    pair,
    `${open}/${closed}`,
    closed,
    open,
    `${closed}(${open})`,
    pair.normalize("NFD"),
  ]) {
    expect(["책", "사과", "서울"].map((word) => attachParticle(word, particle))).toEqual(expected);
  }
});

test.each([
  [
    "ends in a vowel",
    "를 로",
    [
      "2",
      "4",
      "5",
      "9",
      "3.14",
      "1,000,000,000,000",
      "50%",
      "API",
      "iOS",
      "x",
      "ㅏ",
      "“사과”",
      "나무(숲)",
      "(사과)",
      "<b>나무</b>",
      "\u2068민수\u2069",
      "왜?!",
      "２",
    ],
  ],
  [
    "ends in ㄹ",
    "을 로",
    ["1", "7", "18", "새 URL", "HR", "ㄹ", "「달」", "서울".normalize("NFD"), "v2.1"],
  ],
  [
    "ends in a consonant",
    "을 으로",
    [
      "0",
      "버전 3",
      "6",
      "10",
      "2,000",
      "10000",
      "100000000",
      "2.0",
      "1.1000000000000",
      "VPN",
      "RAM",
      "ㄱ",
      "가방(소)",
      "가방 (a (b))",
      "값".normalize("NFD"),
    ],
  ],
  [
    "cannot be read",
    "을(를) (으)로",
    ["file", "iPhone", "10xyz", "A4km", "kg", "東京", "🧪", "", "C++", "file(가)"],
  ],
])("a word that %s", (_, forms, words) => {
  for (const word of words) {
    expect([attachParticle(word, "을/를"), attachParticle(word, "로")]).toEqual(
      forms.split(" ").map((form) => word + form),
    );
  }
});

// A unit is read by its name, and a capital that is no unit as a letter.
test.each([
  ["14m 10.6㎞ ㎝ 3만km 84㎡ 5m³", "미터"],
  ["100 m", "미터"],
  ["5 g", "그램"],
  ["70kg 3㎎ 2µg", "그램"],
  ["3ha", "헥타르"],
  ["2L 500ml 1ℓ", "리터"],
  ["8t", "톤"],
  ["36℃ 36°C 90°", "도"],
  ["1013hPa", "파스칼"],
  ["16px", "픽셀"],
  ["60Hz", "헤르츠"],
  ["9m/s 30ms", "초"],
  ["5mg/L", "리터"],
  ["200kcal", "칼로리"],
  ["4G 5G", "지"],
  ["10M", "엠"],
])("%s takes the particles of %s", (amounts, name) => {
  for (const amount of amounts.split(/ (?=[\d㎝])/)) {
    for (const particle of ["을/를", "이/가", "으로/로"]) {
      const expected = amount + attachParticle(name, particle).slice(name.length);
      expect([attachParticle(amount, particle), resolveParticles(amount + particle)]).toEqual([
        expected,
        expected,
      ]);
    }
  }
});

test("digits take the particle of their name, at every power of ten", () => {
  for (let power = 0n; power < 72n; power++) {
    const number = 3n * 10n ** power;
    const name = spellNumber(number);
    const particle = attachParticle(name, "이/가").slice(name.length);
    for (const digits of [String(number), number.toLocaleString("en")]) {
      expect(attachParticle(digits, "이/가")).toBe(digits + particle);
    }
  }
});

test.each(["이어/여", "여/이어", "이어", "이어(여)"])("%s is the copula's pair", (particle) => {
  expect(["학생", "의사"].map((word) => attachParticle(word, particle))).toEqual([
    "학생이어",
    "의사여",
  ]);
});

test("a particle with one form is added, and an unknown one is an error", () => {
  expect(
    ["에서", "의", "이야", "(으)로"].map((particle) => attachParticle("책", particle)),
  ).toEqual(["책에서", "책의", "책이야", "책으로"]);
  for (const particle of ["", "이/를", "x", "가방"]) {
    expect(() => attachParticle("책", particle)).toThrow(failure("INVALID_ARGUMENT", "particle"));
  }
});

test.each([
  ["이(가) 입장", "민수가 입장", "지민이 입장"],
  ["(이)가", "민수가", "지민이"],
  ["가(이)", "민수가", "지민이"],
  ["(을)를", "민수를", "지민을"],
  ["와(과)의", "민수와의", "지민과의"],
  ["은/는 ", "민수는 ", "지민은 "],
  ["(으)로부터", "민수로부터", "지민으로부터"],
  ["(이)라는", "민수라는", "지민이라는"],
  ["(이)야", "민수야", "지민이야"],
  ["아(야)", "민수야", "지민아"],
  ["(이)에요", "민수예요", "지민이에요"],
  ["이었(였)다", "민수였다", "지민이었다"],
])("resolves %s", (written, ...expected) => {
  const messages = ["민수", "지민"].map((name) => format(`{name}${written}`, { name }));
  expect(messages.map((message) => resolveParticles(message))).toEqual(expected);
  expect(messages.map((message) => resolveParticles(message.normalize("NFD")))).toEqual(
    expected.map((text) => text.normalize("NFD")),
  );
});

test("resolves each of several, and leaves what is not a particle or cannot be known", () => {
  expect(resolveParticles("'3'을(를) 서울(수도)(으)로, file을(를)")).toBe(
    "'3'을 서울(수도)로, file을(를)",
  );
  for (const text of ["아이/가족", "사과(과일)", "{name}이(가)", "을(를)"]) {
    expect(resolveParticles(text)).toBe(text);
  }
});
