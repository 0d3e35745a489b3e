// A consonant in a query stands for many syllables, so after a mismatch no shift is safe, and the
// usual linear searches do not apply. This compares all offsets at once, by cross-correlation: each
// character is a point on the unit circle, and a product's real part is 1 only for equal points.
import { emptySignal, fourierTransformOf, type Signal } from "./fourier.js";
import { initialOf, INITIALS } from "./syllable.js";

/** The tolerance per character of the query. It is far above the transform's rounding error. */
const TOLERANCE = 1e-13;

/**
 * Yields every offset at which the query matches, in order, and very few false ones. The time is
 * the text's length times the logarithm of the query's length.
 */
export function* likelyStarts(text: string, query: string): Iterable<number> {
  const size = 2 ** Math.ceil(Math.log2(2 * query.length));
  const transform = fourierTransformOf(size);
  const spectrumOf = (part: string, read: (character: string) => string): Signal =>
    transform(signalOf(part, size, read));
  const consonants = spectrumOf(query, (typed) => (INITIALS.includes(typed) ? typed : ""));
  const others = spectrumOf(query, (typed) => (INITIALS.includes(typed) ? "" : typed));

  const startsInBlock = size - query.length + 1;
  for (let block = 0; block + query.length <= text.length; block += startsInBlock) {
    const part = text.slice(block, block + size);
    const products = emptySignal(size);
    addProducts(products, consonants, spectrumOf(part, initialOf));
    addProducts(products, others, spectrumOf(part, String));
    const [scores] = transform(products);
    for (let start = 0; start + query.length <= part.length; start++) {
      if (scores[start] / size > query.length * (1 - TOLERANCE)) yield block + start;
    }
  }
}

/** A character that is read as `""` is 0, and counts for nothing. */
function signalOf(text: string, size: number, read: (character: string) => string): Signal {
  const [real, imaginary] = emptySignal(size);
  for (let index = 0; index < text.length; index++) {
    const character = read(text[index]);
    if (!character) continue;
    const angle = (2 * Math.PI * character.charCodeAt(0)) / 0x10000;
    real[index] = Math.cos(angle);
    imaginary[index] = Math.sin(angle);
  }
  return [real, imaginary];
}

/** Adds the query's spectrum times the conjugate of the text's. The transform of that is their correlation. */
function addProducts(
  [real, imaginary]: Signal,
  [queryReal, queryImaginary]: Signal,
  [textReal, textImaginary]: Signal,
): void {
  for (let at = 0; at < real.length; at++) {
    real[at] += queryReal[at] * textReal[at] + queryImaginary[at] * textImaginary[at];
    imaginary[at] += queryImaginary[at] * textReal[at] - queryReal[at] * textImaginary[at];
  }
}
