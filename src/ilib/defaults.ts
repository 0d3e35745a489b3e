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

/** Sets the default locale. Without one, it is the environment's again. */
export function setLocale(locale?: LocaleLike | null): void {
  setDefaults({ locale: locale || undefined });
}

/** The default time zone: the one that was set, else the environment's, else `"local"`. */
export function getTimeZone(): string {
  return (
    settings().timeZone ?? globalThis.Intl?.DateTimeFormat().resolvedOptions().timeZone ?? "local"
  );
}

/** Sets the default time zone. Without one, it is the environment's again. */
export function setTimeZone(timeZone?: TextLike | null): void {
  setDefaults({ timeZone: timeZone || undefined });
}

/** Marks a locale as a pseudo-locale. */
export function setAsPseudoLocale(locale?: LocaleLike | null): void {
  if (locale) settings().pseudoLocales.add(toTag(locale).spec);
  settings().resolvedPlurals.clear();
}

/** Leaves only the built-in pseudo-locales. */
export function clearPseudoLocales(): void {
  settings().pseudoLocales.clear();
  settings().resolvedPlurals.clear();
}

/** Installs a loader, or its `loadFiles` alone, and says whether it was one. `undefined` removes it. */
export function setLoaderCallback(loader?: LoaderLike | LoaderLike["loadFiles"]): boolean {
  const given = typeof loader === "function" ? { loadFiles: loader } : loader;
  if (given !== undefined && typeof given?.loadFiles !== "function") return false;
  setDefaults({ loader: given });
  return true;
}

/** The installed loader; under Node, else the one that serves the package's own data. */
export function getLoader(): LoaderLike | undefined {
  return settings().loader ?? settings().host?.loader();
}
