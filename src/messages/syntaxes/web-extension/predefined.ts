import { directionOf } from "../../../locale/script.js";
import type { LocaleTag } from "../../../locale/tag.js";
import type { FoundMessage } from "../syntax.js";
import { foldName } from "./names.js";

/** One of the messages that a browser adds to every catalog. Only a browser knows `@@extension_id`. */
export function predefinedMessage(tag: LocaleTag, wanted: string): FoundMessage | undefined {
  if (!wanted.startsWith("@@")) return undefined;
  const isRightToLeft = directionOf(tag) === "rtl";
  const messages: Partial<Record<string, string>> = {
    "@@ui_locale": tag.spec.replaceAll("-", "_"),
    "@@bidi_dir": isRightToLeft ? "rtl" : "ltr",
    "@@bidi_reversed_dir": isRightToLeft ? "ltr" : "rtl",
    "@@bidi_start_edge": isRightToLeft ? "right" : "left",
    "@@bidi_end_edge": isRightToLeft ? "left" : "right",
  };
  const key = foldName(wanted);
  const text = messages[key];
  return text === undefined ? undefined : { key, text };
}
