import { scriptOf } from "./ancestry.js";
import { RIGHT_TO_LEFT } from "./generated/fallback.js";
import type { LocaleTag } from "./tag.js";

/** The region XB marks a mirrored pseudo-locale. */
export function directionOf(tag: LocaleTag): "ltr" | "rtl" {
  const isListed = RIGHT_TO_LEFT.split(" ").includes(scriptOf(tag) ?? tag.language);
  return isListed || tag.region === "XB" ? "rtl" : "ltr";
}
