import { builtInRule } from "../../locale/plural/built-in.js";
import { type LocaleTag, tagOfName } from "../../locale/tag.js";

/** A way to read a path: as a pattern with `{locale}` in it, filled in with a tag. */
export interface Reading {
  pattern: string;
  tag: LocaleTag;
  /** Whether its subtags are folders, as in ilib's `zh/Hant/TW/`, or could be. */
  isNested: boolean;
}

const WORD = /[^/._-]+/g;

/** A script such as `Hant`, a variant such as `1996`, or gettext's `RS@latin`. */
const SUBTAG_SHAPE = /^(?:[A-Z][a-z]{3}|\d\w{3}|\w+@\w+)$/;
/**
 * The scripts and variants that are recognized in lower case. Any other word, as in `de/mail`, is a
 * namespace.
 */
const SUBTAG_WORDS = ["hans", "hant", "latn", "cyrl", "valencia", "posix", "tarask", "govt"];
const REGION_SHAPE = /^(?:[a-z]{2}|\d{3})$/i;

const UNICODE_OR_ISO = "utf-?8|iso-?8859-?\\d+";
const EAST_ASIAN = "euc-?[a-z]{2}|gbk|gb\\d+|big5|sjis";
const OTHER_CHARSETS = "koi8-?[rut]|cp\\d+";
/** The charset in a POSIX locale's name, as in `de_DE.UTF-8` and `sr_RS.utf8@latin`. */
const CHARSET = new RegExp(
  `\\.(?:${[UNICODE_OR_ISO, EAST_ASIAN, OTHER_CHARSETS].join("|")})\\b`,
  "i",
);
const WITH_CHARSET = new RegExp(`(?<=^|/)\\w+${CHARSET.source}(?:@\\w+)?(?=[/.])`, "i");

/** Every place where a path may spell a locale. `de/to.json` could be German or Tongan. */
export function readingsOf(path: string): Reading[] {
  const posixName = WITH_CHARSET.exec(path)?.[0];
  const posixTag = posixName && tagOfSpelling(posixName);
  if (posixTag) {
    return [{ pattern: path.replace(WITH_CHARSET, "{locale}"), tag: posixTag, isNested: false }];
  }
  const words = [...path.slice(0, path.lastIndexOf(".")).matchAll(WORD)];
  return words.flatMap(({ 0: language, index: start }, first) => {
    // After a language, capitals are meant as a region, though `CH` and `KAB` are languages' codes too.
    const isRegion =
      /[A-Z]/.test(language) && words.slice(0, first).some(([word]) => tagOfSpelling(word));
    if (isRegion) return [];
    // Each further subtag gives a further reading: `zh`, `zh-Hant`, `zh-Hant-TW`.
    const readings: Reading[] = [];
    for (const { 0: word, index } of words.slice(first)) {
      const end = index + word.length;
      const spelling = path.slice(start, end);
      const tag = index === start || isSubtag(word) ? tagOfSpelling(spelling) : undefined;
      if (!tag) break;
      const isFolder = path[end] === "/" && (start === 0 || path[start - 1] === "/");
      if (isFolder || !spelling.includes("/")) {
        const pattern = `${path.slice(0, start)}{locale}${path.slice(end)}`;
        readings.push({ pattern, tag, isNested: isFolder && !/[-_]/.test(spelling) });
      }
    }
    return readings;
  });
}

export function tagOfSpelling(spelling: string): LocaleTag | undefined {
  const tag = tagOfName(spelling.replace(CHARSET, "").replaceAll("/", "-"));
  // `C` and `x-1` are tags, but no file is named for them.
  return tag && /^[a-z]{2,3}(?![a-z])/i.test(spelling) && isLanguage(tag.language)
    ? tag
    : undefined;
}

const displayNames: Partial<Record<string, Intl.DisplayNames>> = {};

function isNamed(type: "language" | "region", code: string): boolean {
  displayNames[type] ??= new Intl.DisplayNames("en", { type, fallback: "none" });
  return Boolean(displayNames[type].of(code));
}

function isLanguage(code: string): boolean {
  return code === "und" || Boolean(builtInRule(code, "cardinal")) || isNamed("language", code);
}

function isSubtag(name: string): boolean {
  if (REGION_SHAPE.test(name)) return isNamed("region", name.toUpperCase());
  return SUBTAG_SHAPE.test(name) || SUBTAG_WORDS.includes(name);
}
