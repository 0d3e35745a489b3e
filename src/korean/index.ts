/**
 * Korean: letters, particles, endings, numerals, pronunciation and romanization. Every function takes
 * composed or decomposed Hangul and either kind of jamo, and leaves other text as it is.
 *
 * @module istring/korean
 */
export { charType, type CharType } from "./letters/char-type.js";
export { findHangul, type HangulMatch } from "./letters/find.js";
export {
  composeSyllable,
  decomposeSyllable,
  initials,
  type JamoPosition,
  toCombiningJamo,
  toCompatibilityJamo,
} from "./letters/jamo.js";
export { assemble, backspace, disassemble } from "./letters/keystrokes.js";
export { fromQwerty, toQwerty } from "./letters/qwerty.js";
export type { Syllable } from "./letters/syllable.js";

export { attachParticle } from "./particles/attach-particle.js";
export { resolveParticles } from "./particles/resolve-particles.js";

export { attachEnding, type EndingOptions } from "./endings/attach-ending.js";
export { conjugate, type ConjugatedForm, type SpeechLevel } from "./endings/conjugate.js";
export type { ConjugationRule, ConjugationStep } from "./endings/derivation.js";
export type { Irregularity, PartOfSpeech } from "./endings/stem.js";

export { spellNumber, type SpellNumberOptions } from "./numerals/spell-number.js";

export { pronounce } from "./pronunciation/pronounce.js";
export { romanize, type RomanizeOptions } from "./romanization/romanize.js";

export { practiceWords, type PracticeOptions } from "./practice.js";
