import { codePointAt, unitLength } from "../code-points.js";
import {
  composeHangul,
  FINAL_BASE,
  finalIndex,
  FIRST_INITIAL,
  FIRST_MEDIAL,
  initialIndex,
  isSyllable,
  medialIndex,
} from "../hangul.js";
import { CLASS_SHIFT, CODE_POINT_MASK, orderMarks } from "./canonical-order.js";
import { CodePointBuffer } from "./code-point-buffer.js";
import type { Form } from "./form.js";
import { type NormalizationTables, Trait } from "./tables.js";

/** The traits that make a code point fail each form's quick check (UAX #15, section 9). */
export const UNSTABLE: Record<Form, number> = {
  nfd: Trait.HasCanonical,
  nfkd: Trait.HasCanonical | Trait.HasCompatibility,
  nfc: Trait.Excluded | Trait.CombinesBackward,
  nfkc: Trait.Excluded | Trait.CombinesBackward | Trait.HasCompatibility,
};

/** After this many stable code points in a row, checking is cheaper than rewriting. */
const CALM_STRETCH = 3;

let buffer: CodePointBuffer | undefined;

/** The algorithm of UAX #15, applied only to the stretches of a text that fail the quick check. */
export function rewriteStretches(text: string, tables: NormalizationTables, form: Form): string {
  let result = "";
  let done = 0;
  for (;;) {
    const start = findUnstable(text, done, tables, form);
    if (start < 0) break;
    buffer ??= new CodePointBuffer();
    const end = decompose(text, start, tables, form, buffer);
    orderMarks(buffer.items, 0, buffer.length);
    if (form === "nfc" || form === "nfkc") compose(tables, buffer);
    result += text.slice(done, start) + buffer.drain();
    done = end;
  }
  return result + text.slice(done);
}

/** The last starter before the first code point that fails the quick check, or -1 if none does. */
function findUnstable(text: string, from: number, tables: NormalizationTables, form: Form): number {
  const { traits } = tables;
  const unstable = UNSTABLE[form];
  for (let offset = from, starter = from, lastClass = 0; offset < text.length;) {
    const codePoint = codePointAt(text, offset);
    const trait = traits.get(codePoint);
    const combiningClass = trait & Trait.CombiningClass;
    if (trait & unstable) return starter;
    if (!combiningClass) starter = offset;
    else if (combiningClass < lastClass) return starter;
    lastClass = combiningClass;
    offset += unitLength(codePoint);
  }
  return -1;
}

/** Decomposes from `start` until it meets a run of stable starters, and returns where it stopped. */
function decompose(
  text: string,
  start: number,
  { traits, canonical, compatibility, expansions }: NormalizationTables,
  form: Form,
  output: CodePointBuffer,
): number {
  const unstable = UNSTABLE[form];
  let offset = start;
  for (let calm = 0; offset < text.length;) {
    const codePoint = codePointAt(text, offset);
    const trait = traits.get(codePoint);
    if (trait & (unstable | Trait.CombiningClass)) calm = 0;
    else if (++calm > CALM_STRETCH) break;
    offset += unitLength(codePoint);

    const byCompatibility = trait & unstable & Trait.HasCompatibility;
    if (!byCompatibility && !(trait & Trait.HasCanonical)) {
      output.push(codePoint, trait & Trait.CombiningClass);
    } else if (isSyllable(codePoint)) {
      output.push(FIRST_INITIAL + initialIndex(codePoint), 0);
      output.push(FIRST_MEDIAL + medialIndex(codePoint), 0);
      if (finalIndex(codePoint)) output.push(FINAL_BASE + finalIndex(codePoint), 0);
    } else {
      let index = (byCompatibility ? compatibility : canonical).get(codePoint);
      for (; expansions.items[index]; index++) {
        const part = expansions.items[index];
        output.push(part, traits.get(part) & Trait.CombiningClass);
      }
    }
  }
  return offset;
}

/** The canonical composition algorithm (D117), in place. */
function compose({ traits, composites }: NormalizationTables, output: CodePointBuffer): void {
  const { items, length } = output;
  let kept = 0;
  for (let index = 0, starter = -1; index < length; index++) {
    const item = items[index];
    const codePoint = item & CODE_POINT_MASK;
    const combiningClass = item >> CLASS_SHIFT;
    if (
      starter >= 0 &&
      traits.get(codePoint) & Trait.CombinesBackward &&
      (starter === kept - 1 || items[kept - 1] >> CLASS_SHIFT < combiningClass) // not blocked
    ) {
      const first = items[starter];
      const composite = composeHangul(first, codePoint) ?? composites.get(codePoint)?.get(first);
      if (composite) {
        items[starter] = composite;
        continue;
      }
    }
    if (!combiningClass) starter = kept;
    items[kept++] = item;
  }
  output.length = kept;
}
