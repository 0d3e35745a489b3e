import { toText } from "../base/text.js";

/**
 * The text that a constructor wraps. An object whose `toString` is only the inherited one is
 * refused: `[object Object]` is never what was meant.
 */
export function textToWrap(value: unknown): string {
  if (typeof value !== "object" || !value) return toText(value ?? "");
  const text: unknown = (value as { toString?(): unknown }).toString?.();
  const isOwn = typeof text === "string" && text !== Object.prototype.toString.call(value);
  return isOwn ? text : toText(value);
}
