/** The entries of a lexicon's list, which are separated by white space. */
export function wordsOf(list: string): string[] {
  return list.trim().split(/\s+/);
}

/** Tells whether a word is in a list. The list is read on first use. */
export function lazySet(list: string): (word: string) => boolean {
  let words: Set<string> | undefined;
  return (word) => {
    words ??= new Set(wordsOf(list));
    return words.has(word);
  };
}
