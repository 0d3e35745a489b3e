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

/** How much of a text's start decides its direction. */
const SAMPLE = 200;

/**
 * An ellipsis goes where the line ends, so English in a right-to-left box would have it before its
 * first word. A text is turned if both its first letter and most of its letters run the other way:
 * Arabic that opens with a Latin name is still Arabic. It stays on the side where the page put it.
 */
export function flowAgainst(style: CSSStyleDeclaration, text: string): Flow | undefined {
  const sample = text.slice(0, SAMPLE);
  const isBoxRtl = style.direction === "rtl";
  if (!isBoxRtl && !RIGHT_TO_LEFT.test(sample)) return undefined;

  const letters: string[] = sample.match(/\p{L}/gu) ?? [];
  const isOpposed = (letter: string): boolean => RIGHT_TO_LEFT.test(letter) !== isBoxRtl;
  const isMostlyOpposed = letters.filter(isOpposed).length > letters.length / 2;
  if (!isMostlyOpposed || !isOpposed(letters[0])) return undefined;
  const swapped: Partial<Record<string, string>> = { start: "end", end: "start" };
  return { direction: isBoxRtl ? "ltr" : "rtl", textAlign: swapped[style.textAlign] ?? "" };
}
