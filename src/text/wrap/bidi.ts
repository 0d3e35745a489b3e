// `wrap/` holds `wrap`, `chunk`, `pad` and `lineBreaks`. To wrap, layout.ts splits a text into
// paragraphs, and a `Paragraph` fills one line at a time. A `Ruler` says how much text fits, and
// the line ends at the last break opportunity before that.

import { closers, hasBidiControl, openers, type Scope, scopeAt } from "../truncate/bidi.js";
import type { Line } from "./paragraph.js";

/** The deepest nesting that UAX #9 honours. With no bound, the output could grow quadratically. */
const DEEPEST = 125;

/** Each line is drawn on its own, so it opens the bidi scopes that it is in, and closes them. */
export function balanceScopes(text: string, lines: Line[]): void {
  if (!hasBidiControl(text.slice(0, lines[lines.length - 1].end))) return;
  let scope: Scope | undefined;
  let offset = 0;
  for (const line of lines) {
    scope = scopeAt(text, offset, line.start, scope);
    line.prefix = openers(scope, firstOmitted(scope));
    scope = scopeAt(text, line.start, line.end, scope);
    line.suffix = closers(scope, firstOmitted(scope)) + line.suffix;
    offset = line.end;
  }
}

/** The first scope that is not repeated on each line, if there are more than `DEEPEST`. */
function firstOmitted(innermost: Scope | undefined): Scope | undefined {
  let scope = innermost;
  for (let depth = 0; scope && depth < DEEPEST; depth++) scope = scope.parent;
  return scope;
}
