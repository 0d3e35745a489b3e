// `loading/` reads data files through a loader. It holds the built-in loaders, the decoding and
// parsing of files, and the cache that loads each file once. Code that needs files is written once,
// as a `Task` (see task.ts), which can then run synchronously or asynchronously.

import { shared } from "../base/shared.js";

/** `ilib.data`: data that an application builds in, under names such as `strings_de_CH`. */
export function assembledData(): Record<string, unknown> {
  return shared("assembled", () => ({}));
}

/** The name in `ilib.data` of a base name's data for a directory, which is `""` for the root. */
export function assembledKey(baseName: string, directory: string): string {
  return (directory ? `${baseName}/${directory}` : baseName).replace(/[-.:()/\\+]/g, "_");
}

export function assembled(baseName: string, directory: string): unknown {
  const key = assembledKey(baseName, directory);
  return Object.hasOwn(assembledData(), key) ? assembledData()[key] : undefined;
}
