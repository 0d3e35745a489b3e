// What can be told of a word's parts from its spelling alone.
import { isOneOf } from "../letters/syllable.js";

/** What may follow the end of a noun. */
const NOUN_END = /^(?:$|[이가은는을를의에도만과와로으인입였있없]|까지|부터|처럼|보다|들)/;

/** Sino-Korean prefixes, as in 재-평가 and 무-조건. */
const PREFIXES = "고과급대몰무미반부불비소신악재저전초총최피호";

export function endsNounAt(word: string, index: number): boolean {
  return NOUN_END.test(word.slice(index, index + 2));
}

export function hasPrefix(word: string): boolean {
  return isOneOf(word[0], PREFIXES);
}

export function hasNegativePrefix(word: string): boolean {
  return isOneOf(word[0], "무미부불비");
}

/** A list of the lexicon as a set, which is made on first use. */
export function lazySet(list: string): (word: string) => boolean {
  let words: Set<string> | undefined;
  return (word) => {
    words ??= new Set(list.trim().split(/\s+/));
    return words.has(word);
  };
}
