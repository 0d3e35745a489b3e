import { numberToHangul, numberToHangulMixed, seosusa, susa } from "es-hangul";
import fc from "fast-check";
import { expect, test } from "vitest";
import { spellNumber } from "../../src/korean/index.js";
import { failure } from "../support/errors.js";

/** Rich in zeros and ones, which are the digits that go unsaid. */
const wholeNumbers = fc
  .array(fc.constantFrom(..."00011259"), { minLength: 1, maxLength: 15 })
  .map((digits) => Number(digits.join("")));

test("Sino-Korean and mixed numbers agree with es-hangul, but for its 일만", () => {
  fc.assert(
    fc.property(wholeNumbers, (number) => {
      expect([spellNumber(number), spellNumber(BigInt(number), { system: "mixed" })]).toEqual([
        numberToHangul(number, { spacing: true }).replace(/^일만/, "만"),
        numberToHangulMixed(number, { spacing: true }),
      ]);
    }),
  );
});

test("native numbers, counters and ordinals agree with es-hangul up to 99", () => {
  for (let number = 1; number < 100; number++) {
    expect(["native", "counter"].map((system) => spellNumber(number, { system }))).toEqual([
      susa(number),
      susa(number, true),
    ]);
    expect(spellNumber(number, { system: "ordinal" })).toBe(seosusa(number));
  }
});

// The first two are the example of article 44 of the orthography. The rest are model-labelled.
test.each([
  [1234567898, "sino", "십이억 삼천사백오십육만 칠천팔백구십팔"],
  [1234567898, "mixed", "12억 3,456만 7,898"],
  [12345, undefined, "만 이천삼백사십오"],
  [-0, "sino", "영"],
  [-3.14, "sino", "마이너스 삼 점 일사"],
  [0.05, "sino", "영 점 영오"],
  [1.5e-7, "sino", "영 점 영영영영영영일오"],
  [1.2e21, "sino", "십이해"],
  [10n ** 16n + 1n, "sino", "일경 일"],
  [10n ** 71n, "sino", "천무량대수"],
  [-12345.678, "mixed", "-1만 2,345.678"],
  [10000.5, "mixed", "1만 0.5"],
  [0, "counter", "영"],
  [100, "native", "백"],
  [121, "native", "백스물하나"],
  [120n, "counter", "백스무"],
  [10003, "counter", "만 세"],
  [101, "ordinal", "백한째"],
  [1000, "ordinal", "천째"],
])("%s in the %s system is %s", (number, system, expected) =>
  expect(spellNumber(number, { system })).toBe(expected),
);

test.each([
  [NaN, "sino", "finite"],
  [Infinity, "mixed", "finite"],
  ["12", "sino", "finite"],
  [10n ** 72n, "sino", "72 digits"],
  [1e300, "sino", "72 digits"],
  [1.5, "native", "whole"],
  [-1, "counter", "from 0"],
  [0, "ordinal", "from 1"],
  [1, "roman", "system"],
])("refuses %s in the %s system", (number, system, message) =>
  expect(() => spellNumber(number, { system })).toThrow(failure("INVALID_ARGUMENT", message)),
);
