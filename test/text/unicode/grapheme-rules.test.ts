import { beforeAll, describe, expect, test } from "vitest";
import { countGraphemes, splitGraphemes } from "../../../src/index.js";
import { boundaryAtOrBefore, skipPlain } from "../../../src/text/unicode/grapheme/boundaries.js";
import { breakClassOf } from "../../../src/text/unicode/grapheme/tables.js";
import { hasUcd } from "../../support/ucd.js";
import { readProperties, splitByRules } from "./grapheme-rules.js";

const sequencesOf = (characters, length) =>
  length
    ? sequencesOf(characters, length - 1).flatMap((start) => characters.map((last) => start + last))
    : [""];

describe.skipIf(!hasUcd)("agreement with the rules of UAX #29, applied to the UCD", () => {
  let properties;
  /** For each combination of property values, its first code point. */
  const samples = new Map();

  beforeAll(() => {
    properties = readProperties();
    properties.forEach(
      (values, codePoint) => samples.has(values) || samples.set(values, codePoint),
    );
  });

  function isWrong(text) {
    const expected = splitByRules(text, properties);
    const lastStart = text.length - expected.at(-1).length;
    return (
      splitGraphemes(text).join("|") !== expected.join("|") ||
      countGraphemes(text) !== expected.length ||
      boundaryAtOrBefore(text, text.length - 1) !== lastStart
    );
  }

  test("code points with the same properties have the same class", () => {
    const wrong = properties.findIndex(
      (values, codePoint) => breakClassOf(codePoint) !== breakClassOf(samples.get(values)),
    );
    expect(wrong).toBe(-1);
  });

  test("on any three classes in a row", () => {
    const characters = [...samples.values()].map((codePoint) => String.fromCodePoint(codePoint));
    expect(sequencesOf(characters, 3).filter(isWrong).map(escape)).toEqual([]);
  });

  test("on any five of the classes that make conjuncts and emoji sequences", () => {
    const characters = [..."a©क\u094d\u1cf5\u0301\u200c\u200d"];
    expect(sequencesOf(characters, 5).filter(isWrong).map(escape)).toEqual([]);
  });

  test("no two plain units join", () => {
    const plain = new Map();
    for (let unit = 0; unit < 0x10000; unit++) {
      const character = String.fromCharCode(unit);
      if (skipPlain(character, 0)) plain.set(properties[unit], character);
    }
    const pairs = sequencesOf([...plain.values()], 2);
    expect(pairs.length).toBeGreaterThan(10);
    expect(pairs.filter((pair) => splitByRules(pair, properties).length < 2).map(escape)).toEqual(
      [],
    );
  });
});
