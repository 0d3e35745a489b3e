import { shared } from "../../../base/shared.js";
import {
  FINAL_BASE,
  FINAL_COUNT,
  FIRST_MEDIAL,
  FIRST_SYLLABLE,
  MEDIAL_COUNT,
  SYLLABLE_COUNT,
} from "../hangul.js";
import { CodePointBuffer } from "./code-point-buffer.js";
import { CodePointMap } from "./code-point-map.js";

/** A code point's normalization properties, as bit flags. */
export const enum Trait {
  /** The low byte is the canonical combining class. */
  CombiningClass = 0xff,
  HasCanonical = 0x100,
  HasCompatibility = 0x200,
  /** Decomposes canonically, and composition does not bring it back. */
  Excluded = 0x400,
  /** May compose with what precedes it. */
  CombinesBackward = 0x800,
  /** Is the result of composing some pair. */
  Composite = 0x1000,
}

/** The data of the tables engine, which grows as scripts are loaded. */
export interface NormalizationTables {
  traits: CodePointMap;
  /** Offsets into `expansions`. */
  canonical: CodePointMap;
  compatibility: CodePointMap;
  /** Decompositions, each ended by 0. */
  expansions: CodePointBuffer;
  /** From the second code point of a pair, then the first, to their composite. */
  composites: Map<number, Map<number, number>>;
}

let tables: NormalizationTables | undefined;

export function normalizationTables(): NormalizationTables {
  return (tables ??= shared("normalization", createTables));
}

function createTables(): NormalizationTables {
  const traits = new CodePointMap();
  const mark = (first: number, count: number, trait: Trait): void => {
    for (let index = 0; index < count; index++) traits.set(first + index, trait);
  };
  mark(FIRST_SYLLABLE, SYLLABLE_COUNT, Trait.HasCanonical);
  mark(FIRST_MEDIAL, MEDIAL_COUNT, Trait.CombinesBackward);
  mark(FINAL_BASE + 1, FINAL_COUNT - 1, Trait.CombinesBackward);
  // Offset 0 stands for no decomposition.
  const expansions = new CodePointBuffer();
  expansions.push(0, 0);
  return {
    traits,
    canonical: new CodePointMap(),
    compatibility: new CodePointMap(),
    expansions,
    composites: new Map(),
  };
}

function addTraits(codePoint: number, added: number): void {
  const { traits } = normalizationTables();
  traits.set(codePoint, traits.get(codePoint) | added);
}

export function addCombiningClass(codePoint: number, combiningClass: number): void {
  const { traits } = normalizationTables();
  if (!(traits.get(codePoint) & Trait.CombiningClass)) addTraits(codePoint, combiningClass);
}

/** Adds a full decomposition. If the code point already has one, that one stays. */
export function addDecomposition(
  kind: "canonical" | "compatibility",
  codePoint: number,
  expansion: number[],
): void {
  const { [kind]: offsets, expansions } = normalizationTables();
  if (offsets.get(codePoint)) return;
  offsets.set(codePoint, expansions.length);
  for (const part of [...expansion, 0]) expansions.push(part, 0);
  addTraits(codePoint, kind === "canonical" ? Trait.HasCanonical : Trait.HasCompatibility);
  if (kind === "canonical") settle(codePoint);
}

/** Adds primary composites. They may come before or after their decompositions. */
export function addCompositions(pairs: [first: number, second: number, composite: number][]): void {
  const { composites } = normalizationTables();
  for (const [first, second, composite] of pairs) {
    const byFirst = composites.get(second) ?? new Map<number, number>();
    composites.set(second, byFirst.set(first, composite));
    addTraits(second, Trait.CombinesBackward);
    addTraits(composite, Trait.Composite);
  }
  for (const [, , composite] of pairs) settle(composite);
}

/** Derives the traits that depend on both a code point's decomposition and the compositions. */
function settle(codePoint: number): void {
  const { traits, canonical, expansions } = normalizationTables();
  const trait = traits.get(codePoint);
  // Since Unicode 16 a composite may begin with a code point that itself combines backward.
  const inherited = traits.get(expansions.items[canonical.get(codePoint)]) & Trait.CombinesBackward;
  const excluded = trait & Trait.Composite ? 0 : Trait.Excluded;
  traits.set(codePoint, (trait & ~Trait.Excluded) | inherited | excluded);
}
