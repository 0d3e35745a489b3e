import { parseIcu } from "../../messages/syntaxes/icu/parse.js";
import { parseChoices, splitChoices } from "../../messages/syntaxes/choice/choices.js";
import { ICU_SELECTION, looksLikeChoices } from "../../messages/syntaxes/choice/detect.js";
import { parseTemplate } from "../../messages/syntaxes/choice/template.js";
import { type Message, partsOf } from "../../messages/tree/tree.js";

/**
 * The format of a bundle's messages. It decides which markup pseudo-localization leaves alone.
 *
 * @category Messages
 */
export type ResourceType = "text" | "html" | "xml" | "raw" | "c" | "ruby" | "template" | "js";

export interface PseudoStyle {
  alphabet: string;
  type: ResourceType;
  lengthen: boolean;
}

const ELEMENT = /<[/!?]?[A-Za-z\d-](?:[^<>"']|"[^"<]*"|'[^'<]*')*>/;
const ENTITY = /&#?\w+;/;
const UNICODE_ESCAPE = /\\u[\dA-Fa-f]{4}/;

const PRINTF_POSITION = /(?:\d+\$)?/.source;
const PRINTF_LAYOUT = /[-#+ ,(]*\d*(?:\.\d+)?/.source;
const PRINTF_CONVERSION = /(?:hh|ll|[hljztLq])?[A-Za-z%@]/.source;

/** The placeholders of the types that have their own. */
const PLACEHOLDERS: Partial<Record<ResourceType, RegExp>> = {
  c: /* @__PURE__ */ new RegExp(`%${PRINTF_POSITION}${PRINTF_LAYOUT}${PRINTF_CONVERSION}`),
  ruby: /%\w+%/,
  template: /<%(?:[^%<]|%(?!>)|<(?!%))*%>/,
};

/** Disguises a message as a translation, so that it stays readable and still formats. */
export function pseudoLocalize(source: string, style: PseudoStyle): string {
  if (style.type === "raw") return frame(disguise(source, style.alphabet), style);
  const convert = (text: string, message: Message, start = 0): string =>
    text && frame(disguiseText(text, message, start, style), style);
  try {
    if (ICU_SELECTION.test(source)) return convert(source, parseIcu(source, ignoreStyle));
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
    // The message is malformed. Formatting will report that.
  }
  return convert(source, parseTemplate(source));
}

function ignoreStyle(): undefined {
  return undefined;
}

/**
 * Disguises the words of a message, leaving its syntax and markup alone. `source` begins at the
 * offset `start` of the string that `message` was parsed from.
 */
function disguiseText(source: string, message: Message, start: number, style: PseudoStyle): string {
  const isText = new Uint8Array(source.length);
  for (const part of partsOf(message)) {
    if (part.kind === "text") isText.fill(1, part.start - start, part.end - start);
  }

  const markup = [PLACEHOLDERS[style.type], ELEMENT, ENTITY, UNICODE_ESCAPE];
  const markupOrWord = [...markup.flatMap((pattern) => pattern?.source ?? []), "([A-Za-z]+)"];
  return source.replace(
    new RegExp(markupOrWord.join("|"), "g"),
    (token, word: string | undefined, offset: number) =>
      word && isText[offset] ? disguise(word, style.alphabet) : token,
  );
}

function disguise(text: string, alphabet: string): string {
  return text.replace(/[A-Za-z]/g, (letter) => {
    const lowerCase = letter.toLowerCase();
    const replacement = alphabet[lowerCase.charCodeAt(0) - "a".charCodeAt(0)];
    return letter === lowerCase ? replacement : replacement.toUpperCase();
  });
}

/** Brackets show clipping and concatenation. */
function frame(text: string, { lengthen }: PseudoStyle): string {
  return `[${text}${lengthen ? paddingFor(text) : ""}]`;
}

/** Digits that count down to 0. Short texts grow most, as real translations do. */
function paddingFor({ length }: string): string {
  const divisor = length <= 20 ? 2 : length <= 40 ? 3 : 5;
  const added = Math.round(length / divisor);
  return Array.from({ length: added }, (_, index) => (added - 1 - index) % 10).join("");
}
