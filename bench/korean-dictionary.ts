// Tensing in the words of libhangul's hanja.txt, whose characters show how each word is built.
import { readFileSync } from "node:fs";
import { lettersOf } from "../src/korean/letters/syllable.js";

export interface Junction {
  kind: string;
  word: string;
  index: number;
  isTense: boolean;
}

const TENSE_SUFFIXES = "法病症證權券圈性罪";

/** The places where spelling does not show tensing, each labelled by rule from the word's hanja. */
export function junctionsIn(path: string): Junction[] {
  const spellings = new Map<string, string[]>();
  for (const [, word, hanja] of readFileSync(path, "utf8").matchAll(/^([가-힣]{2,4}):(.+?):/gm)) {
    if (hanja.length === word.length)
      spellings.set(word, [...(spellings.get(word) ?? []), hanja.normalize()]);
  }
  const known = new Set([...spellings.values()].flat());
  return [...spellings].flatMap(([word, [hanja, homograph]]) => {
    const isWordAt = (start: number): boolean => known.has(hanja.slice(start, start + 2));
    const junctions = afterRieul(word, hanja, isWordAt);
    const hasSuffix =
      /^..[법병증권성죄]$/.test(word) && /^[ㄴㅁㅇ]?$/.test(lettersOf(word[1]).final);
    if (hasSuffix && !homograph && isWordAt(0) && !isWordAt(1)) {
      const isTense = TENSE_SUFFIXES.includes(hanja[2]);
      junctions.push({ kind: "A suffix such as 법 or 성", word, index: 2, isTense });
    }
    return junctions;
  });
}

function afterRieul(word: string, hanja: string, isWordAt: (start: number) => boolean): Junction[] {
  const isTwoWords = word.length === 4 && isWordAt(0) && isWordAt(2);
  return [...word].flatMap((syllable, index) => {
    const isOpen =
      index > 0 &&
      lettersOf(word[index - 1]).final === "ㄹ" &&
      "ㄷㅅㅈ".includes(lettersOf(syllable).initial) &&
      hanja[index] !== hanja[index - 1];
    if (!isOpen) return [];
    if (isTwoWords && index === 2)
      return { kind: "After ㄹ, between two words", word, index, isTense: false };
    const isInside = word.length < 4 || isTwoWords || (index === 2 && isWordAt(1));
    return isInside ? { kind: "After ㄹ, inside a word", word, index, isTense: true } : [];
  });
}
