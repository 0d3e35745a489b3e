// The systems that follow the spelling, letter for letter.
import { isOneOf, lettersOf } from "../letters/syllable.js";
import { type Alphabet, alphabet, REVISED_VOWELS, type System, writtenFinal } from "./alphabet.js";

/** A syllable's parts in Latin letters. A silent ㅇ is empty. */
interface Romanized {
  initial: string;
  vowel: string;
  final: string;
}

/** The variant of Revised Romanization (chapter 3, article 8) from which the Hangul can be restored. */
export function transliteration(): System {
  const letters = alphabet("g kk n d tt l m b pp s ss _ j jj ch k t p h", REVISED_VOWELS);
  const separator = ({ final }: Romanized, { initial }: Romanized): string => {
    const looksDoubled = /^[kptsj]/.test(initial) && final.endsWith(initial[0]);
    return !initial || looksDoubled ? "-" : "";
  };
  const word = (text: string): string =>
    join(
      Array.from(text, (syllable) => romanized(syllable, letters)),
      separator,
    );
  return { letters, word };
}

/** Yale. A period marks a syllable break that would be misread. */
export function yale(): System {
  const letters = alphabet(
    "k kk n t tt l m p pp s ss _ c cc ch kh th ph h",
    "a ay ya yay e ey ye yey o wa way oy yo wu we wey wi yu u uy i",
  );
  const toYale = (syllable: string): Romanized => {
    const { initial, medial } = lettersOf(syllable);
    const parts = romanized(syllable, letters);
    // No ㅡ follows a labial in native words, so ㅜ needs no w there.
    if (medial === "ㅜ" && isOneOf(initial, "ㅁㅂㅃㅍ")) parts.vowel = "u";
    return parts;
  };
  const separator = (left: Romanized, right: Romanized): string =>
    isDoubtfulInYale(left, right) ? "." : "";
  return { letters, word: (text) => join(Array.from(text, toYale), separator) };
}

function isDoubtfulInYale(left: Romanized, right: Romanized): boolean {
  // Two consonants could be read as one that is aspirated or tense: chwuk.ha, hak.kyo.
  if (right.initial) return /[ktpc]h|([ktpsc])\1/.test(left.final.slice(-1) + right.initial[0]);
  // A final or a y could be read as the start of the next syllable: hankwuk.e, kay.ep.
  return left.final !== "" || (left.vowel.endsWith("y") && /^[aeiou]/.test(right.vowel));
}

function romanized(syllable: string, letters: Alphabet): Romanized {
  const { initial, medial, final } = lettersOf(syllable);
  return { initial: letters(initial), vowel: letters(medial), final: writtenFinal(final, letters) };
}

function join(
  syllables: Romanized[],
  separator: (left: Romanized, right: Romanized) => string,
): string {
  return syllables
    .map((syllable, index) => {
      const before = index ? separator(syllables[index - 1], syllable) : "";
      return before + syllable.initial + syllable.vowel + syllable.final;
    })
    .join("");
}
