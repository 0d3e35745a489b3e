// The Unicode Standard, section 3.12: a syllable's number encodes its three jamo.
export const FIRST_SYLLABLE = 0xac00;
export const SYLLABLE_COUNT = 11172;
export const FIRST_INITIAL = 0x1100;
const INITIAL_COUNT = 19;
export const FIRST_MEDIAL = 0x1161;
export const MEDIAL_COUNT = 21;
/** One before the first final, as final 0 means that there is none. */
export const FINAL_BASE = 0x11a7;
export const FINAL_COUNT = 28;

function within(codePoint: number, first: number, count: number): boolean {
  return codePoint >= first && codePoint < first + count;
}

export function isSyllable(codePoint: number): boolean {
  return within(codePoint, FIRST_SYLLABLE, SYLLABLE_COUNT);
}

export function initialIndex(syllable: number): number {
  return ((syllable - FIRST_SYLLABLE) / (MEDIAL_COUNT * FINAL_COUNT)) | 0;
}

export function medialIndex(syllable: number): number {
  return (((syllable - FIRST_SYLLABLE) / FINAL_COUNT) | 0) % MEDIAL_COUNT;
}

export function finalIndex(syllable: number): number {
  return (syllable - FIRST_SYLLABLE) % FINAL_COUNT;
}

export function syllableOf(initial: number, medial: number, final: number): number {
  return FIRST_SYLLABLE + (initial * MEDIAL_COUNT + medial) * FINAL_COUNT + final;
}

/** Composes an initial with a medial, or an open syllable with a final. */
export function composeHangul(first: number, second: number): number | undefined {
  if (within(first, FIRST_INITIAL, INITIAL_COUNT) && within(second, FIRST_MEDIAL, MEDIAL_COUNT)) {
    return syllableOf(first - FIRST_INITIAL, second - FIRST_MEDIAL, 0);
  }
  if (within(second, FINAL_BASE + 1, FINAL_COUNT - 1) && isSyllable(first) && !finalIndex(first)) {
    return first + second - FINAL_BASE;
  }
  return undefined;
}
