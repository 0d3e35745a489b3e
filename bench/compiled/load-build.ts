import { join } from "node:path";
import { pathToFileURL } from "node:url";

type Translate = (id: unknown, values: object) => string;

/** A build's `t` for one locale. */
export async function loadBuild(
  folder: string,
  locale: string,
): Promise<{ t: Translate; idOf(key: string): unknown }> {
  const { load, idOf = (key) => key } = (await import(
    pathToFileURL(join(folder, "main.js")).href
  )) as {
    load(locale: string): Translate | Promise<Translate>;
    idOf?(key: string): unknown;
  };
  return { t: await load(locale), idOf };
}
