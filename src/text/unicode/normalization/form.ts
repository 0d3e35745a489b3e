import { oneOf } from "../../../base/arguments.js";
import { toText } from "../../../base/text.js";

export type Form = "nfc" | "nfd" | "nfkc" | "nfkd";

/**
 * A normalization form of UAX #15, in either letter case.
 *
 * @category Normalization
 */
export type NormalizationForm = "nfc" | "nfd" | "nfkc" | "nfkd" | "NFC" | "NFD" | "NFKC" | "NFKD";

const FORMS: readonly Form[] = ["nfc", "nfd", "nfkc", "nfkd"];

export function toForm(form: unknown): Form {
  if (form === undefined || form === "nfc") return "nfc";
  const written = toText(form, "form");
  const lowerCase = written.toLowerCase() as Form;
  return FORMS.includes(lowerCase) ? lowerCase : oneOf("form", written, FORMS);
}
