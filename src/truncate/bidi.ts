const PDF = "\u202c";
const PDI = "\u2069";
const CONTROL = /[\u202a-\u202e\u2066-\u2069]/;
const CONTROLS = /[\u202a-\u202e\u2066-\u2069]/g;

/** An isolate, embedding or override that is open, inside those that were opened before it. */
interface Scope {
  opener: string;
  offset: number;
  parent?: Scope;
  /** The innermost isolate among this scope and its parents. */
  isolate?: Scope;
}

/**
 * Replaces `text[headEnd, tailStart)` by `ellipsis`, closing the directional scopes that the head
 * leaves open and opening those that the tail is in. A scope that spans the gap stays one scope.
 */
export function splice(text: string, headEnd: number, tailStart: number, ellipsis: string): string {
  const head = text.slice(0, headEnd);
  const tail = text.slice(tailStart);
  if (!CONTROL.test(tail ? text : head)) return head + ellipsis + tail;

  const atHeadEnd = scopeAfter(head, 0);
  if (!tail) return head + closers(atHeadEnd) + ellipsis;
  const atTailStart = scopeAfter(text.slice(headEnd, tailStart), headEnd, atHeadEnd);
  let openers = "";
  let spanning = atTailStart;
  for (; spanning && spanning.offset >= headEnd; spanning = spanning.parent) {
    openers = spanning.opener + openers;
  }
  const atEnd = scopeAfter(tail, tailStart, atTailStart);
  return head + closers(atHeadEnd, spanning) + ellipsis + openers + tail + closers(atEnd);
}

/** The innermost scope that is open after `part`, by rules X2 to X7 of UAX #9. */
function scopeAfter(part: string, partOffset: number, scope?: Scope): Scope | undefined {
  for (const { 0: control, index } of part.matchAll(CONTROLS)) {
    if (control === PDI) {
      if (scope?.isolate) scope = scope.isolate.parent;
    } else if (control === PDF) {
      if (scope !== scope?.isolate) scope = scope?.parent;
    } else {
      scope = {
        opener: control,
        offset: partOffset + index,
        parent: scope,
        isolate: scope?.isolate,
      };
      if (control >= "\u2066") scope.isolate = scope;
    }
  }
  return scope;
}

function closers(innermost?: Scope, stayOpen?: Scope): string {
  let result = "";
  for (let scope = innermost; scope && scope !== stayOpen; scope = scope.parent) {
    result += scope === scope.isolate ? PDI : PDF;
  }
  return result;
}
