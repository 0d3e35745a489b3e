import { BoundedCache } from "../base/bounded-cache.js";
import { withoutAliases } from "./aliases.js";
import { LANGUAGES_BY_SCRIPT, REGIONAL_SCRIPTS, RIGHT_TO_LEFT } from "./generated/scripts.js";
import type { LocaleTag } from "./tag.js";

/** ISO 15924 codes for a style or a subset of a script, each mapped to that broader script. */
export const BROADER_SCRIPTS: Partial<Record<string, string>> = {
  Aran: "Arab",
  Cyrs: "Cyrl",
  Hang: "Kore",
  Hira: "Jpan",
  Hrkt: "Jpan",
  Kana: "Jpan",
  Latf: "Latn",
  Latg: "Latn",
  Syre: "Syrc",
  Syrj: "Syrc",
  Syrn: "Syrc",
};

/** Codes that name no language, and those for private use. They have no likely script. */
const NO_LANGUAGE = /^(?:mis|mul|und|zxx|q[a-t].)$/;

const usualScripts = /* @__PURE__ */ new BoundedCache<string>();

/** A tag's script, or else the likely one for its language and region. */
export function scriptOf(tag: LocaleTag): string | undefined {
  const { language, script, region } = withoutAliases(tag);
  if (script || NO_LANGUAGE.test(language)) return script;
  return REGIONAL_SCRIPTS[`${language}-${region}`] ?? usualScriptOf(language);
}

function usualScriptOf(language: string): string {
  const writes = (script: string): boolean =>
    ` ${LANGUAGES_BY_SCRIPT[script]} `.includes(` ${language} `);
  return (
    usualScripts.get(language) ??
    usualScripts.set(language, Object.keys(LANGUAGES_BY_SCRIPT).find(writes) ?? "Latn")
  );
}

/** Whether the readers of one script can read the other. An unknown script matches any script. */
export function isSameScript(first: string | undefined, second: string | undefined): boolean {
  if (!first || !second) return true;
  return (BROADER_SCRIPTS[first] ?? first) === (BROADER_SCRIPTS[second] ?? second);
}

/** The region XB marks a mirrored pseudo-locale. */
export function directionOf(tag: LocaleTag): "ltr" | "rtl" {
  const script = scriptOf(tag) ?? "Latn";
  const isRightToLeft = RIGHT_TO_LEFT.includes(BROADER_SCRIPTS[script] ?? script);
  return isRightToLeft || tag.region === "XB" ? "rtl" : "ltr";
}
