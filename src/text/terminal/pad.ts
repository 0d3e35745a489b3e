import { invalidArgument } from "../../base/error.js";
import { type TextLike, toText } from "../../base/text.js";
import { padAround, type PadOptions, toPadPlan } from "../wrap/pad.js";
import { EscapeReader, withoutEscapes } from "./escapes.js";

/**
 * Pads the visible text to a width, like `pad` from `istring`. The padding goes outside the text's
 * escape sequences.
 *
 * @param text - Its escape sequences do not count toward the width.
 * @param width - In columns unless `options.unit` is set. At most 10,000,000.
 * @param options - The unit, the alignment and the fill.
 * @throws `INVALID_ARGUMENT` for an invalid argument or option, such as a fill with an escape
 *   sequence.
 * @example
 * pad("\x1b[32mok\x1b[39m", 4); // "\x1b[32mok\x1b[39m  "
 */
export function pad(text: TextLike, width: number, options?: PadOptions): string {
  const source = toText(text);
  const plan = toPadPlan(options);
  if (withoutEscapes(plan.fill) !== plan.fill) {
    throw invalidArgument("fill", "a text without escape sequences", plan.fill);
  }
  const reader = new EscapeReader(source);
  const visible = reader.read(Infinity);
  // An unfinished sequence at the end would swallow the padding.
  let end = source.length;
  for (const { offset, length, sequence } of reader.escapes.reverse()) {
    if (sequence || offset < visible.length) break;
    end -= length;
  }
  return padAround(source.slice(0, end), visible, width, plan);
}
