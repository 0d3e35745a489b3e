import { parseIcu } from "../icu/parse.js";
import { parseChoices, splitChoices } from "../message/choices.js";
import { ICU_SELECTION, looksLikeChoices } from "../message/detect.js";
import { parseTemplate } from "../message/template.js";
import { type Message, partsOf } from "../message/tree.js";

/** What a bundle's messages are written in. It decides what pseudo-localization leaves alone. */
export type ResourceType = "text" | "html" | "xml" | "raw" | "c" | "ruby" | "template" | "js";

export interface PseudoStyle {
  alphabet: string;
  type: ResourceType;
  lengthen: boolean;
}

const ELEMENT = /<[/!?]?[A-Za-z\d-](?:[^<>"']|"[^"<]*"|'[^'<]*')*>/;
const ENTITY = /&#?\w+;/;
const UNICODE_ESCAPE = /\\u[\dA-Fa-f]{4}/;
const BY_TYPE: Partial<Record<ResourceType, RegExp>> = {
  c: /%(?:\d+\$)?[-#+ ,(]*\d*(?:\.\d+)?(?:hh|ll|[hljztLq])?[A-Za-z%@]/,
  ruby: /%\w+%/,
  template: /<%(?:[^%<]|%(?!>)|<(?!%))*%>/,
};

/** Disguises a message as a translation, so that it stays readable and still formats. */
export function pseudoLocalize(source: string, style: PseudoStyle): string {
  if (style.type === "raw") return frame(disguise(source, style.alphabet), style);
  const convert = (text: string, message: Message, start = 0): string =>
    text && frame(disguiseText(text, message, start, style), style);
  try {
    if (ICU_SELECTION.test(source))
      return convert(
        source,
        parseIcu(source, () => undefined),
      );
    if (source.startsWith("#") || looksLikeChoices(source)) {
      const choices = parseChoices(source);
      return splitChoices(source)
        .map(({ offset, selector, text }, index) => {
          const start = offset + selector.length + "#".length;
          return `${selector}#${convert(text, choices[index].template, start)}`;
        })
        .join("|");
    }
  } catch {
    // It is malformed, which formatting it will report.
  }
  return convert(source, parseTemplate(source));
}

/** Disguises the letters that are text to the message's syntax, and are no markup within that text. */
function disguiseText(source: string, message: Message, start: number, style: PseudoStyle): string {
  const isText = new Uint8Array(source.length);
  for (const part of partsOf(message))
    if (part.kind === "text") isText.fill(1, part.start - start, part.end - start);

  const markup = [BY_TYPE[style.type], ELEMENT, ENTITY, UNICODE_ESCAPE];
  const markupOrWord = [...markup.flatMap((pattern) => pattern?.source ?? []), "([A-Za-z]+)"];
  return source.replace(
    new RegExp(markupOrWord.join("|"), "g"),
    (token, word: string | undefined, offset: number) =>
      word && isText[offset] ? disguise(word, style.alphabet) : token,
  );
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
