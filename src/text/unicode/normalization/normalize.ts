import { oneOf, toOptions } from "../../../base/arguments.js";
import { type LocalizedText, type TextLike, toText } from "../../../base/text.js";
import { type NormalizationForm, toForm } from "./form.js";
import { normalizeWithHost } from "./host-engine.js";
import { isSurelyNfc } from "./surely-nfc.js";
import { normalizeWithTables } from "./tables-engine.js";

/**
 * Options of {@link normalize}.
 *
 * @category Normalization
 */
export interface NormalizeOptions {
  /**
   * `"auto"` (the default) needs no data and follows the host's version of Unicode. `"tables"` is
   * Unicode 18 on every host, for the scripts that {@link NormString.init} has loaded.
   */
  engine?: "auto" | "tables";
}

/** Text below these code points is already in the form. */
const MAY_CHANGE = {
  nfd: /[\xc0-\uffff]/,
  nfkc: /[\xa0-\uffff]/,
  nfkd: /[\xa0-\uffff]/,
};

/**
 * Converts text to a Unicode normalization form.
 *
 * @param text - Text that is already in the form is returned unchanged.
 * @param form - In either letter case. The default is NFC.
 * @param options - Chooses between the host's normalizer and the library's tables.
 * @throws `INVALID_ARGUMENT` if an argument or an option has the wrong type or an unknown value.
 * @category Normalization
 * @example
 * normalize("e\u0301"); // "\u00e9"
 * normalize("ﬁ²", "nfkc"); // "fi2"
 */
export function normalize(
  text: TextLike,
  form?: NormalizationForm | LocalizedText,
  options?: NormalizeOptions,
): string {
  const source = toText(text);
  const target = toForm(form);
  const useTables =
    options !== undefined &&
    oneOf("engine", toOptions(options).engine, ["auto", "tables"]) === "tables";
  if (target === "nfc" ? isSurelyNfc(source) : !MAY_CHANGE[target].test(source)) return source;
  return useTables || typeof source.normalize !== "function"
    ? normalizeWithTables(source, target)
    : normalizeWithHost(source, target);
}
