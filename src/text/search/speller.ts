import { codePointAt } from "../unicode/code-points.js";
import { matcher } from "../unicode/matcher.js";
import { Alphabet, SEPARATOR } from "./alphabet.js";
import type { Comparer } from "./sorted.js";

type Range = [first: number, last: number];

const SMALL_LATIN: Range = [0x61, 0x7a];

/** The letters that characters of other blocks stand for. */
const COMMON_LETTERS: Range[] = [
  SMALL_LATIN,
  [0x20, 0x40], // digits and punctuation
  [0x250, 0x2af], // IPA
  [0x3b1, 0x3c9], // Greek
  [0x430, 0x44f], // Cyrillic
  [0x1100, 0x1112], // the initial, medial and final jamo, for hanja in Korean
  [0x1161, 0x1175],
  [0x11a8, 0x11c2],
  [0x3041, 0x3096], // hiragana
];

const BLOCK_LENGTH = 128;

const isAlphabetic = /* @__PURE__ */ matcher("(?!\\p{Ideographic})\\p{Alphabetic}");

/** Finds the base letters that a character stands for in a locale: "ss" for "ß", "aa" for Danish "å". */
export class Speller {
  readonly #compare: Comparer;
  readonly #common: Alphabet;
  /** By their first code point. */
  readonly #blocks = new Map<number, Alphabet>();

  /** `compare` must tell only base letters apart. */
  constructor(compare: Comparer) {
    this.#compare = compare;
    const latin = charactersIn(SMALL_LATIN);
    const digraphs = latin.flatMap((first) =>
      latin.filter((second) => this.contracts(first, second)).map((second) => first + second),
    );
    this.#common = new Alphabet([...digraphs, ...COMMON_LETTERS.flatMap(charactersIn)], compare);
  }

  /** Whether two adjacent texts form a contraction, as "c" and "h" do in Czech. */
  contracts(first: string, second: string): boolean {
    return this.#compare(first + second, first + SEPARATOR + second) !== 0;
  }

  spell(letter: string): string | undefined {
    return this.#common.spell(letter) ?? this.#blockOf(letter)?.spell(letter);
  }

  #blockOf(letter: string): Alphabet | undefined {
    if (!isAlphabetic(letter, 0)) return undefined;
    const first = codePointAt(letter, 0) & -BLOCK_LENGTH;
    let block = this.#blocks.get(first);
    if (!block) {
      block = new Alphabet(charactersIn([first, first + BLOCK_LENGTH - 1]), this.#compare);
      this.#blocks.set(first, block);
    }
    return block;
  }
}

function charactersIn([first, last]: Range): string[] {
  return Array.from({ length: last - first + 1 }, (_, index) =>
    String.fromCodePoint(first + index),
  );
}
