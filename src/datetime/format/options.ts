import { invalidArgument } from "../../base/error.js";

/** Roughly how long a formatted date is. It does not choose the components. */
export type DateLength = "short" | "medium" | "long" | "full";

export const LENGTHS: readonly DateLength[] = ["short", "medium", "long", "full"];

/** Each component, and the letters that stand for it. A skeleton may mix date and time letters. */
const DATE_LETTERS = { d: /d/i, m: /[mMLl]/, n: /n/i, w: /[wEec]/, y: /[yYur]/ };
const TIME_LETTERS = { a: /[abBjC]/, h: /[hHkKjJC]/, m: /m/, s: /s/, z: /[zZvVOxX]/ };

/** Our own letters, and those that a skeleton may have. */
const KNOWN_LETTERS = /^[a-eGhHj-nr-sSu-zB-EJ-OVXYZ]+$/;

/** The components that a string of letters or a skeleton names, in alphabetical order. */
export function toComponents(kind: "date" | "time", given: string): string {
  if (typeof given === "string" && KNOWN_LETTERS.test(given)) {
    // In a skeleton of both kinds, `m` is the minute.
    const letters = kind === "date" && /[hHkKjJ]/.test(given) ? given.replaceAll("m", "") : given;
    const table = kind === "date" ? DATE_LETTERS : TIME_LETTERS;
    const components = Object.entries(table).flatMap(([component, pattern]) =>
      pattern.test(letters) ? component : [],
    );
    if (components.length) return components.join("");
  }
  throw invalidArgument(
    kind,
    `letters of ${kind === "date" ? "dmwy" : "ahmsz"}, or a skeleton`,
    given,
  );
}
