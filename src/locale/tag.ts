import { BoundedCache } from "../base/bounded-cache.js";
import { type LocaleLike, splitTag, tagOf } from "../base/language-tag.js";

/** A locale in canonical form. */
export interface Tag {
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

const parsed = /* @__PURE__ */ new BoundedCache<Tag>();

export function toTag(locale: LocaleLike): Tag {
  const text = tagOf(locale);
  return parsed.get(text) ?? parsed.set(text, parse(text));
}

function parse(text: string): Tag {
  const [code, writtenScript, writtenRegion, variants, extensions, modifier] = splitTag(text).map(
    (part) => part?.toLowerCase(),
  ) as ReturnType<typeof splitTag>;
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
export function tagOfName(name: string): Tag | undefined {
  try {
    return name.includes(".") ? undefined : toTag(name);
  } catch {
    return undefined;
  }
}

/** The tag for `Intl`, which is stricter than BCP 47 about extensions: those that it refuses go. */
export function forIntl({ spec }: Tag): string {
  const plain = spec.replace(/-.-.*/, "");
  try {
    return plain === spec ? spec : Intl.getCanonicalLocales(spec)[0];
  } catch {
    return plain;
  }
}
