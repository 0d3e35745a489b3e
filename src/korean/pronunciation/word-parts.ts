// Guesses a word's parts from its spelling alone.
import { isOneOf } from "../letters/syllable.js";

/** What may follow the end of a noun. */
const NOUN_END = /^(?:$|[이가은는을를의에도만과와로으인입였있없]|까지|부터|처럼|보다|들)/;

/** Sino-Korean prefixes, as in 재-평가 and 무-조건. */
const PREFIXES = "고과급대몰무미반부불비소신악재저전초총최피호";

/** Whether a noun can end just before `index`: the word ends there, or a particle follows. */
export function endsNounAt(word: string, index: number): boolean {
  return NOUN_END.test(word.slice(index, index + 2));
}

export function hasPrefix(word: string): boolean {
  return isOneOf(word[0], PREFIXES);
}

export function hasNegativePrefix(word: string): boolean {
  return isOneOf(word[0], "무미부불비");
}
