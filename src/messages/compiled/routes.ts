import { LONGEST_TAG } from "../../base/limits.js";
import { plainSpelling } from "../../locale/wanted.js";
import type { Route } from "./project.js";

// Extracts the parts of a tag that choose a locale, in every spelling that `readTag` accepts. This
// is a fifth of the size of `readTag`, because the compiler has put each part's meaning into the
// routes.
const PREFIX = "(?:b-|(?:ar|kok|lv|ms|sgn|sw|uz|zh)-(?!r)(?=[a-z]{3}\\b))?";
const SCRIPT = "([a-z]{4})";
const REGION = "(?:-+r?([a-z]{2}|\\d{3}))?";
const VARIANT = "(?:-+((?:x-)?\\w{3,8}(?:-\\w{3,8})*))?";
const JAVA_SCRIPT = `(?:-+(?:[a-z]{2}-)?#${SCRIPT}?)?`;
const EXTENSIONS = "(?:(?:-|\\b)\\w-[\\w-]*\\w)?";
const POSIX = "(?:\\.[\\w-]+)?(@\\w+)?";
const TAG = /* @__PURE__ */ new RegExp(
  `^${PREFIX}([a-z]+)(?:-${SCRIPT})?${REGION}${VARIANT}${JAVA_SCRIPT}${EXTENSIONS}${POSIX}$`,
);

/** The locales for a requested tag, as `rankLocales` ranked them at compile time. */
export function localesFor(range: string, routes: readonly Route[]): string[] {
  const tag = range.length > LONGEST_TAG ? "" : plainSpelling(range);
  const [, language, script, region, variant, javaScript = "", modifier] = TAG.exec(tag) ?? [];
  const endings = (region ? [region, "*", ""] : [""]).flatMap((place) => [
    place + modifier,
    `${place}-${variant}`,
    place,
  ]);
  // A whole tag, marked with `=`, is an ending only if it has an extension, as `ar-u-nu-latn` does.
  for (const ending of [`=${tag}`, ...endings]) {
    for (const [languages, scripts, listed, locales] of routes) {
      const isOwn = languages.includes(language) && scripts.includes(script ?? javaScript);
      if (isOwn && listed.includes(ending)) return locales;
    }
  }
  return [];
}
