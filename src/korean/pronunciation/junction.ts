import type { Syllable } from "../letters/syllable.js";

/**
 * The kind of boundary between two syllables, which spelling does not show. Each value is its mark
 * in the lexicon.
 */
export const enum Seam {
  /** The second is a particle, an ending or a suffix, or both are one morpheme. */
  Plain = "=",
  /** The second begins a word of its own. */
  Compound = "+",
  /** The second's initial is tense. */
  Tense = "'",
  /** ㄴ and ㄹ are both said ㄴ, where they would otherwise be ㄹ. */
  Nasal = "~",
}

/** A syllable as it is being pronounced. */
export interface Sound extends Syllable {
  /** As it is spelt. */
  readonly written: string;
  /** Its initial became tense, which most romanizations do not write. */
  isTensed?: boolean;
  /** It is romanized as if it began a word. */
  isApart?: boolean;
}

/** Two syllables that meet. Rules change the first's final and the second's initial. */
export interface Junction {
  left: Sound;
  right: Sound;
  /** `undefined` if nothing is known about the boundary. */
  seam: Seam | undefined;
}

export type SoundRule = (junction: Junction) => void;
