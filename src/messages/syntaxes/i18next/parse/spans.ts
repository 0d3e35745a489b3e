// Finds where placeholders and references begin and end. An unclosed placeholder or reference is
// plain text.

export type Span = [start: number, end: number];

/** A placeholder has at least one character, and lies within one line. `base` is the text's offset. */
export function placeholdersIn(text: string, base = 0): Span[] {
  const spans: Span[] = [];
  for (const { 0: line, index } of text.includes("{{") ? text.matchAll(/\{\{.*/g) : []) {
    for (let start = 0, end; start >= 0; start = line.indexOf("{{", end)) {
      const closing = line.indexOf("}}", start + "{{x".length);
      if (closing < 0) break;
      end = closing + "}}".length;
      // i18next looks for `{{-` first, so `{{{- x}}}` is a value in braces.
      const unescaped = Math.max(line.slice(start, closing - 1).indexOf("{{-"), 0);
      spans.push([base + index + start + unescaped, base + index + end]);
    }
  }
  return spans;
}

export function referencesIn(source: string): Span[] {
  const spans: Span[] = [];
  for (let start = source.indexOf("$t("); start >= 0;) {
    const end = endOfReference(source, start + "$t(".length);
    if (end) spans.push([start, end]);
    start = source.indexOf("$t(", end ?? start + 1);
  }
  return spans;
}

/**
 * Quotes matter only in a reference with values or formats. In `$t(it's)`, the `'` is an
 * apostrophe.
 */
function endOfReference(source: string, from: number): number | undefined {
  const plainEnd = endOfBrackets(source, from, "");
  const isKeyAlone = plainEnd && !source.slice(from, plainEnd).includes(",");
  return isKeyAlone ? plainEnd : (endOfBrackets(source, from, `"'`) ?? plainEnd);
}

/**
 * The offset after the closing parenthesis. As in i18next, inner parentheses may nest only one
 * deep. So only a few searches can pass any offset, which keeps the total time linear.
 */
function endOfBrackets(source: string, from: number, quotes: string): number | undefined {
  let openQuote = "";
  for (let offset = from, depth = 1; offset < source.length && depth <= 2; offset++) {
    const character = source[offset];
    if (character === "\\" && `"\\`.includes(source[offset + 1])) offset++;
    else if (openQuote) openQuote = character === openQuote ? "" : openQuote;
    else if (quotes.includes(character)) openQuote = character;
    else if (character === "(") depth++;
    else if (character === ")" && --depth === 0) return offset + 1;
  }
  return undefined;
}
