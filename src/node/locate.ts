import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { canonicalName } from "../loading/paths.js";

/**
 * The file that a path leads to, allowing for other spellings of the locale tags in it and for
 * letter case. It throws if it cannot tell whether there is one.
 */
export function locate(root: string, path: string): string | undefined {
  const asGiven = join(root, path);
  if (unlessMissing(() => statSync(asGiven, { throwIfNoEntry: false }))) return asGiven;
  return locateFrom(root, path.split("/"));
}

function locateFrom(directory: string, [name, ...rest]: string[]): string | undefined {
  const wanted = name.toLowerCase();
  for (const entry of unlessMissing(() => readdirSync(directory).sort()) ?? []) {
    if (entry.toLowerCase() !== wanted && canonicalName(entry) !== name) continue;
    const found = rest.length ? locateFrom(join(directory, entry), rest) : join(directory, entry);
    if (found) return found;
  }
  return undefined;
}

/** Only these codes mean that a file is missing. After `EACCES` or `EMFILE`, it may well exist. */
export function isMissing(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === "ENOENT" || code === "ENOTDIR";
}

export function unlessMissing<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}
