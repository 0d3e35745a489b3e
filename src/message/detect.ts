const QUANTITY_SELECTOR = /^\s*(?:zero|one|two|few|many|other|true|false|[<>=\d.-]+)\s*(?:,|$)/;

/** The opening of an ICU argument that has cases, up to its first selector. */
export const ICU_SELECTION = /\{\s*[^\s{},]+\s*,\s*(?:plural|select|selectordinal)\s*,/;

/**
 * Whether a message was meant as a choice string, well formed or not. A catalog does not say, and
 * plain text may have a `#` too ("Ticket #8 | Help").
 */
export function looksLikeChoices(message: string): boolean {
  const selectors = message.split(/(?<!\\)\|/).map((choice) => /^(.*?)(?<!\\)#/s.exec(choice)?.[1]);
  if (selectors.length === 1) return QUANTITY_SELECTOR.test(selectors[0] ?? "");
  return selectors.some(
    (selector) => /^\S*$/.test(selector ?? " ") || QUANTITY_SELECTOR.test(selector ?? ""),
  );
}
