/**
 * A locale tag, a {@link Locale}, or an `Intl.Locale`.
 *
 * @category Locales
 */
export type LocaleLike =
  | string
  | {
      /** Returns the tag of a `Locale`, from this library or from ilib. */
      getSpec(): string;
    }
  | {
      /** The property by which an `Intl.Locale` is recognized. */
      baseName: string;
    };

/** The tag of a locale object. Any other value is returned unchanged, and `splitTag` checks it. */
export function tagOf(locale: LocaleLike): string {
  if (typeof locale !== "object" || !locale) return locale;
  if ("getSpec" in locale) return locale.getSpec();
  return locale.baseName ? String(locale) : (locale as never);
}
