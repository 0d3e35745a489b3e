// `truncate/` measures and cuts text. A cut keeps a head, a tail or both, and a `Scale` counts
// their length in some unit. cut.ts finds the cut and describes it as a `Splice`, so that HTML,
// terminal text and the DOM can apply the same cut to their own markup.

const PDF = "\u202c";
const PDI = "\u2069";
const CONTROL = /[\u202a-\u202e\u2066-\u2069]/;
// eslint-disable-next-line no-control-regex -- they are the paragraph separators of UAX #9
const SEPARATOR = /[\n\r\x1c-\x1e\x85\u2029]/;
const CONTROLS_AND_SEPARATORS = new RegExp(`${CONTROL.source}|${SEPARATOR.source}`, "g");

/** An open bidi isolate, embedding or override. Its parent is the scope that it is nested in. */
export interface Scope {
  opener: string;
  offset: number;
  parent?: Scope;
  /** The innermost isolate among this scope and its parents. */
  isolate?: Scope;
}

export function hasBidiControl(text: string): boolean {
  return CONTROL.test(text);
}

export function endsParagraph(character: string): boolean {
  return SEPARATOR.test(character);
}

/** The innermost scope that is open at `end`, given the `scope` at `start` (UAX #9, rules X2 to X8). */
export function scopeAt(
  text: string,
  start: number,
  end: number,
  scope?: Scope,
): Scope | undefined {
  for (const { 0: control, index } of text.slice(start, end).matchAll(CONTROLS_AND_SEPARATORS)) {
    if (control === PDI) {
      if (scope?.isolate) scope = scope.isolate.parent;
    } else if (control === PDF) {
      if (scope !== scope?.isolate) scope = scope?.parent;
    } else if (hasBidiControl(control)) {
      scope = { opener: control, offset: start + index, parent: scope, isolate: scope?.isolate };
      if (control >= "\u2066") scope.isolate = scope;
    } else {
      scope = undefined;
    }
  }
  return scope;
}

/** The controls that open the scopes inside `outer`, down to `innermost`. */
export function openers(innermost?: Scope, outer?: Scope): string {
  return scopesInside(innermost, outer)
    .map(({ opener }) => opener)
    .reverse()
    .join("");
}

/** The controls that close the scopes inside `outer`, from `innermost` outward. */
export function closers(innermost?: Scope, outer?: Scope): string {
  return scopesInside(innermost, outer)
    .map((scope) => (scope === scope.isolate ? PDI : PDF))
    .join("");
}

function scopesInside(innermost?: Scope, outer?: Scope): Scope[] {
  const scopes: Scope[] = [];
  for (let scope = innermost; scope && scope !== outer; scope = scope.parent) scopes.push(scope);
  return scopes;
}
