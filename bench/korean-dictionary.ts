// Tensing in the words of libhangul's hanja.txt, whose characters show how each word is built.
import { readFileSync } from "node:fs";
import { lettersOf } from "../src/korean/letters/syllable.js";

export const KINDS = {
  insideWord: "Tense after ㄹ inside a word: 발전",
  middleRoot: "Tense after ㄹ in the middle of four syllables: 비결정성",
  betweenWords: "Not tense after ㄹ between two words: 수출시장",
  suffix: "Tense or not in a final 법, 병, 증, 권, 성 or 죄: 노동법, 운전병",
};

/** A syllable whose spelling does not show whether its initial is tense. */
export interface Place {
  kind: string;
  word: string;
  index: number;
  isTense: boolean;
}

/** Whether the two hanja at an index of a word are a word of the dictionary themselves. */
type IsWordAt = (start: number) => boolean;

const TENSE_SUFFIXES = "法病症證權券圈性罪";

/** The places in words of two to four syllables, each labelled by rule from the word's hanja. */
export function placesIn(path: string): Place[] {
  const spellings = readSpellings(path);
  const known = new Set([...spellings.values()].flat());
  return [...spellings].flatMap(([word, [hanja, homograph]]) => {
    const isWordAt: IsWordAt = (start) => known.has(hanja.slice(start, start + 2));
    return [
      ...afterRieul(word, hanja, isWordAt),
      ...(homograph ? [] : beforeSuffix(word, hanja, isWordAt)),
    ];
  });
}

/** Each word's spellings in hanja. A line of the file is `word:hanja:gloss`. */
function readSpellings(path: string): Map<string, string[]> {
  const spellings = new Map<string, string[]>();
  for (const [, word, hanja] of readFileSync(path, "utf8").matchAll(/^([가-힣]{2,4}):(.+?):/gm)) {
    if (hanja.length === word.length) {
      spellings.set(word, [...(spellings.get(word) ?? []), hanja.normalize()]);
    }
  }
  return spellings;
}

/** Article 26: ㄷ, ㅅ and ㅈ are tense after ㄹ within a word, unless a character is repeated. */
function afterRieul(word: string, hanja: string, isWordAt: IsWordAt): Place[] {
  const isTwoWords = word.length === 4 && isWordAt(0) && isWordAt(2);
  return [...word].flatMap((syllable, index) => {
    const mayBeTense =
      index > 0 &&
      lettersOf(word[index - 1]).final === "ㄹ" &&
      "ㄷㅅㅈ".includes(lettersOf(syllable).initial) &&
      hanja[index] !== hanja[index - 1];
    if (!mayBeTense) return [];
    if (isTwoWords && index === 2) return { kind: KINDS.betweenWords, word, index, isTense: false };
    if (isTwoWords || word.length < 4) {
      return { kind: KINDS.insideWord, word, index, isTense: true };
    }
    return index === 2 && isWordAt(1) ? { kind: KINDS.middleRoot, word, index, isTense: true } : [];
  });
}

/** A suffix after a word of two syllables, whose final would not make it tense by itself. */
function beforeSuffix(word: string, hanja: string, isWordAt: IsWordAt): Place[] {
  const looksSuffixed =
    /^..[법병증권성죄]$/.test(word) && /^[ㄴㅁㅇ]?$/.test(lettersOf(word[1]).final);
  if (!looksSuffixed || !isWordAt(0) || isWordAt(1)) return [];
  return [{ kind: KINDS.suffix, word, index: 2, isTense: TENSE_SUFFIXES.includes(hanja[2]) }];
}
