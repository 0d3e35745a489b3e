import { IStringError, show } from "../base/error.js";
import type { LocaleLike } from "../base/locale-like.js";
import { isPseudoLocale, tagOrDefault } from "./settings.js";
import { toTag } from "./tag.js";

/**
 * A checked locale in canonical form.
 *
 * @category Locales
 * @example
 * new Locale("de_CH.UTF-8").getSpec(); // "de-CH"
 * new Locale("iw").getLanguage(); // "he"
 */
export class Locale {
  /** The whole tag, extensions included. */
  declare readonly spec: string;
  /** The language, such as `zh`; `und` if there is none. */
  declare readonly language: string;
  /** The script, such as `Hant`. */
  declare readonly script: string | undefined;
  /** The region, such as `TW` or `419`. */
  declare readonly region: string | undefined;
  /** The variants, such as `valencia`, joined by hyphens. */
  declare readonly variant: string | undefined;

  /**
   * Reads a locale.
   *
   * @param locale - A BCP 47 tag, a POSIX locale name or a locale object. The default is the
   *   default locale.
   * @throws `INVALID_LOCALE` if the tag is malformed.
   */
  constructor(locale?: LocaleLike);
  /**
   * Builds a locale from its parts, in ilib's order.
   *
   * @param language - Such as `zh`. Without it, the language is `und`.
   * @param region - Such as `TW` or `419`.
   * @param variant - Such as `valencia`.
   * @param script - Such as `Hant`.
   * @throws `INVALID_LOCALE` if a part is malformed, or has the form of another part.
   */
  constructor(language: string | undefined, region?: string, variant?: string, script?: string);
  constructor(locale?: LocaleLike, region?: string, variant?: string, script?: string) {
    if (!region && !variant && !script) {
      Object.assign(this, tagOrDefault(locale));
      return;
    }
    const joined = [locale || "und", script, region, variant].filter(Boolean).join("-");
    const tag = toTag(joined);
    // A part can be mistaken for another: a four-letter variant would be read as a script.
    if ((variant && !tag.variant) || (region && !tag.region) || (script && !tag.script)) {
      const message = `the locale ${show(joined)} has an invalid script, region or variant`;
      throw new IStringError("INVALID_LOCALE", message);
    }
    Object.assign(this, tag);
  }

  /** The whole tag, extensions included. */
  getSpec(): string {
    return this.spec;
  }

  /** The language and the script, such as `zh-Hant`. */
  getLangSpec(): string {
    return this.script ? `${this.language}-${this.script}` : this.language;
  }

  /** The language; `und` if there is none. */
  getLanguage(): string {
    return this.language;
  }

  /** The script, if the tag names one. */
  getScript(): string | undefined {
    return this.script;
  }

  /** The region, if the tag names one. */
  getRegion(): string | undefined {
    return this.region;
  }

  /** The variants, if the tag names any. */
  getVariant(): string | undefined {
    return this.variant;
  }

  /** Whether this is a pseudo-locale, such as `zxx-XX`. */
  isPseudo(): boolean {
    return isPseudoLocale(this);
  }

  /**
   * Whether two locales have the same canonical tag.
   *
   * @param other - In any spelling: `pt_br` equals `pt-BR`.
   * @throws `INVALID_LOCALE` if `other` is malformed.
   */
  equals(other: LocaleLike): boolean {
    return this.spec === toTag(other).spec;
  }

  /** The whole tag. */
  toString(): string {
    return this.spec;
  }

  /** The whole tag. */
  toJSON(): string {
    return this.spec;
  }
}
