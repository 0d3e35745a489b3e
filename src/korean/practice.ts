import { oneOf, toOptions } from "../base/arguments.js";
import { invalidArgument } from "../base/error.js";
import { type TextLike, toText } from "../base/text.js";
import { disassemble, keysOf } from "./letters/keystrokes.js";
import { FINALS, INITIALS, MEDIALS, spell } from "./letters/syllable.js";

/** Options of {@link practiceWords}. */
export interface PracticeOptions {
  /** The keys to drill: letters, or syllables that stand for their keys. Others are ignored. */
  letters: TextLike;
  /** How many words, from 1 to 100,000. The default is 10. */
  count?: number;
  /** The default is `"ko"` if `letters` has Hangul, else `"en"`. */
  language?: "ko" | "en";
  /** The most syllables (Korean, by default 4) or letters (English, by default 7), up to 100. */
  maxLength?: number;
  /** Gives numbers in [0, 1). The default is `Math.random`. */
  random?: () => number;
}

/** Draws a random whole number from 0 up to, but not including, a limit. */
type Draw = (limit: number) => number;

/**
 * Made-up words for a typing drill, which use only the given keys.
 *
 * @param options - `letters` is required.
 * @throws `INVALID_ARGUMENT` for an invalid option, or if `letters` has no vowel, or for Korean, no
 *   consonant.
 * @example
 * practiceWords({ letters: "ㅁㄴㅇㄹㅓㅏㅣ", count: 3 }); // such as ["나리", "멀", "이남"]
 */
export function practiceWords(options: PracticeOptions): string[] {
  const { letters, count = 10, language, maxLength, random = Math.random } = toOptions(options);
  const text = toText(letters, "letters");
  const keys = disassemble(text).toLowerCase();
  const isKorean =
    oneOf("language", language ?? (/[ㄱ-ㅣ]/.test(keys) ? "ko" : "en"), ["ko", "en"]) === "ko";
  const longest = toCount("maxLength", maxLength ?? (isKorean ? 4 : 7), 100);
  const draw: Draw = (limit) => {
    const fraction = typeof random === "function" ? random() : NaN;
    if (fraction >= 0 && fraction < 1) return Math.floor(fraction * limit);
    throw invalidArgument("random", "a function that gives numbers in [0, 1)", fraction);
  };

  const typable = (alphabet: string): string[] =>
    [...alphabet].filter((letter) => [...keysOf(letter)].every((key) => keys.includes(key)));
  const consonants = typable(isKorean ? INITIALS : "bcdfghjklmnpqrstvwxyz");
  const vowels = typable(isKorean ? MEDIALS : "aeiou");
  if (!consonants.length && !vowels.length) {
    throw invalidArgument("letters", `text with ${isKorean ? "Korean" : "English"} letters`, text);
  }
  if (!vowels.length) throw invalidArgument("letters", "text with a vowel", text);
  if (isKorean && !consonants.length) {
    throw invalidArgument("letters", "text with a consonant", text);
  }

  const word = isKorean
    ? koreanWords(consonants, vowels, typable(FINALS), draw)
    : englishWords(consonants, vowels, draw);
  // A word has at least two syllables or letters, if `maxLength` allows.
  return Array.from({ length: toCount("count", count, 100_000) }, () =>
    word(longest > 1 ? 2 + draw(longest - 1) : 1),
  );
}

function toCount(name: string, value: number, most: number): number {
  if (Number.isInteger(value) && value >= 1 && value <= most) return value;
  throw invalidArgument(name, `a whole number from 1 to ${most}`, value);
}

function koreanWords(
  initials: string[],
  medials: string[],
  finals: string[],
  draw: Draw,
): (length: number) => string {
  const pick = (letters: string[]): string => letters[draw(letters.length)] ?? "";
  // About two syllables in five have a final in real text.
  const syllable = (): string =>
    spell({
      initial: pick(initials),
      medial: pick(medials),
      final: draw(5) < 2 ? pick(finals) : "",
    });
  return (length) => Array.from({ length }, syllable).join("");
}

/** Consonants and vowels alternate, so that a word can be said. */
function englishWords(
  consonants: string[],
  vowels: string[],
  draw: Draw,
): (length: number) => string {
  return (length) => {
    // Three words in four begin with a consonant.
    const firstVowel = length > 1 && draw(4) > 0 ? 1 : 0;
    return Array.from({ length }, (_, index) => {
      const letters = index % 2 === firstVowel || !consonants.length ? vowels : consonants;
      return letters[draw(letters.length)];
    }).join("");
  };
}
