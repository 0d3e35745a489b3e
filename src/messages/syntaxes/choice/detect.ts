const PLURAL_CLASS = "zero|one|two|few|many|other";
const NUMBER_OR_RANGE = "[<>=\\d.-]+";
/** A selector whose first position can hardly be anything else. */
const QUANTITY_SELECTOR = /* @__PURE__ */ new RegExp(
  `^\\s*(?:${PLURAL_CLASS}|true|false|${NUMBER_OR_RANGE})\\s*(?:,|$)`,
);

const UNESCAPED_BAR = /(?<!\\)\|/;
const BEFORE_UNESCAPED_HASH = /^(.*?)(?<!\\)#/s;

/** The opening of an ICU argument that has cases, up to its first selector. */
export const ICU_SELECTION = /\{\s*[^\s{},]+\s*,\s*(?:plural|select|selectordinal)\s*,/;

/**
 * Whether a message was meant as a choice string, well formed or not. A catalog does not say, and
 * plain text may have a `#` too ("Ticket #8 | Help").
 */
export function looksLikeChoices(message: string): boolean {
  const choices = message.split(UNESCAPED_BAR);
  return choices.some((choice) => {
    const selector = BEFORE_UNESCAPED_HASH.exec(choice)?.[1];
    if (selector === undefined) return false;
    const isOneWord = !/\s/.test(selector);
    return QUANTITY_SELECTOR.test(selector) || (isOneWord && choices.length > 1);
  });
}
