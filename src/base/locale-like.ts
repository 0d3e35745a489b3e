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

/** The tag of a locale object. Anything else is returned as it is, for `splitTag` to judge. */
export function tagOf(locale: LocaleLike): string {
  if (typeof locale !== "object" || !locale) return locale;
  if ("getSpec" in locale) return locale.getSpec();
  return locale.baseName ? String(locale) : (locale as never);
}
