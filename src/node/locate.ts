import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { canonicalName } from "../loading/paths.js";

/** Where a path leads on disk, allowing for other spellings of the locale tags in it. */
export function locate(root: string, path: string): string {
  if (existsSync(join(root, path))) return join(root, path);
  return locateFrom(root, path.split("/")) ?? join(root, path);
}

function locateFrom(directory: string, [name, ...rest]: string[]): string | undefined {
  for (const entry of entriesOf(directory)) {
    if (entry !== name && canonicalName(entry) !== name && entry.toUpperCase() !== name) continue;
    const found = rest.length ? locateFrom(join(directory, entry), rest) : join(directory, entry);
    if (found) return found;
  }
  return undefined;
}

function entriesOf(directory: string): string[] {
  try {
    return readdirSync(directory).sort();
  } catch {
    // Reading the path as it was given will say what is wrong.
    return [];
  }
}
