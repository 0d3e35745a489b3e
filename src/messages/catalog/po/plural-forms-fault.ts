import type { IStringError } from "../../../base/error.js";
import { headerAmong, pluralFormsIn } from "./catalog.js";
import type { PoEntry } from "./entries.js";
import { poError } from "./fields.js";
import { pluralFormsOf } from "./plural-forms.js";

/** The error, with its line and column, for a file whose `Plural-Forms` cannot be read. */
export function pluralFormsFaultIn(entries: PoEntry[], text: string): IStringError | undefined {
  const header = headerAmong(entries);
  const { fault } = pluralFormsOf({ "Plural-Forms": pluralFormsIn(header) });
  // The rule matters only if it is needed: a template (.pot) has `plural=EXPRESSION`.
  const isNeeded = entries.some(
    ({ plural, translations }) => plural !== undefined && translations.some(Boolean),
  );
  if (!header || !fault || !isNeeded) return undefined;
  return poError(fault, text, Math.max(text.indexOf("Plural-Forms", header.offset), header.offset));
}
