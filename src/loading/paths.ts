import { invalidArgument } from "../base/error.js";
import { tagOfName } from "../locale/tag.js";

// eslint-disable-next-line no-control-regex -- the pattern looks for control characters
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
  return name
    .replace(/\.\w+$/, (extension) => extension.toLowerCase())
    .replace(/^[^.]+/, (stem) => tagOfName(stem)?.spec ?? stem);
}

/** Finds a path in a list, in any letter case and however a locale in it is spelt. */
export class PathIndex {
  readonly #exact: Set<string>;
  /** The paths, by their canonical spelling in lower case. */
  readonly #bySpelling = new Map<string, string>();

  constructor(paths: Iterable<string>) {
    this.#exact = new Set(paths);
    // A bare code is not canonicalized: the folder `IN` is India, not the old code of Indonesian.
    const canonical = (name: string): string => (/[-_@+]/.test(name) ? canonicalName(name) : name);
    for (const path of this.#exact) {
      this.#bySpelling.set(path.replace(/[^/]+/g, canonical).toLowerCase(), path);
    }
  }

  get paths(): string[] {
    return [...this.#exact];
  }

  /** The path as the list spells it. */
  find(path: string): string | undefined {
    return this.#exact.has(path) ? path : this.#bySpelling.get(path.toLowerCase());
  }
}
