/** Defines which texts a search treats as equal. */
export interface Folding {
  /**
   * The letters of a grapheme, each with its marks. Equal texts have equal letters, one by one. An
   * ignored grapheme has no letters. `previous` is the grapheme before this one, or empty.
   */
  lettersOf(grapheme: string, previous: string): readonly string[];
  /** Whether a grapheme's letters depend on the grapheme before it. */
  looksBack(grapheme: string): boolean;
  /** Orders letters, and gives 0 for equal ones. */
  compare: (first: string, second: string) => number;
  /** Whether two texts with equal letters are equal. Neighbours can form a letter, like Czech "ch". */
  confirms(text: string, query: string): boolean;
}
