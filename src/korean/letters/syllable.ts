import {
  finalIndex,
  initialIndex,
  isSyllable,
  medialIndex,
  syllableOf,
} from "../../text/unicode/hangul.js";

/** A syllable's letters, as compatibility jamo: the kind that a keyboard types. */
export interface Syllable {
  /** The first consonant; `ㅇ` if it is silent. */
  initial: string;
  /** The vowel. */
  medial: string;
  /** The last consonant or cluster, or `""`. */
  final: string;
}

// In the order of Unicode's arithmetic.
export const INITIALS = "ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ";
export const MEDIALS = "ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ";
export const FINALS = "ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ";

/** The two keys of each compound vowel and final cluster. */
// prettier-ignore
export const COMPOUNDS: Partial<Record<string, string>> = {
  ㅘ: "ㅗㅏ", ㅙ: "ㅗㅐ", ㅚ: "ㅗㅣ", ㅝ: "ㅜㅓ", ㅞ: "ㅜㅔ", ㅟ: "ㅜㅣ", ㅢ: "ㅡㅣ",
  ㄳ: "ㄱㅅ", ㄵ: "ㄴㅈ", ㄶ: "ㄴㅎ", ㄺ: "ㄹㄱ", ㄻ: "ㄹㅁ", ㄼ: "ㄹㅂ", ㄽ: "ㄹㅅ", ㄾ: "ㄹㅌ", ㄿ: "ㄹㅍ", ㅀ: "ㄹㅎ", ㅄ: "ㅂㅅ",
};

export function isHangulSyllable(character: string | undefined): character is string {
  return character?.length === 1 && isSyllable(character.charCodeAt(0));
}

/** The letters of a composed syllable. */
export function lettersOf(syllable: string): Syllable {
  const code = syllable.charCodeAt(0);
  return {
    initial: INITIALS[initialIndex(code)],
    medial: MEDIALS[medialIndex(code)],
    // Index 0 means no final, and `charAt(-1)` is "".
    final: FINALS.charAt(finalIndex(code) - 1),
  };
}

/** A composed syllable's initial. Any other character is returned unchanged. */
export function initialOf(character: string): string {
  const code = character.charCodeAt(0);
  return isSyllable(code) ? INITIALS[initialIndex(code)] : character;
}

/** The composed syllable of some letters. */
export function spell({ initial, medial, final }: Syllable): string {
  return String.fromCharCode(
    syllableOf(
      INITIALS.indexOf(initial),
      MEDIALS.indexOf(medial),
      final ? FINALS.indexOf(final) + 1 : 0,
    ),
  );
}

/** Whether a letter is one of several. Unlike `includes`, it returns false for `""`. */
export function isOneOf(letter: string | undefined, letters: string): boolean {
  return Boolean(letter) && letters.includes(letter as string);
}
