import { splitChoices } from "../message/choices.js";
import { ICU_SELECTION, looksLikeChoices } from "../message/detect.js";

/** What a bundle's messages are written in. It decides what pseudo-localization leaves alone. */
export type ResourceType = "text" | "html" | "xml" | "raw" | "c" | "ruby" | "template";

export interface PseudoStyle {
  alphabet: string;
  type: ResourceType;
  lengthen: boolean;
}

const PLACEHOLDER = /\{[^{}]*\}/;
const MARKUP = /<[/!?]?[A-Za-z-](?:[^<>"']|"[^"<]*"|'[^'<]*')*>|&#?\w+;|\\u[\dA-Fa-f]{4}/;
const BY_TYPE: Partial<Record<ResourceType, RegExp>> = {
  c: /%(?:\d+\$)?[-#+ ,(]*\d*(?:\.\d+)?(?:hh|ll|[hljztLq])?[A-Za-z%@]/,
  ruby: /%\w+%/,
  template: /<%(?:[^%<]|%(?!>)|<(?!%))*%>/,
};

/** Disguises a message as a translation, so that it stays readable and still formats. */
export function pseudoLocalize(message: string, style: PseudoStyle): string {
  if (style.type === "raw") return frame(disguise(message, style.alphabet), style);
  const convert = (text: string): string => text && frame(disguiseText(text, style), style);
  const choices = choicesIn(message);
  return choices
    ? choices.map(({ selector, text }) => `${selector}#${convert(text)}`).join("|")
    : convert(message);
}

function choicesIn(message: string): ReturnType<typeof splitChoices> | undefined {
  if (ICU_SELECTION.test(message) || !(message.startsWith("#") || looksLikeChoices(message)))
    return undefined;
  try {
    return splitChoices(message);
  } catch {
    // Formatting it will report the error.
    return undefined;
  }
}

/** Walks ICU's nesting too: between the cases of a selection there is only syntax. */
function disguiseText(text: string, { alphabet, type }: PseudoStyle): string {
  const kept = [BY_TYPE[type], PLACEHOLDER, MARKUP].flatMap((pattern) => pattern?.source ?? []);
  const inText = new RegExp(`(${ICU_SELECTION.source}|\\})|${kept.join("|")}|([A-Za-z]+)|[^]`, "y");
  const inSelection = /[^{}]*([{}]|$)/y;
  let result = "";
  // Even depths are text, and odd ones the inside of a selection.
  for (let offset = 0, depth = 0; offset < text.length;) {
    const pattern = depth % 2 ? inSelection : inText;
    pattern.lastIndex = offset;
    const [token, bracket, letters] = pattern.exec(text) as string[];
    if (bracket) depth = Math.max(depth + (bracket === "}" ? -1 : 1), 0);
    result += letters ? disguise(letters, alphabet) : token;
    offset += token.length;
  }
  return result;
}

function disguise(text: string, alphabet: string): string {
  return text.replace(/[A-Za-z]/g, (letter) => {
    const replacement = alphabet[parseInt(letter, 36) - 10];
    return letter < "a" ? replacement.toUpperCase() : replacement;
  });
}

/** Brackets show clipping and concatenation. Short texts grow most, as real translations do. */
function frame(text: string, { lengthen }: PseudoStyle): string {
  const { length } = text;
  const added = lengthen ? Math.round(length / (length <= 20 ? 2 : length <= 40 ? 3 : 5)) : 0;
  return `[${text}${Array.from({ length: added }, (_, index) => (added - 1 - index) % 10).join("")}]`;
}
