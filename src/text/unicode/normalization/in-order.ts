import { codePointAt, isSurrogate, unitLength } from "../code-points.js";
import type { CodePointMap } from "./code-point-map.js";
import { type Piece, Pieces } from "./pieces.js";
import { UNSTABLE } from "./stretches.js";
import { type NormalizationTables, Trait } from "./tables.js";

const CANONICAL = /* @__PURE__ */ new Pieces("nfd");
const COMPATIBILITY = /* @__PURE__ */ new Pieces("nfkd");

/**
 * A shortcut for most text: each letter is replaced by its decomposition. It gives `undefined` if a
 * mark would have to move.
 */
export function decomposeInOrder(
  text: string,
  { traits }: NormalizationTables,
  form: "nfd" | "nfkd",
): string | undefined {
  const decomposing = UNSTABLE[form];
  let result = "";
  let done = 0;
  let lastClass = 0;
  for (let end = 0; ;) {
    const start = skipInert(text, end, traits, decomposing | Trait.CombiningClass);
    if (start === text.length) return result + text.slice(done);
    if (start > end) lastClass = 0;
    const codePoint = codePointAt(text, start);
    end = start + unitLength(codePoint);

    const trait = traits.get(codePoint);
    const piece = pieceOf(codePoint, trait & decomposing);
    const firstClass = (piece ? traits.get(piece.first) : trait) & Trait.CombiningClass;
    if (firstClass && firstClass < lastClass) return undefined;
    lastClass = (piece ? traits.get(piece.last) : trait) & Trait.CombiningClass;

    if (!piece) continue;
    if (done < start) result += text.slice(done, start);
    result += piece.text;
    done = end;
  }
}

/** Skips units that have none of the `notable` traits, and stops at any surrogate. */
function skipInert(text: string, start: number, traits: CodePointMap, notable: number): number {
  let offset = start;
  for (; offset < text.length; offset++) {
    const unit = text.charCodeAt(offset);
    if (traits.get(unit) & notable || isSurrogate(unit)) break;
  }
  return offset;
}

/** The cached decomposition. If both kinds are loaded, the compatibility one is the more complete. */
function pieceOf(codePoint: number, kinds: number): Piece | undefined {
  if (!kinds) return undefined;
  return (kinds & Trait.HasCompatibility ? COMPATIBILITY : CANONICAL).of(codePoint);
}
