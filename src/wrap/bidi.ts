import { closers, hasBidiControl, openers, type Scope, scopeAt } from "../truncate/bidi.js";
import type { Line } from "./paragraph.js";

/** UAX #9 honours no more levels. Repeating more on every line would take quadratic time. */
const DEEPEST = 125;

/** Each line is drawn on its own, so it opens the bidi scopes that it is in, and closes them. */
export function balanceScopes(text: string, lines: Line[]): void {
  if (!hasBidiControl(text.slice(0, lines[lines.length - 1].end))) return;
  let scope: Scope | undefined;
  let offset = 0;
  for (const line of lines) {
    scope = scopeAt(text, offset, line.start, scope);
    line.prefix = openers(scope, outOfReach(scope));
    scope = scopeAt(text, line.start, line.end, scope);
    line.suffix = closers(scope, outOfReach(scope)) + line.suffix;
    offset = line.end;
  }
}

function outOfReach(innermost: Scope | undefined): Scope | undefined {
  let scope = innermost;
  for (let depth = 0; scope && depth < DEEPEST; depth++) scope = scope.parent;
  return scope;
}
