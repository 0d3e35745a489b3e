import { BoundedCache } from "../base/bounded-cache.js";
import {
  type LocaleLike,
  partsOfTag,
  splitTag,
  tagOf,
  type TagParts,
} from "../base/language-tag.js";

/** A locale in canonical form. */
export interface LocaleTag {
  readonly spec: string;
  readonly language: string;
  readonly script: string | undefined;
  readonly region: string | undefined;
  /** All the variants, joined by hyphens. */
  readonly variant: string | undefined;
}

/** Codes that ISO 639 withdrew, and that Java and Android still report. */
const RENAMED: Partial<Record<string, string>> = {
  in: "id",
  iw: "he",
  ji: "yi",
  jw: "jv",
  mo: "ro",
};

const MODIFIER_SCRIPTS: Partial<Record<string, string>> = {
  "@cyrillic": "cyrl",
  "@devanagari": "deva",
  "@latin": "latn",
};

/** In a canonical tag, where a script begins with a capital. */
const SHORT_VARIANTS = /-[a-z]\w{2,3}\b/g;

const parsed = /* @__PURE__ */ new BoundedCache<LocaleTag>();

export function toTag(locale: LocaleLike): LocaleTag {
  const text = tagOf(locale);
  return parsed.get(text) ?? parsed.set(text, canonical(splitTag(text)));
}

/** For a text from outside, which may be no tag and is not worth remembering. */
export function readTag(text: string): LocaleTag | undefined {
  const parts = partsOfTag(text);
  return parts && canonical(parts);
}

function canonical(parts: TagParts): LocaleTag {
  const [code, writtenScript, writtenRegion, variants, extensions, modifier] = parts.map((part) =>
    part?.toLowerCase(),
  ) as TagParts;
  const language = RENAMED[code] ?? code;
  const script = (writtenScript ?? MODIFIER_SCRIPTS[`@${modifier}`])?.replace(/./, (initial) =>
    initial.toUpperCase(),
  );
  const region = writtenRegion?.toUpperCase();
  const variant = variants.slice(1) || (modifier === "valencia" ? modifier : undefined);
  const spec = [language, script, region, variant].filter(Boolean).join("-") + extensions;
  return { spec, language, script, region, variant };
}

/** The locale that a file or folder name spells, if it spells one. */
export function tagOfName(name: string): LocaleTag | undefined {
  return name.includes(".") ? undefined : readTag(name);
}

/** The tag for `Intl`. It refuses ilib's short variants and some extensions, which then go. */
export function forIntl({ spec }: LocaleTag): string {
  const [, base, extensions] = /(.*?)(-.-.*|)$/.exec(spec) as string[];
  const plain = base.replace(SHORT_VARIANTS, "");
  try {
    return extensions ? Intl.getCanonicalLocales(plain + extensions)[0] : plain;
  } catch {
    return plain;
  }
}
