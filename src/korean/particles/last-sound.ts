import { finalIndex, isSyllable } from "../../unicode/hangul.js";
import { composed } from "../letters/composition.js";
import { unitSyllable } from "./units.js";

/** How a word ends when it is read aloud. ㄹ is apart because it takes 로 and not 으로. */
export const enum Sound {
  Vowel,
  Rieul,
  Consonant,
}

const RIEUL_FINAL = 8;

/** Not read aloud: closing quotes and brackets, stops, emphasis, spaces and invisible controls. */
const SILENT = /[\p{Pe}\p{Pi}\p{Pf}\p{Cf}\s"'`>*_.,!?…~™®]/u;

export function lastSound(word: string): Sound | undefined {
  // The tail is enough, and bounds the work: no number has a name past it.
  const text = composed(spokenPart(word).slice(-40));
  const code = text.charCodeAt(text.length - 1);
  if (isSyllable(code)) return soundOfSyllable(code);
  const unit = unitSyllable(text);
  if (unit) return soundOfSyllable(unit.charCodeAt(0));
  // Capitals and single letters are read by name, as are jamo. Other words could be read any way.
  if (!/(?:[\d０-９%A-Zㄱ-ㅣ\u1100-\u11c2]|(?:^|[^\p{L}\p{M}\d'’])[a-z])$/u.test(text))
    return undefined;
  if (/[178１７８lrㄹ\u1105\u11af]$/i.test(text)) return Sound.Rieul;
  // A round number ends in its unit. 조 (10¹²) and 해 (10²⁰) are the units that end in a vowel.
  if (/(?:^|[^.\d])\d*[1-9]0{12}(?:0{8})?0{0,3}$/.test(text.replaceAll(",", "")))
    return Sound.Vowel;
  return /[036０３６mnㄱ-ㅎ\u1100-\u115f\u11a8-\u11c2]$/i.test(text)
    ? Sound.Consonant
    : Sound.Vowel;
}

function soundOfSyllable(code: number): Sound {
  const final = finalIndex(code);
  if (final === RIEUL_FINAL) return Sound.Rieul;
  return final ? Sound.Consonant : Sound.Vowel;
}

/** Without what is silent at the end, a remark in parentheses and closing tags included. */
function spokenPart(word: string): string {
  let end = word.length;
  for (let isBalanced = true; end > 0 && SILENT.test(word[end - 1]); end--) {
    const tag = word[end - 1] === ">" && /<\/\w+>$/.exec(word.slice(Math.max(end - 20, 0), end));
    if (tag) end -= tag[0].length - 1;
    if (!isBalanced || !/[)）]/.test(word[end - 1])) continue;
    let start = end - 1;
    for (let depth = 1; depth && start-- > 0;)
      depth += Number(/[)）]/.test(word[start])) - Number(/[(（]/.test(word[start]));
    // With nothing before it, the parenthesis is the word itself.
    if (start > 0) end = start + 1;
    else isBalanced = false;
  }
  return word.slice(0, end);
}
