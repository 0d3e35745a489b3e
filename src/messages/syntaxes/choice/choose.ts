import { sharedIfMade } from "../../../base/shared.js";
import type { Settings } from "../../../locale/settings.js";
import type { Selection } from "../../tree/tree.js";
import { lookUp } from "../../tree/values.js";
import { parseTest } from "./choices.js";
import { type ChoiceValue, select } from "./select.js";

/**
 * Chooses by the value `count`. It returns the index after the last choice if no choice applies, or
 * if there is no count and the message `mayBeText`.
 */
export function choiceByCount(
  selectors: [written: string, offset: number][],
  mayBeText: boolean,
): Selection["choose"] {
  const tests = selectors.map(([written, offset]) => parseTest(written, offset));
  return (values, { categoryOf, localizeNumbers }) => {
    const count = lookUp(values, "count") as ChoiceValue;
    if (count === undefined && mayBeText) return tests.length;
    const chosen = select(tests, count, {
      categoryOf,
      type: "cardinal",
      includesRangeEnd: sharedIfMade<Settings>("settings")?.rangeEnd === "inclusive",
      localizeNumbers,
    });
    return chosen ? tests.indexOf(chosen) : tests.length;
  };
}
