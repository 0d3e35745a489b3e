import { IStringError, show } from "./error.js";

/** A locale tag, a {@link Locale}, or an `Intl.Locale`. */
export type LocaleLike =
  | string
  | {
      /** The tag of a `Locale`, ours or ilib's. */
      getSpec(): string;
    }
  | {
      /** What marks an `Intl.Locale`. */
      baseName: string;
    };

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

const LONGEST_TAG = 255;

// RFC 5646 section 2.1, then POSIX's `.codeset@modifier`. A prefix that the registry allows
// before an extended language (`zh-yue`) is dropped, as in the canonical form.
const TAG =
  /^(?:(?:ar|kok|lv|ms|sgn|sw|uz|zh)-(?=[a-z]{3}\b))?([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-\w{5,8}|-\d\w{3})*)((?:-[^\Wx](?:-\w{2,8})+)*(?:-x(?:-\w{1,8})+)?)(?:\.\w[\w-]*)?(?:@(\w+))?$/i;

/** A variant or an extension that occurs twice. */
const REPEATED = /^(?:-\w{4,})*?(-\w{4,})(?:-\w{4,})*\1\b|(-\w)-.*\2-/i;

/** The tag of a locale object. Anything else is returned as it is, for `splitTag` to judge. */
export function tagOf(locale: LocaleLike): string {
  if (typeof locale !== "object" || !locale) return locale;
  if ("getSpec" in locale) return locale.getSpec();
  return locale.baseName ? String(locale) : (locale as never);
}

/** Splits a BCP 47 tag or a POSIX locale name. No part can hold a dot or a slash. */
export function splitTag(tag: unknown): TagParts {
  const match =
    typeof tag === "string" &&
    tag.length <= LONGEST_TAG &&
    TAG.exec(
      tag
        .replaceAll("_", "-")
        .replace(/^(C|POSIX)(?=\.|$)/i, "en-US")
        .replace(/^x-/i, "und-$&"),
    );
  if (match && !REPEATED.test(match[4] + match[5].split(/-x-/i)[0]))
    return match.slice(1) as TagParts;
  throw new IStringError("INVALID_LOCALE", `locale must be a tag like en-US, not ${show(tag)}`);
}
