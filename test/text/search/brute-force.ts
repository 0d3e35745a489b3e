import { hostGraphemes } from "../../support/text.js";

const collators = new Map();

/** Tries every stretch of graphemes, and takes the first and shortest that the collator finds equal. */
export function bruteForce(text, query, { locale, sensitivity }) {
  const key = `${locale} ${sensitivity}`;
  if (!collators.has(key)) collators.set(key, new Intl.Collator(locale, { sensitivity }));
  const { compare } = collators.get(key);
  const offsets = [0];
  for (const { length } of hostGraphemes(text)) offsets.push(offsets.at(-1) + length);
  const matches = [];
  offsets.forEach((start, index) => {
    const isIgnored = compare(text.slice(start, offsets[index + 1]), "") === 0;
    if (isIgnored || start < matches.at(-1)?.end) return;
    const end = offsets.find((end) => end > start && compare(text.slice(start, end), query) === 0);
    if (end) matches.push({ start, end });
  });
  return matches;
}
