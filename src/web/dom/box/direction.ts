/** The styles that make a text run against its box's direction. */
export interface Flow {
  direction: string;
  textAlign: string;
}

// The blocks that Unicode sets aside for right-to-left scripts.
const HEBREW_TO_ARABIC = "\\u0590-\\u08ff";
const PRESENTATION_FORMS = "\\ufb1d-\\ufdff\\ufe70-\\ufefc";
const SUPPLEMENTARY = "\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}";
const RIGHT_TO_LEFT = new RegExp(`[${HEBREW_TO_ARABIC}${PRESENTATION_FORMS}${SUPPLEMENTARY}]`, "u");
const RIGHT_TO_LEFT_RUNS = new RegExp(`${RIGHT_TO_LEFT.source}+`, "gu");

/** How much of a text's start decides its direction. */
const SAMPLE = 200;

/**
 * Whether a text runs against its box's direction. An ellipsis goes where the line ends, so English
 * in a right-to-left box would have it before its first word. Both the first letter and most of the
 * letters must run the other way: Arabic that opens with a Latin name is still Arabic.
 */
export function isOpposed(text: string, isBoxRtl: boolean): boolean {
  const sample = text.slice(0, SAMPLE);
  if (!isBoxRtl && !RIGHT_TO_LEFT.test(sample)) return false;
  const letters = sample.replace(/\P{L}+/gu, "");
  const [first] = letters;
  if (!first || RIGHT_TO_LEFT.test(first) === isBoxRtl) return false;
  const leftToRight = letters.replace(RIGHT_TO_LEFT_RUNS, "").length;
  const opposed = isBoxRtl ? leftToRight : letters.length - leftToRight;
  return opposed > letters.length / 2;
}

/**
 * The styles for a cut text that runs against its box's direction. The text stays on the side where
 * the page put it, unless `fillsLines` is set: Chromium's clamp would push the ellipsis out of
 * lines that are aligned to their end.
 */
export function flowAgainst(
  { direction, textAlign }: CSSStyleDeclaration,
  text: string,
  fillsLines: boolean,
): Flow | undefined {
  const isBoxRtl = direction === "rtl";
  if (!isOpposed(text, isBoxRtl)) return undefined;
  const swapped: Partial<Record<string, string>> = { start: fillsLines ? "" : "end", end: "start" };
  return { direction: isBoxRtl ? "ltr" : "rtl", textAlign: swapped[textAlign] ?? "" };
}
