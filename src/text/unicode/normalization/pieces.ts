import { codePointAt, codePointStart } from "../code-points.js";
import { rewriteStretches } from "./stretches.js";
import { normalizationTables } from "./tables.js";

/** What a letter decomposes to, with the code points at its ends. */
export interface Piece {
  text: string;
  first: number;
  last: number;
}

/** Caches decompositions. Loading more tables changes none of them, but may add combining classes. */
export class Pieces {
  readonly #form: "nfd" | "nfkd";
  readonly #known = new Map<number, Piece>();

  constructor(form: "nfd" | "nfkd") {
    this.#form = form;
  }

  /** For a code point that the tables decompose in this form. */
  of(codePoint: number): Piece {
    return this.#known.get(codePoint) ?? this.#add(codePoint);
  }

  #add(codePoint: number): Piece {
    const letter = String.fromCodePoint(codePoint);
    const text = rewriteStretches(letter, normalizationTables(), this.#form);
    const last = codePointAt(text, codePointStart(text, text.length - 1));
    const piece = { text, first: codePointAt(text, 0), last };
    this.#known.set(codePoint, piece);
    return piece;
  }
}
