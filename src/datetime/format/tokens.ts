import { syntaxError } from "../../base/error.js";

/** A run of one letter, which may be a code; or literal text. */
export type Token = { code: string } | { text: string };

export function tokenize(template: string): Token[] {
  const tokens: Token[] = [];
  for (let offset = 0, end; offset < template.length; offset = end) {
    const first = template[offset];
    end = offset + 1;
    if (first === "'" || first === '"') {
      // A doubled quote is the quote itself, inside a quotation or out.
      if (template[end] !== first) end = closingQuote(template, first, end);
      if (end < 0) throw syntaxError("date template", "unclosed quote", offset);
      tokens.push({
        text: template.slice(offset + 1, end++).replaceAll(first + first, first) || first,
      });
    } else if (/[A-Za-z]/.test(first)) {
      while (template[end] === first) end++;
      tokens.push({ code: template.slice(offset, end) });
    } else {
      while (/[^A-Za-z'"]/.test(template.charAt(end))) end++;
      tokens.push({ text: template.slice(offset, end) });
    }
  }
  return tokens;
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
  while (offset >= 0 && template[offset + 1] === quote)
    offset = template.indexOf(quote, offset + 2);
  return offset;
}
