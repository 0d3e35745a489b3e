import { balanceScopes } from "./bidi.js";
import { nextLineEnd } from "./line-ends.js";
import type { WrapPlan } from "./options.js";
import { type Line, Paragraph } from "./paragraph.js";
import { skipSpaces } from "./spaces.js";

const NOT_BLANK = /[^\s\x85]/;

/** The lines of a text whose soft hyphens were taken out at the offsets `softHyphens`. */
export function layOut(text: string, softHyphens: number[], plan: WrapPlan): Line[] {
  const lines = breakLines(text, softHyphens.length ? new Set(softHyphens) : undefined, plan);
  if (plan.ruler.isVisual) balanceScopes(text, lines);
  return lines;
}

function breakLines(text: string, softHyphens: Set<number> | undefined, plan: WrapPlan): Line[] {
  const lines: Line[] = [];
  for (let nextParagraph = 0; nextParagraph <= text.length;) {
    // A paragraph counts offsets from its own start, which is `base` in the text.
    const base = nextParagraph;
    const end = nextLineEnd(text, base);
    const content = text.slice(base, end);
    const paragraph = new Paragraph(content, plan, (offset) => !!softHyphens?.has(base + offset));
    let start = 0;
    do {
      let line = paragraph.lineFrom(start);
      const isLast = lines.length + 1 === plan.mostLines;
      if (isLast && plan.ellipsis && NOT_BLANK.test(text.slice(base + line.end))) {
        line = paragraph.ellipsizedFrom(line.start);
      }
      start = skipSpaces(content, line.end);
      line.start += base;
      line.end += base;
      lines.push(line);
      if (isLast) return lines;
    } while (start < content.length);
    nextParagraph = end + (text.startsWith("\r\n", end) ? 2 : 1);
  }
  return lines;
}
