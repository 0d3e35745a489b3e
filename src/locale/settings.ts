import { BoundedCache } from "../base/bounded-cache.js";
import type { LocaleLike } from "../base/locale-like.js";
import type { LoaderLike } from "../base/loader-contract.js";
import { shared } from "../base/shared.js";
import type { PluralRule } from "./plural/category.js";
import { type LocaleTag, toTag } from "./tag.js";

/** The application's defaults, and the caches that depend on them. */
export interface Settings {
  locale?: LocaleTag;
  timeZone?: string;
  loader?: LoaderLike;
  rangeEnd?: "exclusive" | "inclusive";
  /** Tags that count as pseudo-locales, beside the built-in ones. */
  pseudoLocales: Set<string>;
  /** Cardinal rules that came from `loader`, by directory. */
  loadedPlurals: BoundedCache<PluralRule>;
  /** The rules that apply to each tag. Emptied when `pseudoLocales` or `loadedPlurals` changes. */
  resolvedPlurals: BoundedCache<Record<"cardinal" | "ordinal", PluralRule>>;
  /** Supplied by the entry point for Node. */
  host?: Host;
}

export interface Host {
  /** Serves the package's own `locale-data`. */
  loader(): LoaderLike;
  /** Creates the loader of a bundle that has a directory but no loader. */
  loaderAt(directory: string): LoaderLike;
  locale(): string | undefined;
}

let state: Settings | undefined;
let environment: LocaleTag | undefined;

export function settings(): Settings {
  return (state ??= shared<Settings>("settings", () => ({
    pseudoLocales: new Set(),
    loadedPlurals: new BoundedCache(),
    resolvedPlurals: new BoundedCache(),
  })));
}

export function tagOrDefault(locale: LocaleLike | undefined): LocaleTag {
  return locale === undefined ? (settings().locale ?? environmentLocale()) : toTag(locale);
}

export function environmentLocale(): LocaleTag {
  return (environment ??= askEnvironment() ?? toTag("en-US"));
}

function askEnvironment(): LocaleTag | undefined {
  try {
    // Intl comes last: its first use loads locale data, which is slow.
    const tag = toTag(
      settings().host?.locale() ??
        globalThis.navigator?.language ??
        new Intl.DateTimeFormat().resolvedOptions().locale,
    );
    return tag.language === "und" ? undefined : tag;
  } catch {
    // There is no Intl, or the environment names something that is not a locale.
    return undefined;
  }
}

/** `zxx` is ilib's convention; the regions XA and XB are those of CLDR, Android and Chrome. */
export function isPseudoLocale({ language, region, spec }: LocaleTag): boolean {
  return (
    language === "zxx" || region === "XA" || region === "XB" || settings().pseudoLocales.has(spec)
  );
}
