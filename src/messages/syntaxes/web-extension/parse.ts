import { show } from "../../../base/error.js";
import { type Message, type Part, textPart, valuePart } from "../../tree/tree.js";
import { expandPlaceholders, extensionSyntaxError } from "./placeholders.js";

/** A dollar sign and what it takes with it: more dollar signs, a position, or any other character. */
const DOLLAR = /\$(?:(\$+)|([1-9])|(.?))/gsu;

/** `placeholders` is that member of the message's entry. The value of `$1` is named `0`. */
export function parseExtensionMessage(source: string, placeholders: unknown): Message {
  const { text: expanded, origins } = expandPlaceholders(source, placeholders);
  const parts: Part[] = [];
  let text = "";
  let textStart = 0;
  let offset = 0;
  const endText = (end: number): void => {
    if (text) parts.push(textPart(text, origins[textStart], origins[end]));
    text = "";
  };

  for (const match of expanded.matchAll(DOLLAR)) {
    const [written, dollars = "", position, dropped = ""] = match;
    const start = origins[match.index];
    if (dropped > "\x7f") {
      // Chromium drops one byte of the character's UTF-8, and shows the rest as U+FFFD.
      throw extensionSyntaxError(`the dollar sign in ${show(written)} must be doubled`, start);
    }
    text += expanded.slice(offset, match.index) + dollars;
    offset = match.index + written.length;
    if (position) {
      endText(match.index);
      parts.push({ ...valuePart(String(Number(position) - 1), start), placeholder: "" });
      textStart = offset;
    }
  }
  text += expanded.slice(offset);
  endText(expanded.length);
  return parts;
}
