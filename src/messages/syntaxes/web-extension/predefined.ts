import { directionOf } from "../../../locale/script.js";
import type { LocaleTag } from "../../../locale/tag.js";
import type { FoundMessage } from "../syntax.js";
import { foldName } from "./names.js";

/** One of the messages that a browser adds to every catalog. Only a browser knows `@@extension_id`. */
export function predefinedMessage(tag: LocaleTag, wanted: string): FoundMessage | undefined {
  if (!wanted.startsWith("@@")) return undefined;
  const key = foldName(wanted);
  const text = predefinedMessages(tag)[key];
  return text === undefined ? undefined : { key, text };
}

export function predefinedMessages(tag: LocaleTag): Partial<Record<string, string>> {
  const isRightToLeft = directionOf(tag) === "rtl";
  return {
    "@@ui_locale": tag.spec.replaceAll("-", "_"),
    "@@bidi_dir": isRightToLeft ? "rtl" : "ltr",
    "@@bidi_reversed_dir": isRightToLeft ? "ltr" : "rtl",
    "@@bidi_start_edge": isRightToLeft ? "right" : "left",
    "@@bidi_end_edge": isRightToLeft ? "left" : "right",
  };
}
