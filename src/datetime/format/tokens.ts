import { syntaxError } from "../../base/error.js";

/** A run of one letter, which may be a code; or literal text. */
export type TemplateToken = { code: string } | { text: string };

const QUOTE = /['"]/;
const LETTER = /[A-Za-z]/;
const PLAIN = /[^A-Za-z'"]/;

export function tokenize(template: string): TemplateToken[] {
  const tokens: TemplateToken[] = [];
  let offset = 0;
  while (offset < template.length) {
    const end = tokenEnd(template, offset);
    tokens.push(toToken(template.slice(offset, end)));
    offset = end;
  }
  return tokens;
}

function tokenEnd(template: string, start: number): number {
  const first = template[start];
  let end = start + 1;
  if (QUOTE.test(first)) {
    const closing = template[end] === first ? end : closingQuote(template, first, end);
    if (closing < 0) throw syntaxError("date template", "unclosed quote", start);
    return closing + 1;
  }
  if (LETTER.test(first)) while (template[end] === first) end++;
  else while (PLAIN.test(template.charAt(end))) end++;
  return end;
}

function toToken(source: string): TemplateToken {
  const first = source[0];
  if (LETTER.test(first)) return { code: source };
  if (!QUOTE.test(first)) return { text: source };
  // A doubled quote is the quote itself, inside a quotation or out.
  const doubled = first + first;
  return { text: source === doubled ? first : source.slice(1, -1).replaceAll(doubled, first) };
}

/** Literal text as a template has to write it. */
export function quote(text: string): string {
  return text.replaceAll("'", "''").replace(/[A-Za-z"][A-Za-z"']*/g, "'$&'");
}

/** Switches the codes of the hour to a clock, and leaves quotations alone. */
export function withClock(template: string, clock: "12" | "24"): string {
  const switched: Partial<Record<string, string>> =
    clock === "24" ? { h: "H", K: "k" } : { H: "h", k: "K" };
  return template.replace(/'[^']*'|"[^"]*"|[hHkK]/g, (found) => switched[found] ?? found);
}

/** The next quote that is not doubled, or -1. */
function closingQuote(template: string, quote: string, from: number): number {
  let offset = template.indexOf(quote, from);
  while (offset >= 0 && template[offset + 1] === quote) {
    offset = template.indexOf(quote, offset + 2);
  }
  return offset;
}
