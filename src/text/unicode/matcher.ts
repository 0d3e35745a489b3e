import { lazyPattern } from "../../base/lazy-pattern.js";
import { codePointStart } from "./code-points.js";

/** A test of whether any of some patterns matches at the code point that holds an offset. */
export function matcher(...patterns: string[]): (text: string, offset: number) => boolean {
  const anyPattern = lazyPattern(patterns.join("|"), "uy");
  return (text, offset) => {
    const expression = anyPattern();
    expression.lastIndex = codePointStart(text, offset);
    return expression.test(text);
  };
}
