// `unicode/` holds the Unicode algorithms: grapheme, word and line boundaries, column widths and
// normalization. Their data is in generated/, run-length coded, and is unpacked on first use.
// Offsets count UTF-16 units, and "unit" in these files means a UTF-16 unit.

/** How many UTF-16 units a code point takes. */
export function unitLength(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

/**
 * Surrogates fill one block of 2,048 units. In an inner loop, a shift is faster than two
 * comparisons.
 */
export function isSurrogate(unit: number): boolean {
  return unit >> 11 === 0xd800 >> 11;
}

/** The code point at an offset that lies inside the text. A lone surrogate stands for itself. */
export function codePointAt(text: string, offset: number): number {
  return text.codePointAt(offset) as number;
}

/** The offset of the code point that holds the unit at `offset`. */
export function codePointStart(text: string, offset: number): number {
  return offset > 0 && codePointAt(text, offset - 1) > 0xffff ? offset - 1 : offset;
}

export function countCodePoints(text: string, start: number, end: number): number {
  let count = 0;
  for (let offset = start; offset < end; offset += unitLength(codePointAt(text, offset))) count++;
  return count;
}

/** A lone surrogate counts as 3 bytes, the size of the U+FFFD that encoders write for it. */
export function countUtf8Bytes(text: string, start: number, end: number): number {
  let bytes = 0;
  for (let offset = start; offset < end;) {
    const codePoint = codePointAt(text, offset);
    bytes += codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    offset += unitLength(codePoint);
  }
  return bytes;
}

export function* codePoints(text: string): IterableIterator<number> {
  for (const character of text) yield codePointAt(character, 0);
}
