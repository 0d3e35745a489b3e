import { boundaryAtOrBefore, nextBoundary } from "../unicode/grapheme/boundaries.js";
import { BreakFinder } from "../unicode/line/break-finder.js";
import { matcher } from "../unicode/matcher.js";
import type { WrapPlan } from "./options.js";
import type { Ruler } from "./ruler.js";
import { backOverSpaces, endsSpaces, skipSpaces } from "./spaces.js";

/** A line shows `text[start, end)`, with something added on each side. */
export interface Line {
  start: number;
  end: number;
  /** The bidi controls that open the scopes which the line begins in. */
  prefix: string;
  /** The bidi controls that close its scopes, and then any hyphen or ellipsis. */
  suffix: string;
  isEllipsized: boolean;
}

const HYPHEN = "-";

const isLetterOrDigit = matcher("[\\p{L}\\p{N}]");

/** Text without a line end, from which lines are taken one at a time, each as full as it can be. */
export class Paragraph {
  readonly #text: string;
  readonly #plan: WrapPlan;
  readonly #ruler: Ruler;
  readonly #hasSoftHyphen: (offset: number) => boolean;
  #finder: BreakFinder | undefined;

  constructor(text: string, plan: WrapPlan, hasSoftHyphen: (offset: number) => boolean) {
    this.#text = text;
    this.#plan = plan;
    this.#ruler = plan.ruler;
    this.#hasSoftHyphen = hasSoftHyphen;
  }

  lineFrom(start: number): Line {
    const text = this.#text;
    const reach = this.#ruler.reach(text, start, "");
    // Where UAX #14 allows no break, as in "Requires .NET", one at a space does the least harm.
    const line =
      (this.#plan.wordBreak !== "spaces" && this.#lastFitting(start, reach, false)) ||
      this.#lastFitting(start, reach, true);
    if (line) return line;
    // No word fits. The indentation is dropped first, and only then is a word cut.
    const indentEnd = skipSpaces(text, start);
    if (indentEnd > start) return this.lineFrom(indentEnd);
    const end = this.#fittingEnd(start, reach, "");
    // A line takes at least one grapheme, even if that is too wide.
    return this.#line(start, end > start ? end : nextBoundary(text, start), "");
  }

  /** The last line that is allowed: all that fits before an ellipsis. */
  ellipsizedFrom(start: number): Line {
    const { ellipsis } = this.#plan;
    const reach = this.#ruler.reach(this.#text, start, ellipsis);
    const end = this.#fittingEnd(start, reach, ellipsis);
    return { ...this.#line(start, end, ellipsis), isEllipsized: true };
  }

  /** The longest line that ends at a break opportunity. Spaces at its end need no room. */
  #lastFitting(start: number, reach: number, isAtSpaces: boolean): Line | undefined {
    const text = this.#text;
    const furthest = skipSpaces(text, reach);
    if (furthest === text.length) {
      const rest = this.#line(start, backOverSpaces(text, furthest, start), "");
      if (rest.end === reach || this.#fits(rest)) return rest;
    }
    const indentEnd = skipSpaces(text, start);
    for (let offset = Math.min(furthest, text.length - 1); offset > indentEnd; offset--) {
      const isBreak = isAtSpaces ? endsSpaces(text, offset) : this.#allowsBreak(offset);
      if (!isBreak && (isAtSpaces || !this.#canHyphenate(offset))) continue;
      const boundary = boundaryAtOrBefore(text, offset, start);
      if (boundary < offset) {
        // The break is inside a grapheme, so the next offset to try is that grapheme's start.
        offset = boundary + 1;
        continue;
      }
      const line = this.#line(start, backOverSpaces(text, offset, start), isBreak ? "" : HYPHEN);
      if (this.#fits(line)) return line;
    }
    return undefined;
  }

  #allowsBreak(offset: number): boolean {
    const { language, wordBreak } = this.#plan;
    this.#finder ??= new BreakFinder(this.#text, language, wordBreak === "keep-all");
    return this.#finder.allows(offset);
  }

  /** Whether a soft hyphen allows a break: it must follow a word and precede a letter or digit. */
  #canHyphenate(offset: number): boolean {
    return (
      this.#hasSoftHyphen(offset) &&
      /\S/.test(this.#text[offset - 1]) &&
      isLetterOrDigit(this.#text, offset)
    );
  }

  /** Goes back from `reach`, past spaces, until the line fits or is empty. */
  #fittingEnd(start: number, reach: number, suffix: string): number {
    let end = backOverSpaces(this.#text, reach, start);
    while (end > start && !this.#fits(this.#line(start, end, suffix))) {
      end = backOverSpaces(this.#text, boundaryAtOrBefore(this.#text, end - 1, start), start);
    }
    return end;
  }

  /** Whether a line that ends within the ruler's reach fits. */
  #fits({ start, end, suffix }: Line): boolean {
    if (this.#ruler.isAdditive && !suffix) return true;
    return this.#ruler.fits(this.#text.slice(start, end) + suffix);
  }

  #line(start: number, end: number, suffix: string): Line {
    return { start, end, prefix: "", suffix, isEllipsized: false };
  }
}
