/** Grapheme_Cluster_Break, refined by Extended_Pictographic and Indic_Conjunct_Break. */
export const enum BreakClass {
  Other,
  CR,
  LF,
  Control,
  Prepend,
  L,
  V,
  T,
  LV,
  LVT,
  RegionalIndicator,
  Pictographic,
  Consonant,
  /** A linker that is a letter, such as U+1CF5. It joins only what follows it. */
  LinkingLetter,
  // The classes from here on attach to whatever precedes them (GB9, GB9a).
  SpacingMark,
  Extend,
  /** U+200C, the one extender that ends an Indic conjunct. */
  NonJoiner,
  Linker,
  Joiner,
}

/** All that the rules need to know of the text so far. */
export const enum State {
  /** At the start, or after a control. */
  Start,
  Other,
  CR,
  Prepend,
  L,
  V,
  T,
  OddRegionalIndicator,
  Pictographic,
  JoinedPictographic,
  // In the states from here on, a linker waits for a consonant (GB9c). An emoji may carry one too.
  Linked,
  LinkedPictographic,
  LinkedJoinedPictographic,
}

/** Whether a code point of class `next` stays in the current grapheme: the rules of UAX #29. */
export function joins(state: State, next: BreakClass): boolean {
  if (state === State.CR) return next === BreakClass.LF; // GB3, GB4
  if (state === State.Start) return false; // GB1, GB4
  if (next >= BreakClass.CR && next <= BreakClass.Control) return false; // GB5
  if (next >= BreakClass.SpacingMark) return true; // GB9, GB9a
  if (state >= State.Linked && next === BreakClass.Consonant) return true; // GB9c
  switch (state) {
    case State.L: // GB6
      return next >= BreakClass.L && next <= BreakClass.LVT && next !== BreakClass.T;
    case State.V: // GB7
      return next === BreakClass.V || next === BreakClass.T;
    case State.T: // GB8
      return next === BreakClass.T;
    case State.JoinedPictographic: // GB11
    case State.LinkedJoinedPictographic:
      return next === BreakClass.Pictographic;
    case State.OddRegionalIndicator: // GB12, GB13
      return next === BreakClass.RegionalIndicator;
    default: // GB9b, GB999
      return state === State.Prepend;
  }
}

/** The state after a code point of class `next`. */
export function advance(state: State, next: BreakClass): State {
  if (next >= BreakClass.Extend) return extend(state, next);
  switch (next) {
    case BreakClass.CR:
      return State.CR;
    case BreakClass.LF:
    case BreakClass.Control:
      return State.Start;
    case BreakClass.Prepend:
      return State.Prepend;
    case BreakClass.L:
      return State.L;
    case BreakClass.V:
    case BreakClass.LV:
      return State.V;
    case BreakClass.T:
    case BreakClass.LVT:
      return State.T;
    case BreakClass.RegionalIndicator:
      return state === State.OddRegionalIndicator ? State.Other : State.OddRegionalIndicator;
    case BreakClass.Pictographic:
      return State.Pictographic;
    case BreakClass.LinkingLetter:
      return State.Linked;
    default:
      return State.Other;
  }
}

/** Extenders keep an emoji sequence (GB11) or a conjunct (GB9c) open, or both at once. */
function extend(state: State, next: BreakClass): State {
  const isLinked =
    next === BreakClass.Linker || (state >= State.Linked && next !== BreakClass.NonJoiner);
  if (state !== State.Pictographic && state !== State.LinkedPictographic) {
    return isLinked ? State.Linked : State.Other;
  }
  if (next === BreakClass.Joiner) {
    return isLinked ? State.LinkedJoinedPictographic : State.JoinedPictographic;
  }
  return isLinked ? State.LinkedPictographic : State.Pictographic;
}
