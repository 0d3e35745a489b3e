import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

export const CLDR_ORIGIN = `CLDR ${(require("cldr-core/package.json") as { cldrVersion: string }).cldrVersion}`;

/** The content of one of CLDR's supplemental files. */
export function supplemental<Content>(name: string): Content {
  return (require(`cldr-core/supplemental/${name}.json`) as { supplemental: Content }).supplemental;
}
