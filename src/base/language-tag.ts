import { IStringError, show } from "./error.js";
import { LONGEST_TAG } from "./limits.js";

/** The parts of a locale, in the letter case that they were written in. */
export type TagParts = [
  language: string,
  script: string | undefined,
  region: string | undefined,
  /** Each with its leading hyphen. */
  variants: string,
  /** Extensions and private use, each subtag with its leading hyphen. */
  extensions: string,
  /** What follows `@` in a POSIX locale. */
  modifier: string | undefined,
];

// RFC 5646 section 2.1, then POSIX's `.codeset@modifier`. The prefix of an extended language subtag
// (the `zh` of `zh-yue`) is dropped, as in the canonical form.
const LANGUAGE = "(?:(?:ar|kok|lv|ms|sgn|sw|uz|zh)-(?=[a-z]{3}\\b))?([a-z]{2,3})";
const SCRIPT = "(?:-([a-z]{4}))?";
const REGION = "(?:-([a-z]{2}|\\d{3}))?";
const VARIANTS = "((?:-\\w{5,8}|-\\d\\w{3}|-[a-z]\\w{2,3})*)";
const EXTENSIONS = "((?:-[^\\Wx](?:-\\w{2,8})+)*(?:-x(?:-\\w{1,8})+)?)";
const POSIX = "(?:\\.\\w[\\w-]*)?(?:@(\\w+))?";
const TAG = /* @__PURE__ */ new RegExp(
  `^${LANGUAGE}${SCRIPT}${REGION}${VARIANTS}${EXTENSIONS}${POSIX}$`,
  "i",
);

/** The output of Java's `Locale.toString` with an empty part or a `#`: `de__POSIX`, `zh_CN_#Hans`. */
const JAVA_PARTS = "([a-z]+)_([A-Z\\d]*)(?:_([^#]+?))?";
const JAVA_SUFFIX = "(?:_#([A-Z][a-z]{3})?[-_]?(.*))?";
const JAVA = /* @__PURE__ */ new RegExp(`^(?=.*_[_#])${JAVA_PARTS}${JAVA_SUFFIX}$`);

/** As in the name of a resource folder: `zh-rCN`. */
const ANDROID_REGION = /^([a-z]+)-r(?=[A-Z]{2}$)/;

/** ilib's variants, such as `govt`, which are too short for BCP 47. They may only follow a region. */
const SHORT_VARIANT = /-[a-z]\w{2,3}\b/i;

/** A subtag that is spelt like a script. It is not allowed among the variants. */
const WRITTEN_AS_SCRIPT = /-[A-Z][a-z]{3}\b/;

/** A variant or an extension that occurs twice. */
const REPEATED = /^(?:-\w{4,})*?(-\w{4,})(?:-\w{4,})*\1\b|(-\w)-.*\2-/i;

/** Splits a BCP 47 tag, or a locale name of POSIX or Java. No part can hold a dot or a slash. */
export function splitTag(tag: unknown): TagParts {
  const parts = partsOfTag(tag);
  if (parts) return parts;
  throw new IStringError("INVALID_LOCALE", `locale must be a tag like en-US, not ${show(tag)}`);
}

/** Like `splitTag`, but returns `undefined` for a malformed tag. */
export function partsOfTag(tag: unknown): TagParts | undefined {
  if (typeof tag !== "string" || tag.length > LONGEST_TAG) return undefined;
  const match = TAG.exec(
    fromJava(tag)
      .replaceAll("_", "-")
      .replace(/^(C|POSIX)(?=\.|$)/i, "en-US")
      .replace(/^x-/i, "und-$&"),
  );
  if (!match) return undefined;
  const [, , , region, variants, extensions] = match;
  const isMisplaced = (region ? WRITTEN_AS_SCRIPT : SHORT_VARIANT).test(variants);
  if (isMisplaced || REPEATED.test(variants + extensions.split(/-x-/i)[0])) return undefined;
  return match.slice(1) as TagParts;
}

/** Puts the parts of Java's and Android's spellings in the order of BCP 47. */
function fromJava(tag: string): string {
  if (tag.startsWith("b+")) return tag.slice(2).replaceAll("+", "-");
  const [, language, region, variant, script, extensions] = JAVA.exec(tag) ?? [];
  if (!language) return tag.replace(ANDROID_REGION, "$1-");
  // `ja_JP_JP` and `th_TH_TH` repeat the region as a variant. Their extension says the same thing.
  return [language, script, region, variant !== region && variant, extensions]
    .filter(Boolean)
    .join("-");
}
