import { isHangulSyllable } from "../letters/syllable.js";
import { wordsOf } from "../word-list.js";
import type { Seam } from "./junction.js";
import { COMPOUNDS, PLAIN, TENSE, TENSE_ROOTS } from "./lexicon.js";
import { endsNounAt, hasPrefix } from "./word-parts.js";

/** A word of the lexicon, with its marks read. */
interface ListedWord {
  word: string;
  seams: [index: number, seam: Seam][];
  atStart: boolean;
  atEnd: boolean;
  isRoot: boolean;
}

/** The lexicon's entries, by their first two syllables. */
let entries: Map<string, ListedWord[]> | undefined;

/** Replaces the guessed seams by those that the lexicon lists. */
export function markListedSeams(word: string, seams: (Seam | undefined)[]): void {
  entries ??= readLexicon();
  // For each seam, the length of the entry that set it: a longer entry wins.
  const longest: (number | undefined)[] = [];
  for (let start = 0; start < word.length - 1; start++) {
    for (const entry of entries.get(word.slice(start, start + 2)) ?? []) {
      if (!matches(entry, word, start)) continue;
      for (const [index, seam] of entry.seams) {
        if (entry.word.length < (longest[start + index] ?? 0)) continue;
        longest[start + index] = entry.word.length;
        seams[start + index] = seam;
      }
    }
  }
}

function matches(entry: ListedWord, word: string, start: number): boolean {
  if (!word.startsWith(entry.word, start) || (entry.atStart && start)) return false;
  const isAtEnd = endsNounAt(word, start + entry.word.length);
  if (entry.atEnd && !isAtEnd) return false;
  // At an odd offset, a root's syllables may be the halves of two others: 시장-점유율 has no 장점.
  if (!entry.isRoot || start % 2 === 0) return true;
  return isAtEnd || (start === 1 && hasPrefix(word));
}

function readLexicon(): Map<string, ListedWord[]> {
  const all = [
    ...wordsOf(`${COMPOUNDS} ${TENSE} ${PLAIN}`).map(toEntry),
    ...wordsOf(TENSE_ROOTS).map((written) => ({ ...toEntry(written), isRoot: true })),
  ];
  const byStart = new Map<string, ListedWord[]>();
  for (const entry of all) {
    const key = entry.word.slice(0, 2);
    byStart.set(key, [...(byStart.get(key) ?? []), entry]);
  }
  return byStart;
}

function toEntry(written: string): ListedWord {
  const entry: ListedWord = {
    word: "",
    seams: [],
    atStart: written.startsWith("^"),
    atEnd: written.endsWith("$"),
    isRoot: false,
  };
  for (const character of written.replace(/[$^]/g, "")) {
    if (isHangulSyllable(character)) entry.word += character;
    else entry.seams.push([entry.word.length, character as Seam]);
  }
  return entry;
}
