// `romanization/` writes Hangul in Latin letters. Each system is an alphabet and a function for
// words. The systems in by-letter.ts follow the spelling, and those in by-sound.ts apply the
// pronunciation rules first.

import { COMPOUNDS, INITIALS, MEDIALS } from "../letters/syllable.js";

/** A system's spelling of each letter. */
export type Alphabet = (letter: string) => string;

export interface System {
  /** For a letter that stands alone. */
  letters: Alphabet;
  /** Romanizes a run of composed syllables. */
  word(word: string): string;
}

export const REVISED_VOWELS = "a ae ya yae eo e yeo ye o wa wae oe yo u wo we wi yu eu ui i";

/** Takes spellings in the order of `INITIALS` and `MEDIALS`, with `_` for the silent ㅇ. */
export function alphabet(consonants: string, vowels: string): Alphabet {
  const letters = INITIALS + MEDIALS;
  const spellings = `${consonants} ${vowels}`.replace("_", "").split(" ");
  const spell: Alphabet = (letter) => {
    const index = letters.indexOf(letter);
    // A cluster is spelt as its two letters.
    return index >= 0 ? spellings[index] : Array.from(COMPOUNDS[letter] ?? "", spell).join("");
  };
  return spell;
}

const SPOKEN_FINALS: Record<string, string> = {
  "": "",
  ㄱ: "k",
  ㄴ: "n",
  ㄷ: "t",
  ㄹ: "l",
  ㅁ: "m",
  ㅂ: "p",
  ㅇ: "ng",
};

/** Spells one of the seven sounds that end a syllable. The systems that follow sound all agree. */
export function spokenFinal(final: string): string {
  return SPOKEN_FINALS[final];
}

/** Spells a final letter for letter. */
export function writtenFinal(final: string, spell: Alphabet): string {
  return final === "ㅇ" ? "ng" : final && spell(final);
}
