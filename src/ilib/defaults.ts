import type { LocaleLike } from "../base/locale-like.js";
import type { LoaderLike } from "../base/loader-contract.js";
import type { TextLike } from "../base/text.js";
import { setDefaults } from "../locale/defaults.js";
import { settings, tagOrDefault } from "../locale/settings.js";
import { toTag } from "../locale/tag.js";

/** The default locale's tag. */
export function getLocale(): string {
  return tagOrDefault(undefined).spec;
}

/**
 * Sets the default locale.
 *
 * @param locale - Without it, the default is the environment's locale again.
 * @throws `INVALID_LOCALE` for a malformed locale.
 */
export function setLocale(locale?: LocaleLike | null): void {
  setDefaults({ locale: locale || undefined });
}

/** The default time zone: the one that was set, else the environment's, else `"local"`. */
export function getTimeZone(): string {
  return (
    settings().timeZone ?? globalThis.Intl?.DateTimeFormat().resolvedOptions().timeZone ?? "local"
  );
}

/**
 * Sets the default time zone.
 *
 * @param timeZone - An IANA name or `"local"`. Without it, the default is the environment's zone
 *   again.
 * @throws `INVALID_ARGUMENT` for an unknown zone.
 */
export function setTimeZone(timeZone?: TextLike | null): void {
  setDefaults({ timeZone: timeZone || undefined });
}

/**
 * Marks a locale as a pseudo-locale.
 *
 * @param locale - Only this exact tag is marked. Without it, nothing is marked.
 * @throws `INVALID_LOCALE` for a malformed locale.
 */
export function setAsPseudoLocale(locale?: LocaleLike | null): void {
  if (locale) settings().pseudoLocales.add(toTag(locale).spec);
  settings().resolvedPlurals.clear();
}

/** Leaves only the built-in pseudo-locales. */
export function clearPseudoLocales(): void {
  settings().pseudoLocales.clear();
  settings().resolvedPlurals.clear();
}

/**
 * Installs the default loader.
 *
 * @param loader - A loader, or only its `loadFiles` function. `undefined` removes the loader.
 * @returns `false` if the argument is not a loader. Nothing changes then.
 */
export function setLoaderCallback(loader?: LoaderLike | LoaderLike["loadFiles"]): boolean {
  const given = typeof loader === "function" ? { loadFiles: loader } : loader;
  if (given !== undefined && typeof given?.loadFiles !== "function") return false;
  setDefaults({ loader: given });
  return true;
}

/** The installed loader. If there is none, under Node it is the loader of the package's own data. */
export function getLoader(): LoaderLike | undefined {
  return settings().loader ?? settings().host?.loader();
}
