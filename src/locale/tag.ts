import { BoundedCache } from "../base/bounded-cache.js";
import { partsOfTag, splitTag, type TagParts } from "../base/language-tag.js";
import { type LocaleLike, tagOf } from "../base/locale-like.js";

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

/** The POSIX modifiers that name a script, a registered variant, or nothing that matters to text. */
export const MODIFIERS: Partial<Record<string, [script?: string, variant?: string]>> = {
  "@cyrillic": ["cyrl"],
  "@cyrl": ["cyrl"],
  "@devanagari": ["deva"],
  "@euro": [],
  "@ijekavian": [undefined, "ijekavsk"],
  "@ijekavianlatin": ["latn", "ijekavsk"],
  "@latin": ["latn"],
  "@latn": ["latn"],
};

/** Matches only in a canonical tag, where the capital letter of a script tells it apart. */
const SHORT_VARIANTS = /-[a-z]\w{2,3}\b/g;

const parsed = /* @__PURE__ */ new BoundedCache<LocaleTag>();

export function toTag(locale: LocaleLike): LocaleTag {
  const text = tagOf(locale);
  return parsed.get(text) ?? parsed.set(text, canonical(splitTag(text)));
}

/** Like `toTag`, for untrusted text: it returns `undefined` for a malformed tag, and caches nothing. */
export function readTag(text: string): LocaleTag | undefined {
  const parts = partsOfTag(text);
  return parts && canonical(parts);
}

function canonical(parts: TagParts): LocaleTag {
  const [code, writtenScript, writtenRegion, variants, extensions, modifier] = parts.map((part) =>
    part?.toLowerCase(),
  ) as TagParts;
  const language = RENAMED[code] ?? code;
  const [impliedScript, impliedVariant, privateUse = ""] = readModifier(modifier, extensions);
  const script = (writtenScript ?? impliedScript)?.replace(/./, (initial) => initial.toUpperCase());
  const region = writtenRegion?.toUpperCase();
  const variant = variants.slice(1) || impliedVariant;
  const base = [language, script, region, variant].filter(Boolean).join("-");
  const spec = base + extensions + privateUse;
  return { spec, language, script, region, variant };
}

/**
 * Reads a POSIX modifier. One that is not in `MODIFIERS` names a separate catalog, as in
 * `en@pirate`. It becomes a variant if it has a variant's form. Otherwise it becomes private-use
 * subtags, of at most eight characters each.
 */
function readModifier(
  modifier: string | undefined,
  extensions: string,
): [script?: string, variant?: string, privateUse?: string] {
  if (!modifier) return [];
  const known = MODIFIERS[`@${modifier}`];
  if (known) return known;
  if (/^\w{5,8}$/.test(modifier)) return [undefined, modifier];
  const subtags = modifier.replace(/\w{1,8}/g, "-$&");
  return [undefined, undefined, extensions.includes("-x-") ? subtags : `-x${subtags}`];
}

/**
 * The private-use subtags, from `x-` on. Like a variant, they tell two catalogs of one language
 * apart.
 */
export function privateUseOf({ spec }: LocaleTag): string | undefined {
  return /-(x-.*)/.exec(spec)?.[1];
}

/** The variant or private use that sets a locale apart within its language, script and region. */
export function varietyOf(tag: LocaleTag): string | undefined {
  return tag.variant ?? privateUseOf(tag);
}

/** The locale that a file or folder name spells, if it spells one. */
export function tagOfName(name: string): LocaleTag | undefined {
  return name.includes(".") ? undefined : readTag(name);
}

/** The tag to give to `Intl`, without the short variants of ilib and the extensions that it rejects. */
export function forIntl(spec: string): string {
  const [, base, extensions] = /(.*?)(-.-.*|)$/.exec(spec) as string[];
  const plain = base.replace(SHORT_VARIANTS, "");
  try {
    return extensions ? Intl.getCanonicalLocales(plain + extensions)[0] : plain;
  } catch {
    return plain;
  }
}
