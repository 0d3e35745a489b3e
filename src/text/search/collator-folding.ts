import { BoundedCache } from "../../base/bounded-cache.js";
import { LONGEST_CACHED } from "../longest-cached.js";
import { normalizeWithHost } from "../unicode/normalization/host-engine.js";
import type { Folding } from "./folding.js";
import type { Comparer } from "./sorted.js";
import { Speller } from "./speller.js";

/** The dot of Catalan "l·l", and the marks that lengthen or repeat a kana. */
const LOOKING_BACK = /^[\xb7\u0387\u309d\u309e\u30fc-\u30fe\uff70]/;

/** Compares text as an `Intl.Collator` does. The collator is asked only once about each character. */
export class CollatorFolding implements Folding {
  readonly compare: Comparer;
  readonly #compareBases: Comparer;
  readonly #speller: Speller;
  readonly #known = new BoundedCache<string[]>(16_384);

  constructor(sensitivity: "base" | "accent" | "case", locale: string | undefined) {
    this.compare = new Intl.Collator(locale, { sensitivity }).compare;
    this.#compareBases = new Intl.Collator(locale, { sensitivity: "base" }).compare;
    this.#speller = new Speller(this.#compareBases);
  }

  lettersOf(grapheme: string, previous: string): readonly string[] {
    if (!previous || !this.looksBack(grapheme)) return this.#fold(grapheme);
    if (this.confirms(previous + grapheme, previous)) return [];
    const added = this.#fold(previous + grapheme).slice(this.#fold(previous).length);
    return added.length ? added : this.#fold(grapheme);
  }

  looksBack(grapheme: string): boolean {
    return LOOKING_BACK.test(grapheme);
  }

  confirms(text: string, query: string): boolean {
    return text === query || this.compare(inOrder(text), inOrder(query)) === 0;
  }

  #fold(text: string): string[] {
    const known = this.#known.get(text);
    if (known) return known;
    const parts = this.#split(normalizeWithHost(text, "nfd"));
    const letters =
      parts.length === 1 ? this.#expand(parts[0]) : parts.flatMap((part) => this.#fold(part));
    return text.length > LONGEST_CACHED ? letters : this.#known.set(text, letters);
  }

  /** Splits before each code point that is a letter of its own. */
  #split(decomposed: string): string[] {
    const parts: string[] = [];
    let part = "";
    for (const character of decomposed) {
      const isLetter = part && this.#compareBases(character, "") !== 0;
      if (isLetter && !this.#speller.contracts(part, character)) {
        parts.push(part);
        part = "";
      }
      part += character;
    }
    return [...parts, part];
  }

  /** The letters that a character with its marks expands to. Usually that is the character itself. */
  #expand(part: string): string[] {
    const isEqual = (other: string): boolean => this.compare(part, other) === 0;
    if (isEqual("")) return [];
    const plain = normalizeWithHost(part, "nfkd");
    if (plain !== part && isEqual(plain)) return this.#fold(plain);
    const spelling = this.#speller.spell(part) ?? "";
    const letters = spelling.length > 1 ? casesOf(spelling).find(isEqual) : undefined;
    return letters ? [...letters] : [part];
  }
}

/** The collator takes quadratic time to order a long run of marks. */
function inOrder(text: string): string {
  return text.length > 256 ? normalizeWithHost(text, "nfd") : text;
}

function casesOf(text: string): string[] {
  return [text, text.toUpperCase(), text[0].toUpperCase() + text.slice(1)];
}
