import { DEFAULT_NAME } from "../catalog/layout.js";
import { builtInRule } from "../locale/plural/built-in.js";
import { tagOfName } from "../locale/tag.js";

/** What a file's path says about it. */
export interface Place {
  path: string;
  /** The bundle's name, with any directories that are not locales. */
  bundle: string;
  /** As in `catalog/levels`: `de/CH`, or `""` for the root. */
  level: string;
}

/** A script, or a variant that applications use. A folder such as `de/mail` is part of the name. */
const SCRIPT_OR_VARIANT = /^(?:[A-Z][a-z]{3}|\d\w{3}|valencia|posix|tarask)$/;

/** The reverse of the paths that a bundle asks for. */
export function placesOf(paths: string[]): Place[] {
  const inFolders = paths.map(placeInFolder);
  const bundles = new Set(inFolders.map((place) => place?.bundle));
  return paths.map((path, index) => {
    const stem = path.slice(0, -".json".length);
    const slash = stem.lastIndexOf("/") + 1;
    // Beside `de/ui.json`, `ui.json` is the root's file, even if it were also a language's code.
    const level = bundles.has(stem) ? undefined : levelOf(stem.slice(slash));
    return (
      inFolders[index] ??
      (level
        ? { path, bundle: stem.slice(0, slash) + DEFAULT_NAME, level }
        : { path, bundle: stem, level: "" })
    );
  });
}

function placeInFolder(path: string): Place | undefined {
  const parts = path.slice(0, -".json".length).split("/");
  const first = parts.slice(0, -1).findIndex(levelOf);
  if (first < 0) return undefined;
  let end = first + 1;
  const joined = (until: number): string | undefined =>
    levelOf(parts.slice(first, until).join("-"));
  while (end < parts.length - 1 && isSubtag(parts[end]) && joined(end + 1)) end++;
  return {
    path,
    bundle: [...parts.slice(0, first), ...parts.slice(end)].join("/"),
    level: joined(end) as string,
  };
}

function levelOf(name: string): string | undefined {
  const tag = tagOfName(name);
  if (!tag || !isLanguage(tag.language)) return undefined;
  return [tag.language, tag.script, tag.region, tag.variant].filter(Boolean).join("/");
}

const displayNames: Partial<Record<string, Intl.DisplayNames>> = {};

function isNamed(type: "language" | "region", code: string): boolean {
  displayNames[type] ??= new Intl.DisplayNames("en", { type, fallback: "none" });
  return Boolean(displayNames[type].of(code));
}

function isLanguage(code: string): boolean {
  return Boolean(builtInRule(code, "cardinal")) || isNamed("language", code);
}

function isSubtag(name: string): boolean {
  if (!/^(?:[a-z]{2}|\d{3})$/i.test(name)) return SCRIPT_OR_VARIANT.test(name);
  return isNamed("region", name.toUpperCase());
}
