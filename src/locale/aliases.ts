// `locale/` holds locale tags, the fallback between locales, plural rules and the process's
// defaults. tag.ts puts a tag in canonical form, ancestry.ts lists its parents, and ranking.ts
// orders the available locales for a reader. The data comes from CLDR. Nothing here loads files.

import { BoundedCache } from "../base/bounded-cache.js";
import { LANGUAGE_ALIASES, REGION_ALIASES } from "./generated/aliases.js";
import { type LocaleTag, toTag } from "./tag.js";

const resolved = /* @__PURE__ */ new BoundedCache<LocaleTag>();

/**
 * The locale that a tag's codes stand for in CLDR: `sh-BA` is `sr-Latn-BA`, `deu` is `de`, and
 * `en-UK` is `en-GB`. A tag keeps the codes that it was given, so this is only for comparing.
 */
export function withoutAliases(tag: LocaleTag): LocaleTag {
  return resolved.get(tag.spec) ?? resolved.set(tag.spec, replaceAliases(tag));
}

function replaceAliases(tag: LocaleTag): LocaleTag {
  const languageAlias = replacementOf(tag.language, LANGUAGE_ALIASES);
  const regionAlias = tag.region && replacementOf(tag.region, REGION_ALIASES);
  if (!languageAlias && !regionAlias) return tag;
  const { language, script, region } = languageAlias ? toTag(languageAlias) : tag;
  const parts = [language, tag.script ?? script, regionAlias ?? tag.region ?? region, tag.variant];
  const extensions = /-\w-.*/.exec(tag.spec)?.[0] ?? "";
  return toTag(parts.filter(Boolean).join("-") + extensions);
}

/** The language that a code is an alias of, or else the code itself. */
export function languageMeantBy(code: string): string {
  return replacementOf(code, LANGUAGE_ALIASES)?.split("-")[0] ?? code;
}

/** The codes that stand for a language, such as `sh` and `srp` for `sr`. */
export function aliasesOf(language: string): string[] {
  const pattern = new RegExp(`\\w+(?=:${language}\\b)`, "g");
  return LANGUAGE_ALIASES.match(pattern) ?? [];
}

function replacementOf(code: string, aliases: string): string | undefined {
  const start = ` ${aliases}`.indexOf(` ${code}:`);
  return start < 0 ? undefined : aliases.slice(start + code.length + 1).split(" ", 1)[0];
}
