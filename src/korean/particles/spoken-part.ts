/** Not read aloud: closing quotes and brackets, stops, emphasis, spaces and invisible controls. */
const SILENT = /[\p{Pe}\p{Pi}\p{Pf}\p{Cf}\s"'`>*_.,!?…~™®]/u;

const CLOSING_TAG = /<\/\w+>$/;
const LONGEST_TAG = 20;

/** A word without its silent end, which includes closing tags and remarks in parentheses. */
export function spokenPart(word: string): string {
  let end = word.length;
  // After one search has found no opening parenthesis, more searches would take quadratic time.
  let mayHaveRemark = true;
  while (end > 0 && SILENT.test(word[end - 1])) {
    const last = word[end - 1];
    if (last === ">") {
      const tag = CLOSING_TAG.exec(word.slice(Math.max(end - LONGEST_TAG, 0), end));
      end -= tag ? tag[0].length : 1;
    } else if (mayHaveRemark && /[)）]/.test(last)) {
      const opening = openingParenthesis(word, end - 1);
      // With nothing before them, the parentheses hold the word itself.
      mayHaveRemark = opening > 0;
      end = mayHaveRemark ? opening : end - 1;
    } else {
      end--;
    }
  }
  return word.slice(0, end);
}

/** The offset of the parenthesis that the one at `closing` closes, or -1. */
function openingParenthesis(word: string, closing: number): number {
  let depth = 0;
  for (let offset = closing; offset >= 0; offset--) {
    if (/[)）]/.test(word[offset])) depth++;
    else if (/[(（]/.test(word[offset])) depth--;
    if (depth === 0) return offset;
  }
  return -1;
}
