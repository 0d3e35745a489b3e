import { isOneOf, lettersOf } from "../letters/syllable.js";
import { pronounce } from "../pronunciation/pronounce.js";
import { type Alphabet, alphabet, spokenFinal, writtenFinal } from "./alphabet.js";
import { writtenSounds } from "./spoken.js";

export interface System {
  letters: Alphabet;
  word(word: string): string;
}

const REVISED_VOWELS = "a ae ya yae eo e yeo ye o wa wae oe yo u wo we wi yu eu ui i";

/** Revised Romanization (2000), which follows the pronunciation. */
export function revised(): System {
  const letters = alphabet("g kk n d tt r m b pp s ss _ j jj ch k t p h", REVISED_VOWELS);
  const word = (text: string): string =>
    writtenSounds(text)
      .map(({ initial, medial, final, isApart }, index, sounds) => {
        const isDoubled = !isApart && initial === "ㄹ" && sounds[index - 1]?.final === "ㄹ";
        return (isDoubled ? "l" : letters(initial)) + letters(medial) + spokenFinal(final);
      })
      .join("");
  return { letters, word };
}

/** Its letter-for-letter variant (chapter 3, article 8), from which the Hangul can be restored. */
export function transliteration(): System {
  const letters = alphabet("g kk n d tt l m b pp s ss _ j jj ch k t p h", REVISED_VOWELS);
  const word = (text: string): string =>
    byLetter(text, letters, letters, (final, initial) => {
      const isAmbiguous = /^[kptsj]/.test(initial) && final.endsWith(initial[0]);
      return !initial || isAmbiguous ? "-" : "";
    });
  return { letters, word };
}

/** Yale, which is letter for letter. A period marks a syllable break that would be misread. */
export function yale(): System {
  const letters = alphabet(
    "k kk n t tt l m p pp s ss _ c cc ch kh th ph h",
    "a ay ya yay e ey ye yey o wa way oy yo wu we wey wi yu u uy i",
  );
  const word = (text: string): string =>
    byLetter(
      text,
      letters,
      // No ㅡ follows a labial in native words, so ㅜ needs no w there.
      (medial, initial) =>
        medial === "ㅜ" && isOneOf(initial, "ㅁㅂㅃㅍ") ? "u" : letters(medial),
      (final, initial, vowelBefore, vowel) => {
        if (!initial)
          return final || (vowelBefore.endsWith("y") && /^[aeiou]/.test(vowel)) ? "." : "";
        return /[ktpc]h|([ktpsc])\1/.test(final.slice(-1) + initial[0]) ? "." : "";
      },
    );
  return { letters, word };
}

function byLetter(
  text: string,
  letters: Alphabet,
  spellVowel: (medial: string, initial: string) => string,
  separator: (final: string, initial: string, vowelBefore: string, vowel: string) => string,
): string {
  const syllables = Array.from(text, lettersOf).map(({ initial, medial, final }) => [
    letters(initial),
    spellVowel(medial, initial),
    writtenFinal(final, letters),
  ]);
  return syllables
    .map((syllable, index) => {
      const before = syllables[index - 1] as string[] | undefined;
      return (
        (before ? separator(before[2], syllable[0], before[1], syllable[1]) : "") +
        syllable.join("")
      );
    })
    .join("");
}

/** McCune-Reischauer, which follows the pronunciation and shows voicing. */
export function mcCuneReischauer(): System {
  const letters = alphabet(
    "k kk n t tt r m p pp s ss _ ch tch ch' k' t' p' h",
    "a ae ya yae ŏ e yŏ ye o wa wae oe yo u wŏ we wi yu ŭ ŭi i",
  );
  const voiced: Partial<Record<string, string>> = { ㄱ: "g", ㄷ: "d", ㅂ: "b", ㅈ: "j" };
  const word = (text: string): string =>
    writtenSounds(text)
      .map(({ initial, medial, final, isTensed }, index, sounds) => {
        const before = sounds[index - 1] as (typeof sounds)[number] | undefined;
        const isVoiced = before && !isTensed && !isOneOf(before.final, "ㄱㄷㅂ");
        const onset = (isVoiced && voiced[initial]) || letters(initial);
        const followsAOrO = before && !before.final && !onset && isOneOf(before.medial, "ㅏㅗ");
        const apostrophe = before?.final === "ㄴ" && onset === "g" ? "'" : "";
        return (
          apostrophe +
          onset +
          (medial === "ㅔ" && followsAOrO ? "ë" : letters(medial)) +
          spokenFinal(final)
        );
      })
      .join("")
      .replace(
        /lr|lh|swi|ts+|([kpt])\1\1|ttch/g,
        (cluster) => MR_CLUSTERS[cluster] ?? cluster.slice(1),
      );
  return { letters, word };
}

const MR_CLUSTERS: Partial<Record<string, string>> = { lr: "ll", lh: "rh", swi: "shwi", ts: "ss" };

/** A spelling for readers of English, with a period between syllables. */
export function phonetic(): System {
  const letters = alphabet(
    "g kk n d tt r m b pp s ss _ j jj ch k t p h",
    "ah eh yah yeh uh eh yuh yeh oh wah weh weh yoh oo wuh weh wee yoo eu eui ee",
  );
  const word = (text: string): string =>
    Array.from(pronounce(text), lettersOf)
      .map(
        ({ initial, medial, final }) =>
          (letters(initial) + letters(medial)).replace(/sy|s(?=w?ee)/, "sh") + spokenFinal(final),
      )
      .join(".")
      .replaceAll("l.r", "l.l");
  return { letters, word };
}
