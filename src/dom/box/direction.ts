/** The styles that turn a text against its box. */
export interface Flow {
  direction: string;
  textAlign: string;
}

/** The blocks that Unicode sets aside for right-to-left scripts. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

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

  const opposed = (sample.match(/\p{L}/gu) ?? []).map(
    (letter) => RIGHT_TO_LEFT.test(letter) !== isBoxRtl,
  );
  if (!opposed[0] || opposed.filter(Boolean).length * 2 <= opposed.length) return undefined;
  const swapped: Partial<Record<string, string>> = { start: "end", end: "start" };
  return { direction: isBoxRtl ? "ltr" : "rtl", textAlign: swapped[style.textAlign] ?? "" };
}
