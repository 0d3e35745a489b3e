/** Lower-cases a name. Only ASCII letters are affected. */
export function foldName(name: string): string {
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** Names by their folded form. Of those that differ only in case, Chromium keeps the one that sorts last. */
export function indexNames(names: readonly string[]): Map<string, string> {
  return new Map([...names].sort().map((name) => [foldName(name), name]));
}
