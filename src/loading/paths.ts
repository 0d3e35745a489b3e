import { invalidArgument } from "../base/error.js";
import { tagOfName } from "../locale/tag.js";

// eslint-disable-next-line no-control-regex -- they are what it looks for
const BACKSLASH_COLON_OR_CONTROL = /[\\:\0-\x1f\x7f-\x9f]/;

/** Refuses a path that could leave a loader's root on any platform, or in a URL. */
export function checkRelativePath(path: string): string {
  const isSafe =
    typeof path === "string" &&
    !BACKSLASH_COLON_OR_CONTROL.test(path) &&
    path.split("/").every((segment) => segment !== "" && segment !== "..");
  if (isSafe) return path;
  throw invalidArgument("a path", "relative, and stay inside the loader's root", path);
}

/** A file or folder name with its locale tag in canonical form: `pt_br.JSON` gives `pt-BR.json`. */
export function canonicalName(name: string): string {
  return lowerCaseExtension(name).replace(/^[^.]+/, (stem) => tagOfName(stem)?.spec ?? stem);
}

/** Maps the spellings of each path in a list to the path as it is to be asked for. */
export function indexBySpelling(listed: readonly string[]): Map<string, string> {
  const paths = listed.map((path) => path.replace(/^(?:\.?\/)+/, ""));
  const canonical = (path: string): string =>
    lowerCaseExtension(path).replace(/[^/]+/g, (name) =>
      /[-_]/.test(name) ? canonicalName(name) : name,
    );
  return new Map([
    ...paths.map((path) => [canonical(path), path] as const),
    ...paths.map((path) => [path, path] as const),
  ]);
}

function lowerCaseExtension(name: string): string {
  return name.replace(/\.\w+$/, (extension) => extension.toLowerCase());
}
